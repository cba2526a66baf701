#include "binary/search/fewest.h"

#include "binary/knapsack/cardinality.h"
#include "common/sort.h"

enum {
    STEPS_PER_LOT = 50
};

/* Each division takes its heaviest pieces, then the total takes the heaviest that are left. */
static int64_t fewest_pieces(const lots *all, const ranked *heaviest_first, const uint32_t *home,
                             int64_t *lack, int64_t *left) {
    int64_t total_lack = all->target;
    int64_t fewest = 0;
    for (int for_total = 0; for_total <= 1; for_total++)
        for (size_t rank = 0; rank < all->count; rank++) {
            const size_t i = heaviest_first[rank].index;
            const int64_t each = NO_COST - (int64_t)heaviest_first[rank].key;
            const int64_t wanted = for_total ? total_lack : lack[home[i]];
            if (wanted <= 0)
                continue;
            const int64_t pieces = wanted < left[i] * each ? (wanted + each - 1) / each : left[i];
            left[i] -= pieces;
            lack[home[i]] -= pieces * each;
            total_lack -= pieces * each;
            fewest += pieces;
        }
    return fewest;
}

int64_t bound_by_fewest_pieces(const lots *all, relaxer *memory, int64_t enough) {
    allowance *allowed = memory->allowed;
    ranked *order = NULL;
    uint32_t *home = NULL;
    int64_t *counters = NULL; /* the pieces left in each lot, then what each division lacks */
    if (!spend(allowed, all->count, STEPS_PER_LOT) || !ALLOT(allowed, order, 2 * all->count) ||
        !ALLOT(allowed, home, all->count) ||
        !ALLOT(allowed, counters, all->count + all->division_count))
        return 0;
    for (size_t division = 0; division < all->division_count; division++) {
        counters[all->count + division] = all->minimum[division];
        for (uint32_t i = all->start[division]; i < all->start[division + 1]; i++) {
            order[i] = (ranked){(uint64_t)(NO_COST - all->lot[i].weight / all->lot[i].pieces), i};
            home[i] = (uint32_t)division;
            counters[i] = all->lot[i].pieces;
        }
    }
    sort_ranked(order, order + all->count, all->count);
    const int64_t fewest = fewest_pieces(all, order, home, counters + all->count, counters);
    give_back(allowed, order);
    give_back(allowed, home);
    give_back(allowed, counters);
    const knapsack whole = {all->lot, all->count, NULL, all->target};
    return best_cardinality_dual(memory, &whole, (double)fewest, 1, enough).bound;
}

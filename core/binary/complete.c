/* The quick way, which suffices when many items have nearly the same ratio: fix a cover of each
 * minimum, fit the rest to the target, and find that this meets a simple bound. */
#include "binary/search.h"
#include "common/sort.h"

#include <string.h>

enum {
    STEPS_PER_LOT = 4,
    STEPS_TO_COUNT = 50
};

int64_t complete_plan(search *run) {
    const lots *all = run->all;
    if (!spend(run->allowed, all->count, STEPS_PER_LOT) ||
        !ALLOT(run->allowed, run->options, all->count))
        return 0;
    const option fixed = plan_total(all, run->plan, 0, all->count);
    knapsack rest = {.options = run->options, .need = all->target - fixed.weight};
    for (size_t i = 0; i < all->count; i++) {
        run->options[rest.group_count] = all->lot[i];
        rest.group_count += !run->plan[i];
    }
    const packing found = pack_cheapest(
        run->solver, &rest,
        (packing_goal){run->cost - fixed.cost, run->bound - fixed.cost, run->grain, run->width});
    if (found.choice) {
        const uint32_t *choice = found.choice;
        for (size_t i = 0; i < all->count; i++)
            if (!run->plan[i])
                run->plan[i] = *choice++ != 0;
        offer_plan(run, run->plan);
    }
    return fixed.cost + found.bound;
}

void cover_minimums(search *run) {
    const lots *all = run->all;
    memset(run->plan, 0, all->count);
    spend(run->allowed, all->count, STEPS_PER_LOT);
    for (size_t division = 0; division < all->division_count; division++) {
        int64_t surplus = -all->minimum[division];
        size_t end = all->start[division];
        for (; surplus < 0; end++)
            surplus += all->lot[end].weight;
        while (end-- > all->start[division]) {
            run->plan[end] = all->lot[end].weight > surplus;
            surplus -= run->plan[end] ? 0 : all->lot[end].weight;
        }
    }
}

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

void count_pieces(search *run) {
    const lots *all = run->all;
    allowance *allowed = run->allowed;
    ranked *order = NULL;
    uint32_t *home = NULL;
    int64_t *counters = NULL; /* the pieces left in each lot, then what each division lacks */
    if (!spend(allowed, all->count, STEPS_TO_COUNT) || !ALLOT(allowed, order, 2 * all->count) ||
        !ALLOT(allowed, home, all->count) ||
        !ALLOT(allowed, counters, all->count + all->division_count))
        return;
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
    raise_bound(run, bound_with_pieces(run->solver, &whole, fewest, run->cost));
}

#include "select/search/rounding.h"

#include "common/key.h"
#include "common/sort.h"

#include <math.h>

enum {
    STEPS_PER_ITEM = 40
};

/* Items that the solution has chosen come first, as leaving the others out can then still be
 * undone. Among each, a high reduced cost is the surer. */
static uint64_t doubt_of(const relaxation *relaxed, uint32_t item) {
    const double reduced_cost = relaxed->dual.reduced_cost[item];
    const double value = relaxed_value(relaxed, item);
    const double fraction = fabs(value - floor(value + 0.5));
    if (fraction > 1e-6)
        return (UINT64_C(1) << 63) + key_of(fraction);
    return (UINT64_MAX >> 1) - key_of(reduced_cost);
}

static bool try_value(domain *bounds, uint32_t item, int64_t value) {
    const size_t before = bounds->trail_length;
    if (domain_restrict(bounds, item, value, value) && domain_propagate(bounds))
        return true;
    domain_undo(bounds, before);
    return false;
}

static bool fix_near(domain *bounds, uint32_t item, double value) {
    const int64_t nearest =
        larger(smaller((int64_t)(value + 0.5), bounds->upper[item]), bounds->lower[item]);
    const bool looks_up = nearest == bounds->lower[item] ||
                          (nearest < bounds->upper[item] && value > (double)nearest);
    return !is_free(bounds, item) || try_value(bounds, item, nearest) ||
           try_value(bounds, item, nearest + (looks_up ? 1 : -1));
}

void round_to_plan(relaxation *relaxed, incumbent *best) {
    domain *bounds = &relaxed->bounds;
    const uint32_t items = relaxed->rows->items;
    const size_t at_root = bounds->trail_length;
    arena memory = {.allowed = relaxed->allowed};
    ranked *order;
    int32_t *x;
    TAKE(&memory, order, 2 * (size_t)items);
    TAKE(&memory, x, items);
    if (spend(relaxed->allowed, items, STEPS_PER_ITEM)) {
        for (uint32_t item = 0; item < items; item++)
            order[item] = (ranked){doubt_of(relaxed, item), item};
        sort_ranked(order, order + items, items);
        uint32_t done = 0;
        for (; done < items; done++) {
            const uint32_t item = order[done].index;
            if (!fix_near(bounds, item, relaxed_value(relaxed, item)))
                break;
            x[item] = (int32_t)bounds->lower[item];
        }
        if (done == items)
            (void)incumbent_offer(best, relaxed->rows, x);
    }
    domain_undo(bounds, at_root);
    arena_release(memory);
}

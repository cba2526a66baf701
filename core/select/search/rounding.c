#include "select/search/rounding.h"

#include "common/key.h"
#include "common/sort.h"

#include <math.h>

enum {
    STEPS_PER_ITEM = 40,
    STANDING_SHIFT = 62 /* in a key */
};

/* In the order in which they are fixed. */
typedef enum standing {
    AT_CHEAPEST, /* at the bound that its own cost asks for */
    BETWEEN,
    AT_DEAREST /* these take up what room the rounding leaves */
} standing;

static int64_t cheapest_value(const relaxation *relaxed, uint32_t item) {
    return (relaxed->ip->cost[item] < 0 ? relaxed->bounds.upper : relaxed->bounds.lower)[item];
}

static standing standing_of(const relaxation *relaxed, uint32_t item) {
    const double range = (double)(relaxed->bounds.upper[item] - relaxed->bounds.lower[item]);
    const double away = fabs(relaxed_value(relaxed, item) - (double)cheapest_value(relaxed, item));
    if (away < WHOLE_TOLERANCE)
        return AT_CHEAPEST;
    return away > range - WHOLE_TOLERANCE ? AT_DEAREST : BETWEEN;
}

/* Within a standing: the nearest to a whole number first, or the least reduced cost. */
static uint64_t turn_of(const relaxation *relaxed, uint32_t item) {
    const standing place = standing_of(relaxed, item);
    const double value = relaxed_value(relaxed, item);
    const double within = place == BETWEEN      ? value - floor(value + 0.5)
                          : place == AT_DEAREST ? relaxed->dual.reduced_cost[item]
                                                : 0;
    return ((uint64_t)place << STANDING_SHIFT) + (key_of(within) >> 1);
}

static bool try_value(domain *bounds, uint32_t item, int64_t value) {
    const size_t before = bounds->trail_length;
    if (domain_restrict(bounds, item, value, value) == STILL_OPEN &&
        domain_propagate(bounds) == STILL_OPEN)
        return true;
    domain_undo(bounds, before);
    return false;
}

/* A half goes the dearer way, which is mostly the one that keeps the rules. */
static bool fix_near(domain *bounds, uint32_t item, double value) {
    const double half = 0.5 + (bounds->ip->cost[item] < 0 ? -WHOLE_TOLERANCE : WHOLE_TOLERANCE);
    const int64_t nearest =
        larger(smaller((int64_t)(value + half), bounds->upper[item]), bounds->lower[item]);
    const bool looks_up = nearest == bounds->lower[item] ||
                          (nearest < bounds->upper[item] && value > (double)nearest);
    return !is_free(bounds, item) || try_value(bounds, item, nearest) ||
           try_value(bounds, item, nearest + (looks_up ? 1 : -1));
}

static bool fix_in_turn(relaxation *relaxed, const ranked *order, int32_t *x) {
    for (uint32_t turn = 0; turn < relaxed->ip->items; turn++) {
        const uint32_t item = order[turn].index;
        const bool takes_room = order[turn].key >> STANDING_SHIFT == AT_DEAREST &&
                                relaxed->ip->cost[item] != 0 &&
                                try_value(&relaxed->bounds, item, cheapest_value(relaxed, item));
        if (!takes_room && !fix_near(&relaxed->bounds, item, relaxed_value(relaxed, item)))
            return false;
        x[item] = (int32_t)relaxed->bounds.lower[item];
    }
    return true;
}

void round_to_plan(relaxation *relaxed, incumbent *best) {
    const uint32_t items = relaxed->ip->items;
    const size_t at_root = relaxed->bounds.trail_length;
    arena memory = {.allowed = relaxed->allowed};
    ranked *order;
    int32_t *x;
    TAKE(&memory, order, 2 * (size_t)items);
    TAKE(&memory, x, items);
    if (spend(relaxed->allowed, items, STEPS_PER_ITEM)) {
        for (uint32_t item = 0; item < items; item++)
            order[item] = (ranked){turn_of(relaxed, item), item};
        sort_ranked(order, order + items, items);
        if (fix_in_turn(relaxed, order, x))
            (void)incumbent_offer(best, relaxed->ip, x);
    }
    domain_undo(&relaxed->bounds, at_root);
    arena_release(memory);
}

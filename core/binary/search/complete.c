#include "binary/search/complete.h"

#include <string.h>

enum {
    STEPS_PER_LOT = 4
};

void cover_minimums(const lots *all, uint8_t *plan, allowance *allowed) {
    memset(plan, 0, all->count);
    spend(allowed, all->count, STEPS_PER_LOT);
    for (size_t division = 0; division < all->division_count; division++) {
        int64_t surplus = -all->minimum[division];
        size_t end = all->start[division];
        for (; surplus < 0; end++)
            surplus += all->lot[end].weight;
        while (end-- > all->start[division]) {
            plan[end] = all->lot[end].weight > surplus;
            surplus -= plan[end] ? 0 : all->lot[end].weight;
        }
    }
}

int64_t complete_plan(const lots *all, uint8_t *plan, knapsack_solver *solver, strategy way,
                      cheapest_plan *best) {
    option *others = NULL;
    if (!spend(best->allowed, all->count, STEPS_PER_LOT) ||
        !ALLOT(best->allowed, others, all->count))
        return 0;
    const option fixed = plan_total(all, plan, 0, all->count);
    knapsack rest = {.options = others, .need = all->target - fixed.weight};
    for (size_t i = 0; i < all->count; i++) {
        others[rest.group_count] = all->lot[i];
        rest.group_count += !plan[i];
    }
    const packing found = pack_cheapest(solver, way, &rest, goal_beyond(best, fixed.cost));
    give_back(best->allowed, others);
    if (found.choice) {
        const uint32_t *choice = found.choice;
        for (size_t i = 0; i < all->count; i++)
            if (!plan[i])
                plan[i] = *choice++ != 0;
        offer_plan(best, all, plan);
    }
    return fixed.cost + found.bound;
}

#include "binary/search/merge.h"

#include <string.h>

enum {
    STEPS_PER_LOT = 4
};

bool merger_start(merger *merge, const lots *all, allowance *allowed) {
    *merge = (merger){0};
    if (!ALLOT(allowed, merge->plan, all->count) ||
        !ALLOT(allowed, merge->has_frontier, all->division_count) ||
        !ALLOT(allowed, merge->was_neglected, all->division_count))
        return false;
    memset(merge->was_neglected, 0, all->division_count);
    return true;
}

/* The frontiers of more than one plan, then the lots of the divisions without a frontier. */
static bool gather(merger *merge, const lots *all, allowance *allowed, knapsack *sack,
                   int64_t *fixed_cost) {
    frontiers *known = &merge->known;
    size_t options = known->option_count;
    if (!spend(allowed, all->count, STEPS_PER_LOT) ||
        !ALLOT(allowed, known->options, options + all->count) ||
        !ALLOT(allowed, merge->group_start, all->count + 1))
        return false;
    *sack = (knapsack){known->options, 0, merge->group_start, all->target};
    *fixed_cost = 0;
    for (size_t i = 0; i < known->count; i++) {
        const frontier *next = &known->list[i];
        sack->need -= next->lightest.weight;
        *fixed_cost += next->lightest.cost;
        if (next->count > 0)
            merge->group_start[sack->group_count++] = (uint32_t)next->first;
    }
    for (size_t division = 0; division < all->division_count; division++)
        for (size_t i = all->start[division];
             !merge->has_frontier[division] && i < all->start[division + 1]; i++) {
            merge->group_start[sack->group_count++] = (uint32_t)options;
            known->options[options++] = all->lot[i];
        }
    merge->group_start[sack->group_count] = (uint32_t)options;
    return true;
}

/* Notes each frontier's pick, and writes the other divisions' lots to the plan. Returns whether
 * those meet their minimums. */
static bool read_choices(merger *merge, const lots *all, const uint32_t *choice) {
    for (size_t i = 0; i < merge->known.count; i++) {
        frontier *next = &merge->known.list[i];
        const uint32_t pick = next->count > 0 ? *choice++ : 0;
        next->picked =
            pick ? option_plus(next->lightest, merge->known.options[next->first + pick - 1])
                 : next->lightest;
    }
    bool is_sound = true;
    for (size_t division = 0; division < all->division_count; division++) {
        if (merge->has_frontier[division])
            continue;
        for (size_t i = all->start[division]; i < all->start[division + 1]; i++)
            merge->plan[i] = *choice++ != 0;
        if (division_total(all, merge->plan, division).weight < all->minimum[division]) {
            merge->was_neglected[division] = true;
            is_sound = false;
        }
    }
    return is_sound;
}

static bool lacks_frontier(const merger *merge, const dual_search *dual, size_t division) {
    return !merge->has_frontier[division] &&
           (merge->was_neglected[division] || lighter_point(dual)->divisions[division].binds);
}

void merge_divisions(merger *merge, const lots *all, size_t length, const dual_search *dual,
                     knapsack_solver *solver, strategy way, cheapest_plan *best) {
    memset(merge->has_frontier, 0, all->division_count);
    merge->known.count = merge->known.option_count = 0;
    /* Frontiers hold only what can beat the incumbent by the least saving. */
    const int64_t provable = best->cost - best->least_saving + 1;
    int64_t covered = provable;
    packing found;
    do {
        for (size_t division = 0; division < all->division_count; division++)
            if (lacks_frontier(merge, dual, division)) {
                covered = lesser(covered, add_frontier(&merge->known, all, division, length, dual,
                                                       solver, way, best));
                merge->has_frontier[division] = true;
            }
        knapsack sack;
        int64_t fixed_cost;
        if (!gather(merge, all, best->allowed, &sack, &fixed_cost))
            return;
        /* Frontiers that were cut short cannot give the proof, so they get a narrower beam. */
        const strategy narrower = {2 * length, way.rule};
        found = pack_cheapest(solver, covered == provable || length == 0 ? way : narrower, &sack,
                              goal_beyond(best, fixed_cost));
        raise_bound(best, lesser(covered, fixed_cost + found.bound));
        if (!found.choice)
            return;
    } while (!read_choices(merge, all, found.choice));
    for (size_t i = 0; i < merge->known.count; i++)
        if (!recover_pick(&merge->known.list[i], all, dual, solver, way, merge->plan))
            return;
    offer_plan(best, all, merge->plan);
}

#include "binary/search/frontier.h"

#include <string.h>

enum {
    STEPS_PER_LOT = 4,
    STEPS_PER_FRONTIER = 100
};

/* Adds a plan to a list of rising weight and cost, unless one there is as good. */
static size_t insert_plan(option *list, size_t count, option plan) {
    size_t heavier = 0;
    while (heavier < count && list[heavier].weight < plan.weight)
        heavier++;
    if (heavier < count && list[heavier].cost <= plan.cost)
        return count;
    size_t place = heavier;
    while (place > 0 && list[place - 1].cost >= plan.cost)
        place--;
    heavier += heavier < count && list[heavier].weight == plan.weight;
    memmove(list + place + 1, list + heavier, (count - heavier) * sizeof *list);
    list[place] = plan;
    return place + 1 + count - heavier;
}

int64_t add_frontier(frontiers *known, const lots *all, size_t division, size_t length,
                     const dual_search *dual, knapsack_solver *solver, strategy way,
                     const cheapest_plan *best) {
    const dual_point *peak = best_point(dual);
    const double least = peak->divisions[division].value;
    const double margin = 0x1p-50 * ((double)best->cost + fabs(peak->bound) + fabs(least));
    const double gap = (double)(best->cost - best->least_saving) - peak->bound;
    frontier added = {.division = division,
                      .goal = {peak->multiplier, least + gap + margin, length},
                      .first = known->option_count};
    const knapsack sack = division_sack(all, division);
    const listing listed =
        length ? list_packings(solver, way, &sack, added.goal) : (listing){0, -INFINITY};
    if (!spend(best->allowed, 1, STEPS_PER_FRONTIER + (int64_t)sack.group_count * STEPS_PER_LOT) ||
        !ALLOT(best->allowed, known->options, added.first + listed.count + 2) ||
        !ALLOT(best->allowed, known->list, known->count + 1))
        return 0;

    option *plans = known->options + added.first;
    size_t count = 0;
    for (; count < listed.count && !has_run_out(best->allowed); count++)
        plans[count] = listed_total(solver, count);
    /* With these two on every frontier, some choice meets the target. */
    count = insert_plan(plans, count, division_total(all, lighter_point(dual)->plan, division));
    count = insert_plan(plans, count, division_total(all, dual->high.plan, division));
    added.lightest = plans[0];
    added.count = count - 1;
    for (size_t i = 0; i < added.count; i++)
        plans[i] = option_less(plans[i + 1], added.lightest);
    known->list[known->count++] = added;
    known->option_count += added.count;
    return whole_bound(peak->bound + (listed.dropped_bound - least) - margin);
}

/* Frontiers keep only totals. Listing one again is cheaper than keeping the lots of all its plans.
 */
bool recover_pick(const frontier *from, const lots *all, const dual_search *dual,
                  knapsack_solver *solver, strategy way, uint8_t *plan) {
    const knapsack sack = division_sack(all, from->division);
    const size_t start = all->start[from->division];
    const dual_point *points[] = {lighter_point(dual), &dual->high};
    for (size_t i = 0; i < 2; i++) {
        const option total = division_total(all, points[i]->plan, from->division);
        if (total.weight == from->picked.weight && total.cost == from->picked.cost) {
            memcpy(plan + start, points[i]->plan + start, sack.group_count);
            return true;
        }
    }
    if (list_packings(solver, way, &sack, from->goal).count == 0)
        return false;
    const uint32_t *choice = listed_choice(solver, from->picked.weight);
    for (size_t i = 0; i < sack.group_count; i++)
        plan[start + i] = choice[i] != 0;
    return true;
}

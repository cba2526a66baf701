/* The costs at which each item would enter or leave the plan.
 *
 * A plan is optimal when no swap pays. Weight may move from one item to another of its division,
 * to any item if its division has some to spare, and to nowhere if the total has too. So an item's
 * ratio may fall to the dearest it could replace, and rise to the cheapest that could replace it.
 */
#include "common/problem.h"
#include "whatif/totals.h"

#include <math.h>
#include <stdlib.h>

/* The two least values seen, so that any item can ask for the least among the others. */
typedef struct podium {
    double first;
    double second;
    size_t winner;
} podium;

typedef struct rivals {
    podium can_rise; /* by ratio */
    podium can_fall; /* by negated ratio */
} rivals;

static const rivals no_rivals = {{INFINITY, INFINITY, SIZE_MAX}, {INFINITY, INFINITY, SIZE_MAX}};

static void compete(podium *best, double value, size_t item) {
    if (value < best->first)
        *best = (podium){value, best->first, item};
    else if (value < best->second)
        best->second = value;
}

static double best_other(const podium *best, size_t item) {
    return best->winner == item ? best->second : best->first;
}

static bool has_spare(const mdlk_problem *problem, const totals *plan, size_t division) {
    return exceeds(plan->divisions[division].delivered, problem->minimum[division]);
}

static void find_rivals(const mdlk_problem *problem, const totals *plan, rivals *within,
                        rivals *across) {
    for (size_t division = 0; division < problem->division_count; division++)
        within[division] = no_rivals;
    *across = no_rivals;
    for (size_t item = 0; item < problem->item_count; item++) {
        if (problem->weight[item] == 0)
            continue;
        const size_t division = problem->division[item];
        const double ratio = problem->cost[item] / problem->weight[item];
        if (plan->x[item] < upper_of(problem, item)) {
            compete(&within[division].can_rise, ratio, item);
            compete(&across->can_rise, ratio, item);
        }
        if (plan->x[item] > lower_of(problem, item)) {
            compete(&within[division].can_fall, -ratio, item);
            if (has_spare(problem, plan, division))
                compete(&across->can_fall, -ratio, item);
        }
    }
}

/* The item's cost at a rival's ratio. Notes a tie, where that is the cost it has. */
static double cost_at_ratio(double ratio, double cost, double weight, int *tied) {
    if (weight == 0) {
        *tied |= cost == 0;
        return 0;
    }
    const uint64_t own = key_of(cost / weight);
    if (cost < 0 || own > key_of(ratio) + TIE_KEYS || key_of(ratio) > own + TIE_KEYS)
        return ratio > 0 ? ratio * weight : 0;
    *tied = 1;
    return cost;
}

static mdlk_break_even break_even_of(const mdlk_problem *problem, const totals *plan,
                                     const rivals *within, const rivals *across, size_t item) {
    const double cost = problem->cost[item];
    const double weight = problem->weight[item];
    mdlk_break_even result = {plan->x[item], -INFINITY, INFINITY, 0};
    if (result.x < upper_of(problem, item)) {
        const double dearest =
            -fmin(best_other(&within->can_fall, item), best_other(&across->can_fall, item));
        result.lowest_cost = cost_at_ratio(fmax(dearest, 0), cost, weight, &result.tied);
    }
    if (result.x > lower_of(problem, item)) {
        double cheapest = best_other(&within->can_rise, item);
        if (has_spare(problem, plan, problem->division[item]))
            cheapest = exceeds(plan->whole.delivered, problem->target)
                           ? 0
                           : best_other(&across->can_rise, item);
        result.highest_cost = cost_at_ratio(cheapest, cost, weight, &result.tied);
    }
    return result;
}

mdlk_status mdlk_break_evens(const mdlk_problem *problem, mdlk_break_even *items,
                             mdlk_fault *fault) {
    if (!problem || (problem->item_count && !items))
        return fail(MDLK_BAD_ARGUMENT, fault, (mdlk_fault){0});
    totals plan;
    mdlk_status status = totals_build(problem, &plan, fault);
    rivals *within = status == MDLK_OK ? new_array(problem->division_count, sizeof *within) : NULL;
    if (within) {
        rivals across;
        find_rivals(problem, &plan, within, &across);
        for (size_t item = 0; item < problem->item_count; item++)
            items[item] =
                break_even_of(problem, &plan, &within[problem->division[item]], &across, item);
    } else if (status == MDLK_OK) {
        status = MDLK_OUT_OF_MEMORY;
    }
    free(within);
    totals_release(&plan);
    return status;
}

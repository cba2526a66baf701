#include "binary/scaled.h"

#include "binary/bundle.h"
#include "binary/search/rounds.h"

static int64_t cost_to_beat(const mdlk_problem *problem, const units *scale, const double *x) {
    int64_t cost = 0;
    for (size_t item = 0; item < problem->item_count; item++)
        if (is_open(problem, item) && x[item] > 0)
            cost += cost_in_units(scale, problem->cost[item]);
    return cost;
}

/* The most that rounding costs down can hide of a saving on the best plan. It hides none on items
 * whose reduced costs show them to be in every cheaper plan too. */
static double hidden_saving(const mdlk_problem *problem, const linear_bound *linear,
                            const units *scale, const solution *best) {
    double hidden = 0;
    for (size_t item = 0; item < problem->item_count; item++) {
        if (!is_open(problem, item) || best->x[item] == 0)
            continue;
        const double multiplier =
            linear->plan.total_price + linear->plan.division_price[problem->division[item]];
        const double worth = multiplier * problem->weight[item] * (1 - TOLERANCE);
        const double scaled = problem->cost[item] * scale->cost.factor;
        if (worth - problem->cost[item] <= best->cost - linear->bound)
            hidden += scaled - floor(scaled);
    }
    return hidden / scale->cost.factor;
}

static bool is_proved(const binary_model *model, const linear_bound *linear, const units *scale,
                      const solution *best, const incumbent *found) {
    if (scale->cost.is_decimal)
        return found->bound == found->cost;
    return cost_from_units(scale, found->cost - found->bound) +
               hidden_saving(&model->problem, linear, scale, best) <=
           resolution_of(best, model) * cost_from_units(scale, found->cost);
}

static double bound_from_units(double fixed, const units *scale, int64_t in_units) {
    const double bound = fixed + cost_from_units(scale, in_units);
    const bool is_exact = scale->cost.factor == 1 && fixed == floor(fixed) &&
                          fabs(fixed) < 0x1p53 && fabs(bound) < 0x1p53;
    return is_exact ? bound : bound - 0x1p-51 * (fabs(fixed) + fabs(bound));
}

/* Returns false if it leaves in the linear plan's x one that falls just short, because weights
 * rounded up made it look better than it is. */
static bool search_in_units(binary_model *model, linear_bound *linear, const units *scale,
                            allowance *allowed, solution *best) {
    const mdlk_problem *problem = &model->problem;
    bundles made;
    if (!bundle_items(problem, scale, allowed, &made))
        return true;
    const double multiplier =
        linear->plan.total_price * unit_size(scale->weight) / unit_size(scale->cost);
    const search_goal goal = {cost_to_beat(problem, scale, best->x),
                              scale->cost.is_decimal ? 0 : resolution_of(best, model) / 2,
                              fmin(multiplier, (double)NO_COST)};
    const incumbent found = search_lots(&made.all, allowed, goal);
    best->bound = fmax(best->bound, bound_from_units(model->fixed_cost, scale, found.bound));
    if (found.found) {
        double *x = linear->plan.x;
        memcpy(x, model->lower, problem->item_count * sizeof *x);
        unbundle(&made, found.plan, x);
        if (!meets_targets(model, x))
            return false;
        keep_plan(best, model, x);
    }
    best->is_optimal = is_proved(model, linear, scale, best, &found);
    return true;
}

mdlk_status search_scaled(binary_model *model, linear_bound *linear, allowance *allowed,
                          solution *best, double *cost_unit) {
    units scale;
    const bool has_units = units_choose(&model->problem, model->exact_targets, &scale);
    const bool falls_short = has_units && !search_in_units(model, linear, &scale, allowed, best);
    *cost_unit = scale.cost.is_decimal ? unit_size(scale.cost) : 0;
    allowance_release(allowed);
    units_release(&scale);
    if (!has_units || allowed->out_of_memory)
        return MDLK_OUT_OF_MEMORY;
    return falls_short ? top_up(best, model, linear->plan.x) : MDLK_OK;
}

#include "binary/scaled.h"

#include "binary/bundle.h"
#include "binary/reduce/reduce.h"
#include "binary/search/rounds.h"

static int64_t cost_to_beat(const piece_list *open, const double *x) {
    int64_t cost = 0;
    for (size_t i = 0; i < open->count; i++)
        cost += (x[open->item[i]] > 0) * open->piece[i].cost;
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
        const double priced = multiplier * problem->weight[item] * (1 - TOLERANCE);
        const double scaled = problem->cost[item] * scale->cost.factor;
        if (priced - problem->cost[item] <= best->cost - linear->bound)
            hidden += scaled - floor(scaled);
    }
    return hidden / scale->cost.factor;
}

static bool is_proved(const binary_model *model, const linear_bound *linear, const units *scale,
                      const solution *best, const cheapest_plan *found) {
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

static double in_units(const units *scale, double multiplier) {
    return fmin(multiplier * unit_size(scale->weight) / unit_size(scale->cost), (double)NO_COST);
}

/* Cores are for one large knapsack. If its weights are widely spread, the smallest reduced costs
 * are those of light items, which cannot meet a need. */
static bool suits_cores(const mdlk_problem *problem, const units *scale, const piece_list *open) {
    for (size_t division = 0; problem->division_count > 1 && division < problem->division_count;
         division++)
        if (scale->minimum[division] > 0)
            return false;
    return open->count >= FEWEST_TO_REDUCE && !is_widely_spread(open->piece, open->count);
}

/* Tries small cores around the linear plan, and writes any better plan over that. */
static void search_pieces(const binary_model *model, const units *scale, const piece_list *open,
                          mdlk_plan *linear, double resolution, cheapest_plan *found) {
    uint8_t *taken = NULL;
    if (!ALLOT(found->allowed, taken, open->count) ||
        !ALLOT(found->allowed, found->plan, open->count))
        return;
    const int64_t need = lesser(greater(scale->minimum[0], scale->target), open->weight);
    relaxed_sack whole = {{open->piece, open->count, NULL, need},
                          taken,
                          in_units(scale, linear->total_price + linear->division_price[0]),
                          0};
    for (size_t i = 0; i < open->count; i++) {
        const double share = linear->x[open->item[i]];
        taken[i] = share >= 1;
        if (share * (1 - share) > 0)
            whole.break_weight = open->piece[i].weight;
    }
    search_cores(&whole, resolution, found);
    if (!found->found)
        return;
    prefer_earliest(open, taken, found->plan, found->allowed);
    memcpy(linear->x, model->lower, model->problem.item_count * sizeof *linear->x);
    for (size_t i = 0; i < open->count; i++)
        linear->x[open->item[i]] = found->plan[i];
}

/* The full search. It gives the pieces back, and writes any better plan to `x`. */
static void search_bundles(const binary_model *model, const units *scale, const piece_list *open,
                           search_goal goal, double *x, cheapest_plan *found) {
    bundles made;
    if (!bundle_pieces(&model->problem, scale, open, found->allowed, &made))
        return;
    give_back(found->allowed, open->piece);
    give_back(found->allowed, open->item);
    const cheapest_plan better = search_lots(&made.all, found->allowed, goal);
    if (better.found) {
        memcpy(x, model->lower, model->problem.item_count * sizeof *x);
        unbundle(&made, better.plan, x);
        new_plan(found, better.cost);
    }
    raise_bound(found, better.bound);
}

/* Returns false if it leaves in the linear plan's x one that falls just short, because weights
 * rounded up made it look better than it is. */
static bool search_in_units(binary_model *model, linear_bound *linear, const units *scale,
                            allowance *allowed, solution *best) {
    piece_list open;
    if (!list_pieces(&model->problem, scale, allowed, &open))
        return true;
    cheapest_plan found = {
        .allowed = allowed, .cost = cost_to_beat(&open, best->x), .least_saving = 1};
    const double resolution = scale->cost.is_decimal ? 0 : resolution_of(best, model) / 2;
    const bool has_cores = suits_cores(&model->problem, scale, &open);
    if (has_cores)
        search_pieces(model, scale, &open, &linear->plan, resolution, &found);
    const search_goal goal = {found.cost, found.bound, resolution,
                              in_units(scale, linear->plan.total_price), has_cores};
    if (!is_over(&found))
        search_bundles(model, scale, &open, goal, linear->plan.x, &found);
    best->bound = fmax(best->bound, bound_from_units(model->fixed_cost, scale, found.bound));
    if (found.found && !keep_plan(best, model, linear->plan.x))
        return false;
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

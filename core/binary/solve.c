/* mdlk_solve_binary: from the caller's numbers to whole units, through the search, and back. */
#include "binary/draft.h"
#include "binary/search.h"

#include <math.h>

#define STANDARD_STEPS 2.2e9

enum {
    /* The draft and the units, which are not the search's own. */
    STEPS_PER_ITEM = 130,
    STEPS_PER_DIVISION = 300,
    BYTES_PER_ITEM = 24,
    BYTES_PER_DIVISION = 40,
    MOST_BYTES = 384 << 20,
    LEAST_BYTES = 32 << 20
};

static allowance allowance_for(const mdlk_problem *problem, double effort) {
    const double outside = (double)problem->item_count * BYTES_PER_ITEM +
                           (double)problem->division_count * BYTES_PER_DIVISION;
    return (allowance){.steps = (int64_t)(effort * STANDARD_STEPS),
                       .bytes = (size_t)fmax(MOST_BYTES - outside, LEAST_BYTES)};
}

static int64_t ceiling_in_units(const draft *work, const units *scale) {
    const mdlk_problem *problem = &work->problem;
    int64_t cost = 0;
    for (size_t item = 0; item < problem->item_count; item++)
        if (is_open(problem, item) && work->x[item] > 0)
            cost += cost_in_units(scale, problem->cost[item]);
    return cost;
}

/* The most that rounding costs down can hide of a saving on the best plan. It hides none on items
 * that the linear prices show to be in every cheaper plan too. */
static double hidden_saving(const draft *work, const units *scale) {
    const mdlk_problem *problem = &work->problem;
    double hidden = 0;
    for (size_t item = 0; item < problem->item_count; item++) {
        if (!is_open(problem, item) || work->x[item] == 0)
            continue;
        const double price =
            work->linear.total_price + work->linear.division_price[problem->division[item]];
        const double worth = price * problem->weight[item] * (1 - TOLERANCE);
        const double scaled = problem->cost[item] * scale->cost.factor;
        if (worth - problem->cost[item] <= work->cost - work->linear_bound)
            hidden += scaled - floor(scaled);
    }
    return hidden / scale->cost.factor;
}

/* Takes over the search's plan. False if weights rounded up made it look better than it is. */
static bool adopt_plan(draft *work, const lots *all, const search *run) {
    if (!run->improved)
        return true;
    double *x = work->linear.x;
    memcpy(x, work->lower, work->problem.item_count * sizeof *x);
    lots_unpack(all, run->best, x);
    const bool is_sound = meets_targets(work, x);
    if (is_sound)
        keep_plan(work, x);
    return is_sound;
}

static void raise_bound_to_units(draft *work, const units *scale, int64_t in_units) {
    const double fixed = work->fixed_cost;
    const double bound = fixed + cost_from_units(scale, in_units);
    const bool is_exact = scale->cost.factor == 1 && fixed == floor(fixed) &&
                          fabs(fixed) < 0x1p53 && fabs(bound) < 0x1p53;
    work->bound =
        fmax(work->bound, is_exact ? bound : bound - 0x1p-51 * (fabs(fixed) + fabs(bound)));
}

static bool is_proved(const draft *work, const units *scale, const search *run) {
    if (scale->cost.is_decimal)
        return run->bound == run->cost;
    return cost_from_units(scale, run->cost - run->bound) + hidden_saving(work, scale) <=
           COST_RESOLUTION * cost_from_units(scale, run->cost);
}

/* Returns false if it leaves a plan in work->linear.x that falls just short. */
static bool search_in_units(draft *work, const units *scale, allowance *budget) {
    lots all;
    if (!lots_build(&work->problem, scale, budget, &all))
        return true;
    const double price =
        work->linear.total_price * unit_size(scale->weight) / unit_size(scale->cost);
    const search_goal goal = {ceiling_in_units(work, scale),
                              scale->cost.is_decimal ? 0 : COST_RESOLUTION / 2,
                              fmin(price, (double)NO_COST)};
    const search run = search_lots(&all, budget, goal);
    const bool is_adopted = adopt_plan(work, &all, &run);
    work->is_optimal = is_adopted && is_proved(work, scale, &run);
    raise_bound_to_units(work, scale, run.bound);
    return is_adopted;
}

/* Sets `cost_unit` if all costs are multiples of one, and else to 0. */
static mdlk_status search_once(draft *work, allowance *budget, double *cost_unit) {
    units scale;
    const bool has_units = units_choose(&work->problem, work->exact_targets, &scale);
    const bool falls_short = has_units && !search_in_units(work, &scale, budget);
    *cost_unit = scale.cost.is_decimal ? unit_size(scale.cost) : 0;
    allowance_release(budget);
    units_release(&scale);
    if (!has_units || budget->out_of_memory)
        return MDLK_OUT_OF_MEMORY;
    return falls_short ? top_up_linear(work) : MDLK_OK;
}

static mdlk_status improve(draft *work, allowance *budget) {
    double cost_unit = 0;
    mdlk_status status = MDLK_OK;
    /* A far cheaper plan rules out more items, and the rest then get a finer unit. */
    while (status == MDLK_OK && !work->is_optimal &&
           spend(budget, work->problem.item_count, STEPS_PER_ITEM) &&
           spend(budget, work->problem.division_count, STEPS_PER_DIVISION)) {
        const double before = work->cost - work->fixed_cost;
        status = search_once(work, budget, &cost_unit);
        if (status != MDLK_OK || work->is_optimal || has_run_out(budget) ||
            work->cost - work->fixed_cost >= before / 4)
            break;
        status = narrow_draft(work);
    }
    if (status == MDLK_OK && !work->is_optimal)
        status = branch_and_bound(work, cost_unit, budget);
    allowance_release(budget);
    return budget->out_of_memory ? MDLK_OUT_OF_MEMORY : status;
}

static void report(const draft *work, double gap, mdlk_binary_plan *plan) {
    *plan = (mdlk_binary_plan){plan->x, MDLK_OPTIMAL, work->cost, work->cost, 0};
    if (work->is_optimal || work->bound >= work->cost)
        return;
    plan->lower_bound = work->bound;
    plan->gap = work->cost != 0 ? (work->cost - work->bound) / fabs(work->cost) : 1;
    plan->proof = plan->gap <= gap ? MDLK_WITHIN_GAP : MDLK_GAVE_UP;
}

mdlk_status mdlk_solve_binary(const mdlk_problem *problem, double gap, double effort,
                              mdlk_binary_plan *plan, mdlk_fault *fault) {
    mdlk_status status = check_frame(problem, fault);
    if (status != MDLK_OK)
        return status;
    if (!plan || (problem->item_count && !plan->x) || !(gap >= 0) ||
        !(effort > 0 && effort <= MDLK_MAX_EFFORT))
        return MDLK_BAD_ARGUMENT;
    draft work;
    double no_items;
    status = draft_start(&work, problem, plan->x ? plan->x : &no_items, fault);
    allowance budget = allowance_for(problem, effort);
    if (status == MDLK_OK)
        status = improve(&work, &budget);
    if (status == MDLK_OK)
        report(&work, gap, plan);
    draft_release(&work);
    return status;
}

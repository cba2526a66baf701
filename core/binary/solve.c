/* mdlk_solve_binary: from the caller's numbers to whole units, through the search, and back. */
#include "binary/binary.h"
#include "binary/draft.h"
#include "binary/search.h"

#include <math.h>

enum {
    /* The draft and the units, which are not the search's own. */
    STEPS_PER_ITEM = 130,
    STEPS_PER_DIVISION = 300
};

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
           resolution_of(work) * cost_from_units(scale, run->cost);
}

/* Returns false if it leaves a plan in work->linear.x that falls just short. */
static bool search_in_units(draft *work, const units *scale, allowance *allowed) {
    lots all;
    if (!lots_build(&work->problem, scale, allowed, &all))
        return true;
    const double price =
        work->linear.total_price * unit_size(scale->weight) / unit_size(scale->cost);
    const search_goal goal = {ceiling_in_units(work, scale),
                              scale->cost.is_decimal ? 0 : resolution_of(work) / 2,
                              fmin(price, (double)NO_COST)};
    const search run = search_lots(&all, allowed, goal);
    const bool is_adopted = adopt_plan(work, &all, &run);
    work->is_optimal = is_adopted && is_proved(work, scale, &run);
    raise_bound_to_units(work, scale, run.bound);
    return is_adopted;
}

/* Sets `cost_unit` if all costs are multiples of one, and else to 0. */
static mdlk_status search_once(draft *work, allowance *allowed, double *cost_unit) {
    units scale;
    const bool has_units = units_choose(&work->problem, work->exact_targets, &scale);
    const bool falls_short = has_units && !search_in_units(work, &scale, allowed);
    *cost_unit = scale.cost.is_decimal ? unit_size(scale.cost) : 0;
    allowance_release(allowed);
    units_release(&scale);
    if (!has_units || allowed->out_of_memory)
        return MDLK_OUT_OF_MEMORY;
    return falls_short ? top_up_linear(work) : MDLK_OK;
}

static mdlk_status improve(draft *work, allowance *allowed) {
    double cost_unit = 0;
    mdlk_status status = MDLK_OK;
    /* A far cheaper plan rules out more items, and the rest then get a finer unit. */
    while (status == MDLK_OK && !work->is_optimal &&
           spend(allowed, work->problem.item_count, STEPS_PER_ITEM) &&
           spend(allowed, work->problem.division_count, STEPS_PER_DIVISION)) {
        const double before = work->cost - work->fixed_cost;
        status = search_once(work, allowed, &cost_unit);
        if (status != MDLK_OK || work->is_optimal || has_run_out(allowed) ||
            work->cost - work->fixed_cost >= before / 4)
            break;
        status = narrow_draft(work);
    }
    if (status == MDLK_OK && !work->is_optimal)
        status = branch_and_bound(work, cost_unit, allowed);
    allowance_release(allowed);
    return allowed->out_of_memory ? MDLK_OUT_OF_MEMORY : status;
}

static void report(const draft *work, mdlk_binary_plan *plan) {
    const double bound = work->is_optimal ? work->cost : fmin(work->bound, work->cost);
    const double gap = relative_gap(work->cost, bound);
    *plan = (mdlk_binary_plan){plan->x, grade_proof(gap, 0), work->cost, bound, gap};
}

static mdlk_status solve(const mdlk_problem *problem, double whole_cost, allowance *allowed,
                         mdlk_binary_plan *plan, mdlk_fault *fault) {
    draft work;
    double no_items;
    mdlk_status status = draft_start(&work, problem, plan->x ? plan->x : &no_items, fault);
    work.whole_cost = whole_cost;
    allowance own = allowance_part(allowed, allowed->steps);
    if (status == MDLK_OK)
        status = improve(&work, &own);
    allowance_rejoin(allowed, &own);
    if (status == MDLK_OK)
        report(&work, plan);
    draft_release(&work);
    return status;
}

mdlk_status solve_binary(const mdlk_problem *problem, allowance *allowed, mdlk_binary_plan *plan,
                         mdlk_fault *fault) {
    const mdlk_status status = check_frame(problem, fault);
    if (status != MDLK_OK)
        return status;
    if (!plan || (problem->item_count && !plan->x))
        return MDLK_BAD_ARGUMENT;
    return solve(problem, INFINITY, allowed, plan, fault);
}

mdlk_status solve_complement(const mdlk_problem *problem, allowance *allowed,
                             mdlk_binary_plan *plan) {
    double whole_cost = 0;
    for (size_t item = 0; item < problem->item_count; item++)
        whole_cost += problem->cost[item];
    return solve(problem, whole_cost, allowed, plan, NULL);
}

mdlk_status mdlk_solve_binary(const mdlk_problem *problem, double gap, double effort,
                              mdlk_binary_plan *plan, mdlk_fault *fault) {
    mdlk_status status = check_frame(problem, fault);
    if (status != MDLK_OK)
        return status;
    if (!are_gap_and_effort_valid(gap, effort))
        return MDLK_BAD_ARGUMENT;
    allowance allowed =
        standard_allowance(effort, (double)problem->item_count * BINARY_BYTES_PER_ITEM +
                                       (double)problem->division_count * BINARY_BYTES_PER_DIVISION);
    status = solve_binary(problem, &allowed, plan, fault);
    if (status == MDLK_OK)
        plan->proof = grade_proof(plan->gap, gap);
    return status;
}

/* mdlk_solve_binary: a first plan, the search in whole units, and branch and bound if those are too
 * coarse for a proof. */
#include "binary/binary.h"
#include "binary/branch.h"
#include "binary/scaled.h"
#include "common/problem.h"
#include "whole/proof.h"

enum {
    /* For the model and the units, which are not the search's own. */
    STEPS_PER_ITEM = 130,
    STEPS_PER_DIVISION = 300
};

static mdlk_status find_first_plan(binary_model *model, linear_bound *linear, solution *best,
                                   mdlk_fault *fault) {
    const size_t bytes = model->problem.item_count * sizeof *best->x;
    const mdlk_status status = solve_linear(linear, &model->problem, NULL, fault);
    if (status != MDLK_OK)
        return status;
    round_up(best, model, linear->plan.x, best->x);
    if (best->cost == INFINITY) { /* it used the tolerance, which exact targets do not give */
        memcpy(best->x, model->upper, bytes);
        drop_spare_items(model, best->x);
        best->cost = cost_of(&model->problem, best->x);
    }
    rule_out_dear_items(model, best->x);
    best->bound = linear->bound;
    best->is_optimal = memcmp(best->x, model->lower, bytes) == 0;
    return MDLK_OK;
}

static mdlk_status improve(binary_model *model, linear_bound *linear, allowance *allowed,
                           solution *best) {
    double cost_unit = 0;
    mdlk_status status = MDLK_OK;
    /* A far cheaper plan rules out more items, and the rest then get a finer unit. */
    while (status == MDLK_OK && !best->is_optimal &&
           spend(allowed, model->problem.item_count, STEPS_PER_ITEM) &&
           spend(allowed, model->problem.division_count, STEPS_PER_DIVISION)) {
        const double before = best->cost - model->fixed_cost;
        status = search_scaled(model, linear, allowed, best, &cost_unit);
        if (status != MDLK_OK || best->is_optimal || has_run_out(allowed) ||
            best->cost - model->fixed_cost >= before / 4)
            break;
        rule_out_dear_items(model, best->x);
        status = solve_linear(linear, &model->problem, NULL, NULL);
    }
    if (status == MDLK_OK && !best->is_optimal)
        status = branch_and_bound(model, linear, cost_unit, allowed, best);
    return allowed->out_of_memory ? MDLK_OUT_OF_MEMORY : status;
}

static void report(const solution *best, mdlk_binary_plan *plan) {
    const double bound = best->is_optimal ? best->cost : fmin(best->bound, best->cost);
    const double gap = relative_gap(best->cost, bound);
    *plan = (mdlk_binary_plan){plan->x, grade_proof(gap, 0), best->cost, bound, gap};
}

static mdlk_status solve(const mdlk_problem *problem, double whole_cost, allowance *allowed,
                         mdlk_binary_plan *plan, mdlk_fault *fault) {
    double no_items;
    solution best = {
        .x = plan->x ? plan->x : &no_items, .cost = INFINITY, .whole_cost = whole_cost};
    binary_model model;
    linear_bound linear = {0};
    mdlk_status status = binary_model_build(&model, problem, fault);
    if (status == MDLK_OK)
        status = linear_bound_start(&linear, problem)
                     ? find_first_plan(&model, &linear, &best, fault)
                     : MDLK_OUT_OF_MEMORY;
    allowance own = allowance_part(allowed, allowed->steps);
    if (status == MDLK_OK)
        status = improve(&model, &linear, &own, &best);
    allowance_rejoin(allowed, &own);
    if (status == MDLK_OK)
        report(&best, plan);
    linear_bound_release(&linear);
    binary_model_release(&model);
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

mdlk_status solve_complement(const mdlk_problem *problem, double whole_cost, allowance *allowed,
                             mdlk_binary_plan *plan) {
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

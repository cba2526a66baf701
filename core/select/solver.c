#include "select/solver.h"

#include "select/knapsack_shape.h"
#include "select/model/input.h"
#include "whole/proof.h"

enum {
    RESERVED_SHARE = 5
};

mdlk_status solver_start(solver *work, const mdlk_selection *selection, mdlk_fault *fault) {
    *work = (solver){.bound = -UNBOUNDED};
    return model_of_selection(&work->problem, selection, fault);
}

void solver_stop(solver *work) {
    if (work->allowed)
        incumbent_release(&work->best);
    relaxation_free(work->root);
    *work = (solver){.problem = work->problem, .bound = -UNBOUNDED};
}

void solver_release(solver *work) {
    solver_stop(work);
    model_free(&work->problem);
}

outcome solver_relax_between(solver *work, const int64_t *lower, const int64_t *upper) {
    const program *whole = work->problem.whole;
    const relaxation *old = work->root;
    bool *is_basic = NULL;
    if (old && ALLOT(work->allowed, is_basic, variable_count(whole))) {
        for (uint32_t variable = 0; variable < variable_count(whole); variable++)
            is_basic[variable] = variable >= whole->items;
        for (uint32_t variable = 0; variable < variable_count(old->ip); variable++)
            is_basic[old->ip->parent[variable]] = old->method.lp.position[variable] != NO_INDEX;
    }
    relaxation_free(work->root);
    const outcome state = relaxation_new(whole, lower, upper, is_basic, work->allowed, &work->root);
    give_back(work->allowed, is_basic);
    return state;
}

outcome solver_relax(solver *work) {
    const program *whole = work->problem.whole;
    const bool is_current = work->root && !work->is_root_stale;
    work->is_root_stale = false;
    return is_current ? STILL_OPEN : solver_relax_between(work, whole->lower, whole->upper);
}

int64_t solver_search_root(solver *work, search_task task) {
    const outcome state = solver_relax(work);
    if (state != STILL_OPEN)
        return state == INFEASIBLE ? UNBOUNDED : task.known_bound;
    return search_relaxation(work->root, task);
}

/* As if there were no rules. */
static int64_t least_value(const program *whole) {
    int64_t value = 0;
    for (uint32_t item = 0; item < whole->items; item++)
        value += whole->cost[item] * (whole->cost[item] > 0 ? whole->lower : whole->upper)[item];
    return value;
}

mdlk_status solver_read_plan(solver *work, const double *x) {
    program *whole = work->problem.whole;
    if (whole->items && !x)
        return MDLK_BAD_ARGUMENT;
    if (!TAKE(&whole->memory, work->given.x, whole->items))
        return MDLK_OUT_OF_MEMORY;
    for (uint32_t item = 0; item < whole->items; item++) {
        if (!((double)whole->lower[item] <= x[item] && x[item] <= (double)whole->upper[item]) ||
            x[item] != floor(x[item]))
            return MDLK_BAD_ARGUMENT;
        work->given.x[item] = (int32_t)x[item];
    }
    work->given.score = model_objective(&work->problem, work->given.x);
    return model_keeps_rules(&work->problem, work->given.x) ? MDLK_OK : MDLK_BAD_ARGUMENT;
}

void solver_prepare(solver *work, allowance *allowed) {
    const program *whole = work->problem.whole;
    work->allowed = allowed;
    incumbent_start(&work->best, &work->problem, 1, allowed);
    TAKE(&work->best.memory, work->history.branches.of_item, whole->items);
    work->is_knapsack = has_knapsack_shape(&work->problem, allowed);
    if (work->given.x && !has_run_out(allowed) &&
        !incumbent_offer(&work->best, whole, work->given.x))
        give_up(allowed);
}

void solver_improve(solver *work, int64_t stop_at, const int32_t *near) {
    const program *whole = work->problem.whole;
    if (work->is_knapsack && !has_run_out(work->allowed))
        work->bound =
            larger(work->bound, search_knapsack(&work->best, work->allowed->steps - stop_at));
    if (work->bound <= work->best.cutoff && work->allowed->steps > stop_at)
        work->bound = solver_search_root(
            work, (search_task){&work->best, &work->history, work->bound, stop_at, near});
    work->bound = larger(work->bound, least_value(whole));
}

/* It needs no allowance, so there is a plan however soon that has run out. */
static mdlk_status fall_back_on_easy_plan(solver *work) {
    int32_t *x;
    if (!TAKE(&work->problem.whole->memory, x, work->problem.whole->items))
        return MDLK_OUT_OF_MEMORY;
    if (model_easy_plan(&work->problem, x))
        work->given = (kept_plan){model_objective(&work->problem, x), x};
    return MDLK_OK;
}

mdlk_status solver_run(solver *work, allowance *allowed, int64_t stop_at) {
    solver_prepare(work, allowed);
    solver_improve(work, stop_at, NULL);
    if (allowed->out_of_memory)
        return MDLK_OUT_OF_MEMORY;
    if (solver_plan(work))
        return MDLK_OK;
    return work->bound > work->best.cutoff ? MDLK_IMPOSSIBLE : fall_back_on_easy_plan(work);
}

mdlk_status solver_resume(solver *work, const mdlk_inquiry *inquiry, allowance *allowed,
                          mdlk_fault *fault) {
    mdlk_status status = solver_start(work, inquiry ? inquiry->selection : NULL, fault);
    if (!inquiry)
        return MDLK_BAD_ARGUMENT;
    if (status == MDLK_OK && !are_gap_and_effort_valid(inquiry->gap, inquiry->effort))
        status = MDLK_BAD_ARGUMENT;
    if (status == MDLK_OK)
        status = check_goals(inquiry->selection, inquiry->goal_count, inquiry->goals, fault);
    if (status == MDLK_OK && inquiry->x)
        status = solver_read_plan(work, inquiry->x);
    if (status != MDLK_OK)
        return status;
    *allowed = standard_allowance(inquiry->effort, model_bytes(&work->problem));
    solver_prepare(work, allowed);
    work->bound = work->given.x && inquiry->proof == MDLK_OPTIMAL
                      ? UNBOUNDED
                      : least_value(work->problem.whole);
    return MDLK_OK;
}

mdlk_status solver_run_standard(solver *work, allowance *allowed, double effort) {
    *allowed = standard_allowance(effort, model_bytes(&work->problem));
    return solver_run(work, allowed, allowed->steps - steps_for_plan(allowed));
}

int64_t steps_for_plan(const allowance *allowed) {
    return allowed->granted - allowed->granted / RESERVED_SHARE;
}

const kept_plan *solver_plan(const solver *work) {
    return work->best.count ? work->best.plans : work->given.x ? &work->given : NULL;
}

/* Where the goal is rounded, the best plan's true value may lie just above the cutoff. */
int64_t solver_known_bound(const solver *work, objective_value best, int64_t bound) {
    return smaller(bound, best.cutoff + work->problem.goal.is_decimal);
}

int64_t solver_bound_for(const solver *work, objective_value graded, objective_value best,
                         int64_t bound) {
    const double rounding = work->problem.goal.is_decimal ? 0 : 4 * MDLK_TOLERANCE;
    const bool is_beaten = graded.units == UNBOUNDED ||
                           model_loss(&work->problem, best, graded) > rounding * fabs(graded.value);
    if (best.units != UNBOUNDED && is_beaten)
        return solver_known_bound(work, best, bound);
    return bound > best.cutoff ? UNBOUNDED : bound;
}

mdlk_selected_plan solver_grade(const solver *work, objective_value score, int64_t bound,
                                double gap) {
    const double sign = work->problem.selection->maximise ? -1 : 1;
    const bool has_plan = score.units != UNBOUNDED;
    const bool is_proved = bound > score.cutoff;
    const double value = has_plan ? score.value : NAN;
    const double least =
        is_proved ? score.value : fmin(model_bound(&work->problem, bound), score.value);
    /* Adding 0 turns -0 into 0. */
    mdlk_selected_plan plan = {.value = sign * value + 0.0, .bound = sign * least + 0.0};
    plan.gap = is_proved ? 0 : has_plan ? fmax(relative_gap(value, least), 0x1p-52) : INFINITY;
    plan.proof = has_plan || is_proved ? grade_proof(plan.gap, gap) : MDLK_GAVE_UP;
    return plan;
}

double open_gap(objective_value score, int64_t bound) {
    if (bound > score.cutoff)
        return 0;
    return score.units == UNBOUNDED ? INFINITY : fmax((double)score.cutoff - (double)bound, 0) + 1;
}

bool are_plans_valid(size_t count, const mdlk_selected_plan *plans, size_t item_count) {
    if (!plans || count < 1 || count > MDLK_MAX_PLANS)
        return false;
    for (size_t rank = 0; rank < count; rank++)
        if (item_count && !plans[rank].x)
            return false;
    return true;
}

void solver_report(const solver *work, const kept_plan *kept, int64_t bound, double gap,
                   mdlk_selected_plan *plan) {
    const program *whole = work->problem.whole;
    mdlk_selected_plan graded = solver_grade(work, kept ? kept->score : NO_OBJECTIVE,
                                             larger(bound, least_value(whole)), gap);
    graded.x = plan->x;
    graded.total = plan->total;
    *plan = graded;
    for (uint32_t item = 0; item < whole->items; item++)
        plan->x[item] = kept ? (double)kept->x[item] : NAN;
    for (uint32_t rule = 0; plan->total && rule < whole->rows; rule++)
        plan->total[rule] = kept ? model_rule_total(&work->problem, rule, kept->x) : NAN;
}

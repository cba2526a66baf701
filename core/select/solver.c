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

void solver_release(solver *work) {
    if (work->allowed)
        incumbent_release(&work->best);
    model_free(&work->problem);
}

int64_t solver_search(solver *work, const int64_t *lower, const int64_t *upper, search_task task) {
    if (work->is_knapsack) {
        const int64_t steps = work->allowed->steps - task.stop_at;
        task.known_bound =
            larger(task.known_bound, search_knapsack(lower, upper, task.best, steps));
    }
    if (task.known_bound > task.best->cutoff || work->allowed->steps <= task.stop_at)
        return task.known_bound;
    return search_between(lower, upper, task);
}

mdlk_status solver_run(solver *work, allowance *allowed, int64_t stop_at) {
    const program *whole = work->problem.whole;
    work->allowed = allowed;
    incumbent_start(&work->best, &work->problem, 1, allowed);
    TAKE(&work->best.memory, work->history.of_item, whole->items);
    work->is_knapsack = has_knapsack_shape(&work->problem, allowed);
    if (!has_run_out(allowed))
        work->bound =
            solver_search(work, whole->lower, whole->upper,
                          (search_task){&work->best, &work->history, -UNBOUNDED, stop_at});
    if (allowed->out_of_memory)
        return MDLK_OUT_OF_MEMORY;
    return work->best.count == 0 && work->bound > work->best.cutoff ? MDLK_IMPOSSIBLE : MDLK_OK;
}

mdlk_status solver_run_standard(solver *work, allowance *allowed, double effort) {
    *allowed = standard_allowance(effort, model_bytes(&work->problem));
    return solver_run(work, allowed, allowed->steps / RESERVED_SHARE);
}

/* Where the goal is rounded, the best plan's true value may lie just above the cutoff. */
int64_t solver_known_bound(const solver *work) {
    return smaller(work->bound, work->best.cutoff + work->problem.goal.is_decimal);
}

/* As if there were no rules. */
static int64_t least_value(const program *whole) {
    int64_t value = 0;
    for (uint32_t item = 0; item < whole->items; item++)
        value += whole->cost[item] * (whole->cost[item] > 0 ? whole->lower : whole->upper)[item];
    return value;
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

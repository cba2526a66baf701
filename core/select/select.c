/* The best plan, by one goal or by several. */
#include "select/goals.h"
#include "select/model/input.h"
#include "whole/proof.h"

enum {
    TRIAL_SHARE = 32,
    /* A shorter trial would not finish. */
    LEAST_STEPS = 10000,
    LEAST_PASSES = 100 /* over the model */
};

/* Tries to prove the plan while keeping its ties, on a small share of the allowance. If that fails,
 * the search starts afresh and has all its usual steps, so further goals never cost the first. */
static mdlk_status solve_first_goal(solver *work, allowance *allowed, const goal_list *further,
                                    ties *tied, goal_steps *steps) {
    const allowance fresh = *allowed;
    const int64_t trial = fresh.steps / TRIAL_SHARE;
    *steps = (goal_steps){.for_ties = fresh.steps / TIES_SHARE};
    if (further->count && trial > LEAST_STEPS + LEAST_PASSES * model_steps(&work->problem)) {
        solver_prepare(work, allowed);
        search_with_ties(work, further->count, further->goals, fresh.steps - trial, tied);
        const int64_t spent = smaller(fresh.steps - allowed->steps, steps->for_ties);
        if (allowed->out_of_memory)
            return MDLK_OUT_OF_MEMORY;
        if (work->bound > work->best.cutoff && !has_run_out(allowed)) {
            steps->spent[spent >= trial] =
                spent; /* a trial that was cut short counts as spent on ties */
            return work->best.count ? MDLK_OK : MDLK_IMPOSSIBLE;
        }
        incumbent_release(&tied->found);
        *tied = (ties){0};
        solver_stop(work);
        *allowed = fresh;
        spend(allowed, 1, spent);
        steps->spent[1] = spent;
    }
    const int64_t before = allowed->steps;
    const mdlk_status status = solver_run(work, allowed, before - steps_for_plan(allowed));
    /* An unproved plan has few known equals, so a long search among them would be in vain. */
    if (work->bound > work->best.cutoff)
        steps->spent[0] = before - allowed->steps;
    else
        steps->for_ties = steps->spent[1] + trial;
    return status;
}

static mdlk_status find_plan(solver *work, allowance *allowed, goal_list *further,
                             bool wants_results, mdlk_selected_plan *plan) {
    ties tied = {0};
    goal_steps steps;
    mdlk_status status = solve_first_goal(work, allowed, further, &tied, &steps);
    kept_plan *best = work->best.count ? work->best.plans : work->given.x ? &work->given : NULL;
    if (status == MDLK_OK && best && further->count && (wants_results || !is_settled(&tied))) {
        if (work->bound > best->score.cutoff)
            work->bound = UNBOUNDED; /* however the goal of an equal plan is rounded */
        status = pursue_goals(work, further, steps, &tied, best);
    }
    incumbent_release(&tied.found);
    for (size_t index = 0; !best && index < further->count; index++)
        further->results[index] = (mdlk_goal_result){
            MDLK_GAVE_UP, NAN, further->goals[index].maximise ? INFINITY : -INFINITY, INFINITY};
    if (status == MDLK_OK)
        solver_report(work, best, work->bound, further->gap, plan);
    return status;
}

mdlk_status mdlk_select_goals(const mdlk_selection *selection, size_t goal_count,
                              const mdlk_goal *goals, double gap, double effort,
                              mdlk_selected_plan *plan, mdlk_goal_result *results,
                              mdlk_fault *fault) {
    solver work;
    allowance allowed;
    goal_list further = {.count = goal_count, .goals = goals, .gap = gap};
    mdlk_status status = solver_start(&work, selection, fault);
    if (status == MDLK_OK && (!are_plans_valid(1, plan, selection->item_count) ||
                              !are_gap_and_effort_valid(gap, effort)))
        status = MDLK_BAD_ARGUMENT;
    if (status == MDLK_OK)
        status = check_goals(selection, goal_count, goals, fault);
    if (status == MDLK_OK) {
        allowed = standard_allowance(effort, model_bytes(&work.problem));
        status = find_plan(&work, &allowed, &further, results != NULL, plan);
    }
    for (size_t index = 0; status == MDLK_OK && results && index < goal_count; index++)
        results[index] = further.results[index];
    solver_release(&work);
    return status;
}

mdlk_status mdlk_select(const mdlk_selection *selection, double gap, double effort,
                        mdlk_selected_plan *plan, mdlk_fault *fault) {
    return mdlk_select_goals(selection, 0, NULL, gap, effort, plan, NULL, fault);
}

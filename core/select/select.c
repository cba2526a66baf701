/* The best plan, by one goal or by several. */
#include "select/goals.h"
#include "whole/proof.h"

static mdlk_status find_plan(solver *work, goal_list *further, mdlk_selected_plan *plan) {
    const allowance *allowed = work->allowed;
    kept_plan *best = work->best.count ? work->best.plans : NULL;
    if (best && further->count) {
        const goal_steps steps = {0, allowed->granted / TIES_SHARE,
                                  allowed->granted - allowed->steps};
        if (work->bound > best->score.cutoff)
            work->bound = UNBOUNDED; /* however the goal of an equal plan is rounded */
        const mdlk_status status = pursue_goals(work, further, steps, best);
        if (status != MDLK_OK)
            return status;
    }
    for (size_t index = 0; !best && index < further->count; index++)
        further->results[index] = (mdlk_goal_result){
            MDLK_GAVE_UP, NAN, further->goals[index].maximise ? INFINITY : -INFINITY, INFINITY};
    solver_report(work, best, work->bound, further->gap, plan);
    return MDLK_OK;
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
        status = check_goals(&further, selection->item_count, fault);
    if (status == MDLK_OK)
        status = solver_run_standard(&work, &allowed, effort);
    if (status == MDLK_OK)
        status = find_plan(&work, &further, plan);
    for (size_t index = 0; status == MDLK_OK && results && index < goal_count; index++)
        results[index] = further.results[index];
    solver_release(&work);
    return status;
}

mdlk_status mdlk_select(const mdlk_selection *selection, double gap, double effort,
                        mdlk_selected_plan *plan, mdlk_fault *fault) {
    return mdlk_select_goals(selection, 0, NULL, gap, effort, plan, NULL, fault);
}

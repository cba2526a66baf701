/* The best plans: one search that keeps them, and cuts off at the worst of them. */
#include "select/goals.h"
#include "whole/proof.h"

#include <string.h>

/* Of an inquiry's allowance, if its plan is proved and if not. */
#define PROOF_SHARE 0.6
#define SEARCH_SHARE 0.1

/* A plan that is better than the first is possible if that was not proved. It comes second. */
static void report_others(const solver *work, const kept_plan *first, const incumbent *kept,
                          int64_t bound, double gap, size_t count, mdlk_selected_plan *plans) {
    const size_t bytes = work->problem.whole->items * sizeof *first->x;
    uint32_t next = 0;
    for (size_t rank = 1; rank < count; rank++) {
        next += next < kept->count && memcmp(kept->plans[next].x, first->x, bytes) == 0;
        solver_report(work, next < kept->count ? &kept->plans[next++] : NULL, bound, gap,
                      &plans[rank]);
    }
}

/* After a run, or with a given plan. The search for the others may prove `first` too. */
static mdlk_status find_best(solver *work, const kept_plan *first, goal_list *further,
                             int64_t stop_at, size_t count, mdlk_selected_plan *plans) {
    const double gap = further->gap;
    mdlk_status status = MDLK_OK;
    const program *whole = work->problem.whole;
    const objective_value best = first ? solver_plan(work)->score : NO_OBJECTIVE;
    int64_t of_first =
        first ? solver_bound_for(work, first->score, best, work->bound) : work->bound;
    int64_t bound = solver_known_bound(work, best, work->bound);
    incumbent kept;
    incumbent_start(&kept, &work->problem, (uint32_t)count, work->allowed);
    kept.goal_count = further->count;
    kept.goals = further->goals;
    if (first && count > 1 && !has_run_out(work->allowed) &&
        incumbent_offer(&kept, whole, solver_plan(work)->x)) {
        bound = solver_search_root(work,
                                   (search_task){&kept, &work->history, bound, .stop_at = stop_at});
        if (first == &work->given)
            of_first =
                larger(of_first, solver_bound_for(work, first->score, kept.plans->score, bound));
        if (bound > kept.cutoff && kept.count == count)
            status = pursue_goals_for_last(work, further, &kept);
    }
    solver_report(work, first, of_first, gap, plans);
    report_others(work, first, &kept, bound, gap, count, plans);
    incumbent_release(&kept);
    return work->allowed->out_of_memory ? MDLK_OUT_OF_MEMORY : status;
}

static mdlk_status start(solver *work, const mdlk_selection *selection, double gap, double effort,
                         size_t count, const mdlk_selected_plan *plans, mdlk_fault *fault) {
    const mdlk_status status = solver_start(work, selection, fault);
    if (status == MDLK_OK && (!are_plans_valid(count, plans, selection->item_count) ||
                              !are_gap_and_effort_valid(gap, effort)))
        return MDLK_BAD_ARGUMENT;
    return status;
}

mdlk_status mdlk_select_best(const mdlk_selection *selection, double gap, double effort,
                             size_t count, mdlk_selected_plan *plans, mdlk_fault *fault) {
    solver work;
    allowance allowed;
    mdlk_status status = start(&work, selection, gap, effort, count, plans, fault);
    if (status == MDLK_OK)
        status = solver_run_standard(&work, &allowed, effort);
    if (status == MDLK_OK)
        status = find_best(&work, solver_plan(&work), &(goal_list){.gap = gap}, 0, count, plans);
    solver_release(&work);
    return status;
}

mdlk_status mdlk_select_best_from(const mdlk_selection *selection, const double *x, double gap,
                                  double effort, size_t count, mdlk_selected_plan *plans,
                                  mdlk_fault *fault) {
    solver work;
    allowance allowed;
    mdlk_status status = start(&work, selection, gap, effort, count, plans, fault);
    if (status == MDLK_OK)
        status = solver_read_plan(&work, x);
    if (status == MDLK_OK) {
        allowed = standard_allowance(effort, model_bytes(&work.problem));
        solver_prepare(&work, &allowed);
        /* The knapsack search proves bounds that the search for several plans cannot. */
        if (work.is_knapsack || count == 1)
            solver_improve(&work, count == 1 ? 0 : allowed.steps / 2, NULL);
        status = find_best(&work, &work.given, &(goal_list){.gap = gap}, 0, count, plans);
    }
    solver_release(&work);
    return status;
}

mdlk_status mdlk_inquire_best(const mdlk_inquiry *inquiry, size_t count, mdlk_selected_plan *plans,
                              mdlk_fault *fault) {
    solver work;
    allowance allowed;
    mdlk_status status = solver_resume(&work, inquiry, &allowed, fault);
    if (status == MDLK_OK &&
        (!work.given.x || !are_plans_valid(count, plans, inquiry->selection->item_count)))
        status = MDLK_BAD_ARGUMENT;
    if (status == MDLK_OK) {
        goal_list further = {
            .count = inquiry->goal_count, .goals = inquiry->goals, .gap = inquiry->gap};
        const double share = inquiry->proof == MDLK_OPTIMAL ? PROOF_SHARE : SEARCH_SHARE;
        status = find_best(&work, &work.given, &further,
                           (int64_t)((1 - share) * (double)allowed.granted), count, plans);
    }
    solver_release(&work);
    return status;
}

/* The best plans: one search that keeps them, and cuts off at the worst of them. */
#include "select/solver.h"
#include "whole/proof.h"

#include <string.h>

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
static mdlk_status find_best(solver *work, const kept_plan *first, double gap, size_t count,
                             mdlk_selected_plan *plans) {
    const program *whole = work->problem.whole;
    const objective_value best = first ? solver_plan(work)->score : NO_OBJECTIVE;
    int64_t of_first =
        first ? solver_bound_for(work, first->score, best, work->bound) : work->bound;
    int64_t bound = solver_known_bound(work, best, work->bound);
    incumbent kept;
    incumbent_start(&kept, &work->problem, (uint32_t)count, work->allowed);
    if (first && count > 1 && !has_run_out(work->allowed) &&
        incumbent_offer(&kept, whole, solver_plan(work)->x)) {
        bound = solver_search_root(work, (search_task){&kept, &work->history, bound, 0});
        if (first == &work->given)
            of_first =
                larger(of_first, solver_bound_for(work, first->score, kept.plans->score, bound));
    }
    solver_report(work, first, of_first, gap, plans);
    report_others(work, first, &kept, bound, gap, count, plans);
    incumbent_release(&kept);
    return work->allowed->out_of_memory ? MDLK_OUT_OF_MEMORY : MDLK_OK;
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
        status = find_best(&work, solver_plan(&work), gap, count, plans);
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
            solver_improve(&work, count == 1 ? 0 : allowed.steps / 2);
        status = find_best(&work, &work.given, gap, count, plans);
    }
    solver_release(&work);
    return status;
}

/* mdlk_select_best: one search that keeps its best plans, and cuts off at the worst of them. */
#include "select/solver.h"
#include "whole/proof.h"

#include <string.h>

static bool are_plans_valid(size_t count, const mdlk_selected_plan *plans, size_t item_count) {
    if (!plans || count < 1 || count > MDLK_MAX_PLANS)
        return false;
    for (size_t rank = 0; rank < count; rank++)
        if (item_count && !plans[rank].x)
            return false;
    return true;
}

/* A plan that is better than the first is possible if that was not proved. It comes second. */
static void report_others(const solver *work, const incumbent *kept, int64_t bound, double gap,
                          size_t count, mdlk_selected_plan *plans) {
    const size_t bytes = work->problem.whole->items * sizeof *kept->plans->x;
    uint32_t next = 0;
    for (size_t rank = 1; rank < count; rank++) {
        next += next < kept->count && memcmp(kept->plans[next].x, work->best.plans->x, bytes) == 0;
        solver_report(work, next < kept->count ? &kept->plans[next++] : NULL, bound, gap,
                      &plans[rank]);
    }
}

static void find_others(solver *work, double gap, size_t count, mdlk_selected_plan *plans) {
    const program *whole = work->problem.whole;
    incumbent kept;
    incumbent_start(&kept, &work->problem, (uint32_t)count, work->allowed);
    int64_t bound = solver_known_bound(work);
    if (work->best.count > 0 && !has_run_out(work->allowed) &&
        incumbent_offer(&kept, whole, work->best.plans->x))
        bound = search_between(whole->lower, whole->upper,
                               (search_task){&kept, &work->history, bound, 0});
    report_others(work, &kept, bound, gap, count, plans);
    incumbent_release(&kept);
}

mdlk_status mdlk_select_best(const mdlk_selection *selection, double gap, double effort,
                             size_t count, mdlk_selected_plan *plans, mdlk_fault *fault) {
    solver work;
    allowance allowed;
    mdlk_status status = solver_start(&work, selection, fault);
    if (status == MDLK_OK && (!are_plans_valid(count, plans, selection->item_count) ||
                              !are_gap_and_effort_valid(gap, effort)))
        status = MDLK_BAD_ARGUMENT;
    if (status == MDLK_OK)
        status = solver_run_standard(&work, &allowed, effort);
    if (status == MDLK_OK) {
        solver_report(&work, work.best.count ? work.best.plans : NULL, work.bound, gap, plans);
        if (count > 1)
            find_others(&work, gap, count, plans);
        status = allowed.out_of_memory ? MDLK_OUT_OF_MEMORY : MDLK_OK;
    }
    solver_release(&work);
    return status;
}

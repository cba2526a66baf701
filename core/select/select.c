/* mdlk_select. */
#include "select/solver.h"
#include "whole/proof.h"

mdlk_status mdlk_select(const mdlk_selection *selection, double gap, double effort,
                        mdlk_selected_plan *plan, mdlk_fault *fault) {
    solver work;
    allowance allowed;
    mdlk_status status = solver_start(&work, selection, fault);
    if (status == MDLK_OK &&
        (!plan || (selection->item_count && !plan->x) || !are_gap_and_effort_valid(gap, effort)))
        status = MDLK_BAD_ARGUMENT;
    if (status == MDLK_OK)
        status = solver_run_standard(&work, &allowed, effort);
    if (status == MDLK_OK)
        solver_report(&work, work.best.count ? work.best.plans : NULL, work.bound, gap, plan);
    solver_release(&work);
    return status;
}

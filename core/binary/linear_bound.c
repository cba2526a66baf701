#include "binary/linear_bound.h"

#include "common/problem.h"
#include "common/sum.h"

#include <stdlib.h>

bool linear_bound_start(linear_bound *linear, const mdlk_problem *problem) {
    *linear =
        (linear_bound){.plan.x = new_array(problem->item_count, sizeof(double)),
                       .plan.division_price = new_array(problem->division_count, sizeof(double))};
    return linear->plan.x && linear->plan.division_price;
}

void linear_bound_release(linear_bound *linear) {
    free(linear->plan.x);
    free(linear->plan.division_price);
}

mdlk_status solve_linear(linear_bound *linear, const mdlk_problem *problem,
                         mdlk_workspace *workspace, mdlk_fault *fault) {
    const mdlk_plan *plan = &linear->plan;
    const mdlk_status status = mdlk_solve(problem, workspace, &linear->plan, fault);
    if (status != MDLK_OK)
        return status;
    double size = plan->total_price * fmax(problem->target, 0);
    for (size_t division = 0; division < problem->division_count; division++)
        size += plan->division_price[division] * fmax(problem->minimum[division], 0);
    linear->bound = plan->cost - 3 * TOLERANCE * size - 0x1p-51 * fabs(plan->cost);
    return MDLK_OK;
}

#include "whatif/totals.h"

#include "common/problem.h"

#include <stdlib.h>

static void book(subtotal *account, double weight, double cost) {
    sum_add(&account->delivered, weight);
    sum_add(&account->cost, cost);
}

mdlk_status totals_build(const mdlk_problem *problem, totals *built, mdlk_fault *fault) {
    *built = (totals){0};
    mdlk_status status = check_frame(problem, fault);
    if (status != MDLK_OK)
        return status;
    built->x = new_array(problem->item_count, sizeof *built->x);
    built->divisions = new_array(problem->division_count, sizeof *built->divisions);
    if (!built->x || !built->divisions)
        return MDLK_OUT_OF_MEMORY;
    status = mdlk_solve(problem, NULL, &(mdlk_plan){.x = built->x}, fault);
    for (size_t item = 0; status == MDLK_OK && item < problem->item_count; item++) {
        const double weight = problem->weight[item] * built->x[item];
        const double cost = problem->cost[item] * built->x[item];
        book(&built->divisions[problem->division[item]], weight, cost);
        book(&built->whole, weight, cost);
    }
    return status;
}

void totals_release(totals *built) {
    free(built->x);
    free(built->divisions);
}

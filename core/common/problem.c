#include "common/problem.h"

#include "common/sum.h"

#include <stdlib.h>

mdlk_status fail(mdlk_status status, mdlk_fault *fault, mdlk_fault details) {
    if (fault)
        *fault = details;
    return status;
}

mdlk_status check_frame(const mdlk_problem *problem, mdlk_fault *fault) {
    if (fault)
        *fault = (mdlk_fault){0};
    if (!problem || problem->item_count > MDLK_MAX_COUNT ||
        problem->division_count > MDLK_MAX_COUNT)
        return MDLK_BAD_ARGUMENT;
    if (problem->item_count && !(problem->cost && problem->weight && problem->division))
        return MDLK_BAD_ARGUMENT;
    if (problem->division_count && !problem->minimum)
        return MDLK_BAD_ARGUMENT;
    if (!in_range(problem->target))
        return MDLK_BAD_TARGET;
    for (size_t division = 0; division < problem->division_count; division++)
        if (!in_range(problem->minimum[division]))
            return fail(MDLK_BAD_MINIMUM, fault, (mdlk_fault){.index = division});
    return MDLK_OK;
}

double cost_of(const mdlk_problem *problem, const double *x) {
    /* Independent sums, laid out so that the compiler can add them side by side. */
    enum {
        LANES = 4
    };
    double rounded[LANES] = {0};
    double error[LANES] = {0};
    const size_t whole_rows = problem->item_count - problem->item_count % LANES;
    for (size_t row = 0; row < whole_rows; row += LANES)
        for (size_t lane = 0; lane < LANES; lane++) {
            sum part = {rounded[lane], error[lane]};
            sum_add(&part, problem->cost[row + lane] * x[row + lane]);
            rounded[lane] = part.rounded;
            error[lane] = part.error;
        }
    sum cost = {0};
    for (size_t lane = 0; lane < LANES; lane++)
        cost = sum_plus(cost, (sum){rounded[lane], error[lane]});
    for (size_t item = whole_rows; item < problem->item_count; item++)
        sum_add(&cost, problem->cost[item] * x[item]);
    return sum_value(cost);
}

void *new_array(size_t count, size_t size) {
    return calloc(count ? count : 1, size);
}

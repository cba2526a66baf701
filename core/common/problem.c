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
    return sum_products(problem->cost, x, problem->item_count);
}

void *new_array(size_t count, size_t size) {
    return calloc(count ? count : 1, size);
}

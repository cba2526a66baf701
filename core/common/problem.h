/* Access to a problem, and the checks on its input. */
#ifndef MDLK_PROBLEM_H
#define MDLK_PROBLEM_H

#include "common/key.h"
#include "mdlk.h"

#include <math.h>
#include <stdbool.h>

static inline double lower_of(const mdlk_problem *problem, size_t item) {
    return problem->lower ? problem->lower[item] : 0;
}

static inline double upper_of(const mdlk_problem *problem, size_t item) {
    return problem->upper ? problem->upper[item] : 1;
}

/* The share that every cheapest plan holds at least: savings are always taken. */
static inline double committed_share(const mdlk_problem *problem, size_t item) {
    return problem->cost[item] < 0 ? upper_of(problem, item) : lower_of(problem, item);
}

/* Whether the bounds leave a choice. */
static inline bool is_open(const mdlk_problem *problem, size_t item) {
    return lower_of(problem, item) < upper_of(problem, item);
}

static inline bool is_positive_in_range(double number) {
    uint64_t bits; /* with the sign, which puts a negative number far out */
    memcpy(&bits, &number, sizeof bits);
    return bits - key_of(MDLK_SMALLEST) <= key_of(MDLK_LARGEST) - key_of(MDLK_SMALLEST);
}

static inline bool in_range(double number) {
    return is_positive_in_range(fabs(number)) || number == 0;
}

/* Inline, because the linear solver checks each item in the pass that first reads it. */
static inline mdlk_status check_item(const mdlk_problem *problem, size_t item) {
    const double lower = lower_of(problem, item);
    const double upper = upper_of(problem, item);
    if (!in_range(problem->cost[item]))
        return MDLK_BAD_COST;
    if (!in_range(problem->weight[item]) || problem->weight[item] < 0)
        return MDLK_BAD_WEIGHT;
    if (problem->division[item] >= problem->division_count)
        return MDLK_BAD_DIVISION;
    if (!(0 <= lower && lower <= upper && upper <= 1))
        return MDLK_BAD_BOUNDS;
    return MDLK_OK;
}

/* Sound, open, and with a positive cost and weight: most items, and quicker to see. */
static inline bool is_plain(const mdlk_problem *problem, size_t item) {
    return is_positive_in_range(problem->cost[item]) &&
           is_positive_in_range(problem->weight[item]) &&
           problem->division[item] < problem->division_count && lower_of(problem, item) == 0 &&
           upper_of(problem, item) == 1;
}

/* Everything but the items. Clears `fault` first. */
mdlk_status check_frame(const mdlk_problem *problem, mdlk_fault *fault);

/* Records the fault, if the caller wants it, and returns `status`. */
mdlk_status fail(mdlk_status status, mdlk_fault *fault, mdlk_fault details);

/* The cost of a plan. */
double cost_of(const mdlk_problem *problem, const double *x);

/* A zeroed array, also of no elements; NULL if out of memory. */
void *new_array(size_t count, size_t size);

#endif

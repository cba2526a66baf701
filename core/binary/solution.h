/* The best plan for a model so far, and what is proved about it. */
#ifndef MDLK_SOLUTION_H
#define MDLK_SOLUTION_H

#include "binary/model.h"

typedef struct solution {
    double *x; /* the caller's */
    double cost;
    double bound;
    bool is_optimal;
    double whole_cost; /* of all items, if those left out are valued too; else INFINITY */
} solution;

/* The share of its cost, less what is fixed, that a proof may overlook where costs are no decimals.
 */
double resolution_of(const solution *best, const binary_model *model);

/* Makes `x`, less the items that it can do without, the best plan. False if it misses a target. */
bool keep_plan(solution *best, binary_model *model, double *x);

/* Rounds the shares up into `x`, which may be the same, and keeps that plan if it is the cheapest
 * so far. */
void round_up(solution *best, binary_model *model, const double *shares, double *x);

/* Adds to `x`, a plan that falls just short, and keeps the result if it is the cheapest so far. */
mdlk_status top_up(solution *best, binary_model *model, const double *x);

#endif

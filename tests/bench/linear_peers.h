/* What the linear solver is measured against. For positive costs and weights, without bounds. */
#ifndef BENCH_LINEAR_PEERS_H
#define BENCH_LINEAR_PEERS_H

#include "mdlk.h"

typedef struct clp_result {
    double cost;    /* NaN unless proved optimal */
    double seconds; /* of the dual simplex alone */
} clp_result;

clp_result solve_with_clp(const mdlk_problem *problem);

/* The paper's method with one qsort. Returns the cost. */
double solve_by_sorting(const mdlk_problem *problem, double *x);

/* Reads every input and writes x, and solves nothing. */
double stream_once(const mdlk_problem *problem, double *x);

#endif

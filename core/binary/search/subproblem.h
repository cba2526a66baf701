/* One division's part of the Lagrangian relaxation: the plan that meets its minimum at the least
 * value, which is cost - multiplier * weight. */
#ifndef MDLK_SUBPROBLEM_H
#define MDLK_SUBPROBLEM_H

#include "binary/knapsack/cheapest.h"

typedef struct subproblem {
    knapsack sack; /* of single options, by rising ratio */
    double multiplier;
    double tolerance; /* on the value */
} subproblem;

typedef struct subsolution {
    int64_t weight;
    double value;  /* no plan of the division has a lower one */
    bool binds;    /* its minimum makes it buy lots of a positive reduced cost */
    bool is_exact; /* the plan has that value, within the tolerance */
} subsolution;

/* Writes one flag per lot to `plan`. `scratch` has room for the lots. */
subsolution solve_subproblem(const subproblem *own, knapsack_solver *solver, strategy way,
                             option *scratch, uint8_t *plan);

#endif

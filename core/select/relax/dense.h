/* The dual simplex method on a full tableau of what is still free at a node. Where that is little,
 * a pivot is a short run through memory, and a copy is the way back. As in tableau.h, nothing here
 * is trusted. */
#ifndef MDLK_DENSE_H
#define MDLK_DENSE_H

#include "select/relax/simplex.h"

/* Scaled as in the sparse tableau. */
typedef struct dense_variable {
    double value;
    double lower;
    double upper;
} dense_variable;

/* Starts zeroed. Its rows are the basic variables, and its columns the others. */
typedef struct dense {
    const domain *bounds;
    const double *scale;
    uint32_t rows;
    uint32_t columns;
    uint32_t stride; /* even, so that loops can take two numbers at a time */
    double objective;
    double *entries;       /* how much a row's variable rises with each column's */
    double *reduced_cost;  /* per column */
    double *direction;     /* per column, as in column_state */
    dense_variable *state; /* per row, and then per column */
    uint32_t *variable;    /* likewise: all free items, and all totals that can break a limit */
    double *block;         /* holds the arrays, until the caller gives it back */
} dense;

/* With the basis of `lp`. False if too much is free. Both are false if the allowance runs out. */
bool dense_start(dense *table, const tableau *lp, const domain *bounds);
bool dense_copy(dense *copy, const dense *table);

/* Takes over the bounds, which may only have narrowed, and solves as simplex_solve does. Sets each
 * total's entry of `multiplier`, which is per variable, for a bound or for SIMPLEX_INFEASIBLE. */
simplex_result dense_solve(dense *table, double limit, double *multiplier);

/* The least that the objective rises per unit that a row's variable is pushed down, and up. */
void dense_penalties(const dense *table, uint32_t row, double rise[2]);

#endif

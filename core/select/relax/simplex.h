/* The dual simplex method, with steepest-edge pricing and a ratio test that flips bounds. */
#ifndef MDLK_SIMPLEX_H
#define MDLK_SIMPLEX_H

#include "common/critical.h"
#include "select/relax/tableau.h"

#include <math.h>

#define PRIMAL_TOLERANCE 1e-9

/* How far a basic variable may pass its bound. */
static inline double primal_tolerance(double value) {
    return PRIMAL_TOLERANCE + 1e-13 * fabs(value);
}

typedef enum simplex_result {
    SIMPLEX_OPTIMAL,
    SIMPLEX_ABOVE_LIMIT,
    SIMPLEX_INFEASIBLE, /* lp.multipliers, times `ray_sign`, should show it */
    SIMPLEX_UNFINISHED
} simplex_result;

typedef struct simplex {
    tableau lp;
    double ray_sign;
    sparse suspects; /* the positions that may break their bounds */
    uint32_t next_suspect;
    candidate *breakpoints;
    sparse column;
    sparse edge;
} simplex;

void simplex_start(simplex *method, const program *ip, const bool *is_basic, arena *memory);

/* Stops once the objective passes `limit`, or the allowance is down to `stop_at` steps. */
simplex_result simplex_solve(simplex *method, double limit, int64_t stop_at);

#endif

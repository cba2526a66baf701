/* Searching one model again and again as the limits of some rules move. A search starts from the
 * last one's relaxation if that had looser limits, and expects a like integrality gap. */
#ifndef MDLK_SWEEP_H
#define MDLK_SWEEP_H

#include "select/guess.h"
#include "select/model/row_image.h"
#include "select/solver.h"

typedef struct moving_row {
    row_image image; /* in the solver's root */
    int64_t lower;   /* the limits that the root has, in the model's units */
    int64_t upper;
} moving_row;

typedef struct sweep {
    solver *work;
    size_t row_count;
    moving_row *rows;
    double usual_gap; /* as in guess.h */
} sweep;

/* For a prepared solver, whose memory it uses. */
sweep sweep_start(solver *work, size_t row_count, const uint32_t *row);

/* Gives the solver a solved root for the model's present limits, or else none. */
outcome sweep_relax(sweep *run, int64_t stop_at);

/* Improves a plan for the present limits, which may have NO_OBJECTIVE, and the bound on all others,
 * within `steps`. */
void sweep_search(sweep *run, kept_plan *plan, int64_t *bound, int64_t steps);

#endif

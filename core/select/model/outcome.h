/* How a step of the search ends. Only INFEASIBLE lets a part of the search be discarded. */
#ifndef MDLK_OUTCOME_H
#define MDLK_OUTCOME_H

#include "whole/allowance.h"

typedef enum outcome {
    OUT_OF_STEPS, /* or of memory; nothing is known */
    INFEASIBLE,   /* proved: no plan of interest is left */
    STILL_OPEN
} outcome;

/* For a step that may have left work undone when the allowance ran out. */
static inline outcome unless_run_out(const allowance *allowed, outcome found) {
    return has_run_out(allowed) ? OUT_OF_STEPS : found;
}

#endif

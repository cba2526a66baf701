/* The search in whole units: from a model to lots, and from their best plan back. */
#ifndef MDLK_SCALED_H
#define MDLK_SCALED_H

#include "binary/linear_bound.h"
#include "binary/solution.h"
#include "whole/allowance.h"

/* With fewer open items than this, cores would save no time that anyone notices. */
enum {
    FEWEST_TO_REDUCE = 1000
};

/* Sets `cost_unit` if all open costs are multiples of one, else to 0. Releases the allowance. */
mdlk_status search_scaled(binary_model *model, linear_bound *linear, allowance *allowed,
                          solution *best, double *cost_unit);

#endif

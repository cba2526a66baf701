/* The paper's own branch and bound. Slow, but at home with numbers of any size. */
#ifndef MDLK_BRANCH_H
#define MDLK_BRANCH_H

#include "binary/linear_bound.h"
#include "binary/solution.h"
#include "whole/allowance.h"

/* Open costs are multiples of `cost_unit`, unless that is 0. It leaves the model's bounds as they
 * were when it stopped. */
mdlk_status branch_and_bound(binary_model *model, linear_bound *linear, double cost_unit,
                             allowance *allowed, solution *best);

#endif

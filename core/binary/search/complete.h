/* The quick way to a plan: fix a cover of each minimum, and fit the rest to the target. */
#ifndef MDLK_COMPLETE_H
#define MDLK_COMPLETE_H

#include "binary/search/incumbent.h"

/* Sets the plan to a cheap cover of each minimum. */
void cover_minimums(const lots *all, uint8_t *plan, allowance *allowed);

/* Adds to the plan, which meets every minimum, the cheapest lots that meet the target as well, and
 * offers it. Returns a bound on the cost of such a completion. */
int64_t complete_plan(const lots *all, uint8_t *plan, knapsack_solver *solver, strategy way,
                      cheapest_plan *best);

#endif

/* A selection that is the paper's problem, or a budget with caps, goes to the solver for those. */
#ifndef MDLK_KNAPSACK_SHAPE_H
#define MDLK_KNAPSACK_SHAPE_H

#include "select/search/incumbent.h"

/* Whether all items are 0 or 1, and all rules limit the same amounts from the same side: in all, or
 * in groups that share no item. */
bool has_knapsack_shape(const model *problem, allowance *allowed);

/* For such a model: lifts the total's limit if the groups' limits see to it, as when a budget is
 * shared out among districts. The groups are then independent. */
void lift_implied_total(model *problem, allowance *allowed);

/* For such a model, within `steps`. Offers `best` a plan,
 * and returns a bound as search_relaxation does. */
int64_t search_knapsack(incumbent *best, int64_t steps);

/* For such a model, and an incumbent without a plan. True if it gave that the plan which is proved
 * the best by the model's goal and then by this one. That must be to spare the total's limit. */
bool search_knapsack_with_ties(const mdlk_goal *goal, incumbent *best, int64_t steps);

#endif

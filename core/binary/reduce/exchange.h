/* Where cost follows weight, the best packing is an exact fit. A core's items weigh too nearly the
 * same to make one, but its many states together with any one outside item do. */
#ifndef MDLK_EXCHANGE_H
#define MDLK_EXCHANGE_H

#include "binary/reduce/core.h"
#include "binary/search/incumbent.h"

/* `solver` has just searched the core. */
void exchange_one_item(const relaxed_sack *whole, const core_problem *core, knapsack_solver *solver,
                       cheapest_plan *best);

#endif

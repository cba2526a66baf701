/* Solves a large knapsack of single items on small cores, without sorting it, where that can be
 * done. Where it cannot, it leaves a good plan and bound for the full search. */
#ifndef MDLK_REDUCE_H
#define MDLK_REDUCE_H

#include "binary/reduce/core.h"
#include "binary/search/incumbent.h"

/* The incumbent's plan has one flag per item. `resolution` is as in rounds.h. */
void search_cores(const relaxed_sack *whole, double resolution, cheapest_plan *best);

#endif

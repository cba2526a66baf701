/* One knapsack that picks a plan from each division's frontier.
 *
 * A division whose minimum does not bind gets no frontier: its lots join the knapsack one by one.
 * That only relaxes the problem. If the answer neglects such a minimum, the division gets one too.
 */
#ifndef MDLK_MERGE_H
#define MDLK_MERGE_H

#include "binary/search/frontier.h"

typedef struct merger {
    frontiers known; /* the single lots follow their options */
    uint32_t *group_start;
    uint8_t *has_frontier;  /* per division */
    uint8_t *was_neglected; /* per division: some merge left it short of its minimum */
    uint8_t *plan;
} merger;

bool merger_start(merger *merge, const lots *all, allowance *allowed);

/* With frontiers of at most `length` plans. Tells the incumbent of the plan and the bound. */
void merge_divisions(merger *merge, const lots *all, size_t length, const dual_search *dual,
                     knapsack_solver *solver, strategy way, cheapest_plan *best);

#endif

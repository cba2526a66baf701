/* A division's undominated plans that may be part of a cheaper whole.
 *
 * A plan costs the Lagrangian bound, plus what each division's value exceeds its least value by,
 * plus the multiplier times its surplus. So in a plan that beats the incumbent, no division exceeds
 * its least value by more than the gap. */
#ifndef MDLK_FRONTIER_H
#define MDLK_FRONTIER_H

#include "binary/knapsack/listing.h"
#include "binary/search/lagrangian.h"

typedef struct frontier {
    size_t division;
    listing_goal goal;
    option lightest;
    size_t first; /* its other plans, less the lightest, among the options */
    size_t count;
    option picked;
} frontier;

typedef struct frontiers {
    frontier *list;
    size_t count;
    option *options;
    size_t option_count;
} frontiers;

/* Adds one of at most `length` plans besides those of the dual's two points. Returns a bound on the
 * cost of any plan that needs something it had no room for. */
int64_t add_frontier(frontiers *known, const lots *all, size_t division, size_t length,
                     const dual_search *dual, knapsack_solver *solver, strategy way,
                     const cheapest_plan *best);

/* Writes the lots of the picked plan. False if the allowance ran out. */
bool recover_pick(const frontier *from, const lots *all, const dual_search *dual,
                  knapsack_solver *solver, strategy way, uint8_t *plan);

#endif

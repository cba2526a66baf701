/* A knapsack's Pareto frontier: the packings that no other matches in both weight and cost. */
#ifndef MDLK_LISTING_H
#define MDLK_LISTING_H

#include "binary/knapsack/solver.h"

typedef struct listing_goal {
    double credit; /* a packing's value is its cost less this for each unit of weight */
    double cutoff; /* on the value */
    size_t length; /* the most packings to list */
} listing_goal;

typedef struct listing {
    size_t count;
    double dropped_bound; /* no packing left out for lack of room has a lower value; or INFINITY */
} listing;

/* Lists those within the cutoff, or none if the allowance runs out. Until the solver's next call
 * they can be read: by index from the lightest, or by weight. */
listing list_packings(knapsack_solver *solver, strategy way, const knapsack *sack,
                      listing_goal goal);
option listed_total(knapsack_solver *solver, size_t index);
const uint32_t *listed_choice(knapsack_solver *solver, int64_t weight);

#endif

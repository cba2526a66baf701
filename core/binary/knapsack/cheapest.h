/* The search for a knapsack's cheapest packing. */
#ifndef MDLK_CHEAPEST_H
#define MDLK_CHEAPEST_H

#include "binary/knapsack/solver.h"

typedef struct packing_goal {
    int64_t to_beat;      /* only a cheaper packing is of use */
    int64_t good_enough;  /* a packing that costs this ends the search */
    int64_t least_saving; /* that is worth looking for */
} packing_goal;

typedef struct packing {
    const uint32_t *choice; /* per group, until the next call; NULL if no better was found */
    int64_t cost;           /* at most the cost to beat */
    int64_t bound;          /* no packing costs less */
} packing;

/* The cheapest packing, or the best found within the beam and the allowance. */
packing pack_cheapest(knapsack_solver *solver, strategy way, const knapsack *sack,
                      packing_goal goal);

#endif

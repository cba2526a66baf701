/* The cheapest plan of lots so far, and the best lower bound. */
#ifndef MDLK_INCUMBENT_H
#define MDLK_INCUMBENT_H

#include "binary/knapsack/cheapest.h"
#include "binary/search/lots.h"

typedef struct cheapest_plan {
    allowance *allowed;
    uint8_t *plan; /* meaningful if `found` */
    bool found;
    int64_t cost; /* the cost to beat if none was found */
    int64_t bound;
    int64_t least_saving; /* that is worth looking for */
} cheapest_plan;

/* Makes room for a cheaper plan, which the caller then writes. */
static inline uint8_t *new_plan(cheapest_plan *best, int64_t cost) {
    best->cost = cost;
    best->found = true;
    return best->plan;
}

/* Keeps the plan, which meets every target, if it is the cheapest so far. */
void offer_plan(cheapest_plan *best, const lots *all, const uint8_t *plan);

static inline void raise_bound(cheapest_plan *best, int64_t bound) {
    if (bound > best->bound)
        best->bound = lesser(bound, best->cost);
}

static inline bool is_over(const cheapest_plan *best) {
    return best->cost - best->least_saving < best->bound || has_run_out(best->allowed);
}

/* What a knapsack must do to complete a better plan, of which `fixed_cost` is settled. */
static inline packing_goal goal_beyond(const cheapest_plan *best, int64_t fixed_cost) {
    return (packing_goal){best->cost - fixed_cost, best->bound - fixed_cost, best->least_saving};
}

#endif

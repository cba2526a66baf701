/* The incumbent of one knapsack: a state of the beam, and choices made on top of it. Its costs
 * count from the break solution. */
#ifndef MDLK_BEST_PACKING_H
#define MDLK_BEST_PACKING_H

#include "binary/knapsack/trail.h"

#include <math.h>

typedef struct best_packing {
    bool found;
    int64_t cost; /* the cost to beat if none was found */
    int64_t least_saving;
    footprint state;
    size_t extra_count;
    uint32_t extra_group[PATH_BITS];
    uint32_t extra_choice[PATH_BITS];
} best_packing;

/* No packing that costs more is worth looking for. */
static inline double cutoff_of(const best_packing *best) {
    const double cutoff = (double)(best->cost - best->least_saving);
    return cutoff + 0x1p-52 * fabs(cutoff);
}

/* All that a search with this cutoff can prove. */
static inline int64_t provable_bound(const best_packing *best) {
    return best->cost - best->least_saving + 1;
}

/* Keeps the packing if it is cheaper. Its extra choices follow. */
static inline bool offer_packing(best_packing *best, footprint from, int64_t cost) {
    if (cost >= best->cost)
        return false;
    best->found = true;
    best->cost = cost;
    best->state = from;
    best->extra_count = 0;
    return true;
}

static inline void add_extra_choice(best_packing *best, size_t group, uint32_t choice) {
    best->extra_group[best->extra_count] = (uint32_t)group;
    best->extra_choice[best->extra_count++] = choice;
}

#endif

/* The open items of a problem, in whole numbers and ready for the search.
 *
 * Identical items of a division are bundled into lots of 1, 2, 4, ... pieces, from which any number
 * of them can be made. Divisions that have no minimum left are run as one. */
#ifndef MDLK_LOTS_H
#define MDLK_LOTS_H

#include "binary/knapsack/knapsack.h"
#include "binary/units.h"

typedef struct lots {
    size_t count;
    option *lot;        /* by division, then by rising ratio */
    uint8_t *continues; /* whether a lot has the same kind of piece as the one before */
    uint32_t *item;     /* the pieces of each lot in turn */
    size_t division_count;
    uint32_t *start; /* of each division's lots, and their end */
    int64_t *minimum;
    int64_t target;
} lots;

/* The weights of all lots of a division reach its minimum, and those of all lots the target. */
bool lots_build(const mdlk_problem *problem, const units *scale, allowance *allowed, lots *built);

/* A division's lots as a knapsack. */
static inline knapsack division_sack(const lots *all, size_t division) {
    return (knapsack){all->lot + all->start[division],
                      all->start[division + 1] - all->start[division], NULL,
                      all->minimum[division]};
}

/* Sets x of the open items from a plan of one flag per lot. */
void lots_unpack(const lots *all, const uint8_t *plan, double *x);

#endif

/* Sharing steps among like searches: the points of a curve, or the items' reversals. */
#ifndef MDLK_SERIES_H
#define MDLK_SERIES_H

#include "select/model/arena.h"

typedef struct series {
    size_t count;
    /* Searches one member for so many steps, or with 0 only says how far it has got. Returns the
     * distance from its plan to its bound: 0 once it needs no more, and infinite without a plan. */
    double (*search)(void *context, size_t member, int64_t steps);
    void *context;
    int64_t first_steps; /* for the first round, of which each member gets a like share */
    int64_t least_steps; /* a shorter search would be of no use */
    int64_t stop_at;
} series;

/* After the first round come the members that are nearest to a proof, with more steps each, for as
 * long as proofs come. */
void search_series(series members, allowance *allowed);

#endif

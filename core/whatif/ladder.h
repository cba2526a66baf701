/* The items on offer as rungs of rising ratio. Items that tie share a rung.
 *
 * Rung 0 is the one of ratio 0, even if it is empty, and it also holds what is delivered anyway.
 * So a ladder is a convex cost curve: `reach[r]` is delivered before any rung above r is paid. */
#ifndef MDLK_LADDER_H
#define MDLK_LADDER_H

#include "common/sort.h"
#include "common/sum.h"
#include "mdlk.h"

typedef struct ladder {
    size_t rung_count;
    double *ratio; /* per rung */
    sum *reach;    /* per rung: the weight delivered with it and all below */
    sum *cost;     /* per rung: the cost of that */
    double gross;  /* the cost of rung 0 with savings counted as costs: the scale of its rounding */
    double leeway; /* what the tolerance on the minimums could take off that cost */

    double *base;       /* per item: x when only the minimums count */
    size_t offer_count; /* the items with a choice, by rising ratio; `key` is the rung */
    ranked *offers;
} ladder;

/* The ladder that the total climbs once every minimum is met. The target plays no part. */
mdlk_status ladder_build(const mdlk_problem *problem, ladder *built, mdlk_fault *fault);

/* Also after a failed build. */
void ladder_release(ladder *built);

#endif

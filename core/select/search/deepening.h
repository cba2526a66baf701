/* Iterative deepening: the tree is searched up to a ceiling, and again up to a higher one. A low
 * ceiling fixes most items before any good plan is known, each search that finds nothing raises the
 * bound, and the growth of their work tells how far off the proof is. */
#ifndef MDLK_DEEPENING_H
#define MDLK_DEEPENING_H

#include "select/search/root.h"
#include "select/search/tree.h"

typedef struct deepening {
    tree branches;
    int64_t floor;     /* the linear bound at the start */
    double reach;      /* from there to the ceiling; 0 before the start, when there is no ceiling */
    double growth;     /* of the reach, from one search to the next */
    int64_t work;      /* the steps of the search under way */
    int64_t last_work; /* and of the one before */
} deepening;

/* Gives the tree its first ceiling, so far above the linear bound of the solved root. */
void deepening_start(deepening *search, const root *top, double reach);

/* Grows the tree below the solved root until the cutoff falls, the ceiling must rise, or the
 * allowance is down to `stop_at`. Raises the root's bound by what that proves. */
void deepen(deepening *search, root *top, int64_t stop_at);

/* A rough guess at the steps that it takes to reach a value. */
double steps_to_reach(const deepening *search, int64_t value);

#endif

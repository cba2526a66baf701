/* The relaxation at the root of a search. It narrows as the cutoff falls, and is built anew from
 * what is left whenever that is much less, so the search works on an ever smaller program. */
#ifndef MDLK_ROOT_H
#define MDLK_ROOT_H

#include "select/relax/relaxation.h"

typedef struct root {
    outcome state;
    relaxation *relaxed; /* NULL unless that is STILL_OPEN */
    relaxation *lent;
    size_t lent_trail;
    int64_t bound; /* no plan of interest lies below it */
} root;

/* Borrows the relaxation, and root_release gives it back with its domain as it was. */
root root_start(relaxation *lent);
void root_release(root *top);

/* Solves the relaxation, and returns the state. `stop_at` is as for simplex_solve. */
outcome root_narrow(root *top, int64_t cutoff, int64_t stop_at);

/* For a solved relaxation: makes rounds of cuts while each closes `round_gain` of the gap. Keeps
 * them if they pay, and returns whether they do. Narrow it again afterwards. */
bool root_cut(root *top, int64_t cutoff, double round_gain, int64_t stop_at);

/* The share of the items that a cut has on average. */
double cut_density(const program *ip);

#endif

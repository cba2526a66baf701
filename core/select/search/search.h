/* The search for the best plans of a program: it takes turns between neighbourhoods, which find
 * plans, and the tree, which proves. docs/rules-method.md has the method and its proofs. */
#ifndef MDLK_SELECT_SEARCH_H
#define MDLK_SELECT_SEARCH_H

#include "select/search/branching.h"
#include "select/search/incumbent.h"

/* What the searches of one model learn for the later ones. */
typedef struct experience {
    pseudocosts branches;
    double usual_gap; /* from the linear bound to a proved optimum, or 0 */
} experience;

typedef struct search_task {
    incumbent *best;
    experience *history;
    int64_t known_bound; /* no plan lies below it, or -UNBOUNDED */
    int64_t stop_at;     /* the steps that it should leave in the allowance */
    const int32_t *near; /* per item of the model: the plan of a like problem; or NULL */
} search_task;

/* Offers `best` the plans within the relaxation's domain, which it leaves as it was. Returns a
 * value that no other plan of interest lies below, which is above the cutoff if it finished. */
int64_t search_relaxation(relaxation *relaxed, search_task task);

#endif

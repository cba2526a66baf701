/* The search for the best plans of a program: it takes turns between the tree, which proves, and
 * cores and beams, which find plans. docs/rules-method.md has the method and its proofs. */
#ifndef MDLK_SELECT_SEARCH_H
#define MDLK_SELECT_SEARCH_H

#include "select/search/branching.h"
#include "select/search/incumbent.h"

typedef struct search_task {
    incumbent *best;
    pseudocosts *history;
    int64_t known_bound; /* no plan lies below it, or -UNBOUNDED */
    int64_t stop_at;     /* the steps that it should leave in the allowance */
} search_task;

/* Offers `best` the plans within the relaxation's domain, which it leaves as it was. Returns a
 * value that no other plan of interest lies below, which is above the cutoff if it finished. */
int64_t search_relaxation(relaxation *relaxed, search_task task);

/* The same for the model's program between these bounds, one per variable. */
int64_t search_between(const int64_t *lower, const int64_t *upper, search_task task);

#endif

/* Branch and bound: the most promising node first, and from there a dive. Once little is free, the
 * dive goes on as a depth-first search on dense tableaus. */
#ifndef MDLK_TREE_H
#define MDLK_TREE_H

#include "select/search/branching.h"
#include "select/search/incumbent.h"
#include "select/search/nodes.h"

enum {
    DENSE_DEPTH = 48
};

typedef struct tree {
    incumbent *best;
    pseudocosts *history;
    node_queue open;
    int64_t ceiling;    /* it looks only for plans up to this value */
    int64_t lost_bound; /* of the node under way when the allowance ran out */
    int32_t *x;
    int64_t pause_at; /* the dive under way leaves its nodes open from here on */
    dense tables[DENSE_DEPTH];
} tree;

/* For programs of at most `items`. Release it even if the allowance has run out. */
void tree_start(tree *search, uint32_t items, incumbent *best, pseudocosts *history);
void tree_release(tree *search);

/* Makes the root the only open node again. */
void tree_restart(tree *search, int64_t ceiling);

static inline int64_t tree_cutoff(const tree *search) {
    return smaller(search->best->cutoff, search->ceiling);
}

/* Goes on until no node is open, the cutoff falls, or the allowance is down to `stop_at`. Leaves
 * the domain as it was. Each call may bring a relaxation that is narrower than the last. */
void tree_grow(tree *search, relaxation *relaxed, int64_t stop_at);

/* No plan of interest that has not been offered is below this. */
int64_t tree_bound(const tree *search);

#endif

/* Branch and bound: the most promising node first, and from there a dive. */
#ifndef MDLK_TREE_H
#define MDLK_TREE_H

#include "select/search/branching.h"
#include "select/search/enumeration.h"
#include "select/search/nodes.h"

typedef struct tree {
    incumbent *best;
    pseudocosts *history;
    node_queue open;
    int64_t lost_bound; /* of the node under way when the allowance ran out */
    int32_t *x;
    enumerator enumerating;
} tree;

/* For programs of at most `items`. Release it even if the allowance has run out. */
void tree_start(tree *search, uint32_t items, incumbent *best, pseudocosts *history);
void tree_release(tree *search);

/* Goes on until no node is open, the cutoff falls, or the allowance is down to `stop_at`. Leaves
 * the domain as it was. Each call may bring a relaxation that is narrower than the last. */
void tree_grow(tree *search, relaxation *relaxed, int64_t stop_at);

/* No plan of interest that has not been offered is below this. */
int64_t tree_bound(const tree *search);

#endif

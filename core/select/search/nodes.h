/* The open nodes of a search, the most promising first.
 *
 * A node is a path of decisions. They speak of the model's items, so they outlive the programs that
 * the search works on as it shrinks. */
#ifndef MDLK_NODES_H
#define MDLK_NODES_H

#include "select/relax/domain.h"

typedef struct decision {
    uint32_t parent; /* NO_INDEX at the root */
    uint32_t holders;
    uint32_t item;
    int32_t lower;
    int32_t upper;
} decision;

typedef struct node {
    double estimate; /* of its linear optimum */
    int64_t bound;
    uint32_t path; /* its last decision, which it holds; NO_INDEX for the root */
    uint32_t age;
} node;

typedef struct node_queue {
    allowance *allowed;
    node *heap;
    uint32_t count;
    uint32_t pushed;
    decision *decisions;
    uint32_t decision_count;
    uint32_t first_unused; /* of a chain through `parent` */
} node_queue;

node_queue queue_start(allowance *allowed);
void queue_clear(node_queue *open);
void queue_release(node_queue *open);

/* These two return garbage that is safe to use if the allowance runs out. */
uint32_t path_extend(node_queue *open, uint32_t path, uint32_t item, int64_t lower, int64_t upper);
void queue_push(node_queue *open, node added);

void path_hold(node_queue *open, uint32_t path);
void path_drop(node_queue *open, uint32_t path);

/* Makes a path's decisions. */
outcome path_follow(const node_queue *open, uint32_t path, domain *bounds);

/* For a queue that is not empty. */
node queue_pop(node_queue *open);

/* The least of the nodes' bounds, or UNBOUNDED. */
int64_t queue_bound(const node_queue *open);

#endif

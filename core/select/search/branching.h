/* Choosing where to split a node: by pseudocosts, penalties and the size of the item. */
#ifndef MDLK_BRANCHING_H
#define MDLK_BRANCHING_H

#include "select/relax/relaxation.h"

/* How much the linear optimum has risen, per unit, when an item was pushed down and up. */
typedef struct pseudocost {
    double rise[2];
    uint32_t count[2];
} pseudocost;

typedef struct pseudocosts {
    pseudocost *of_item; /* per item of the model */
    pseudocost of_all;
} pseudocosts;

/* One child has the item up to `split`, and the other above it. */
typedef struct branch {
    uint32_t item;
    int64_t split;
    double distance[2]; /* from the linear solution to the lower child and the upper */
    double rise[2];     /* as expected */
} branch;

void pseudocosts_learn(pseudocosts *history, uint32_t model_item, bool up, double distance,
                       double rise);

/* On an item whose linear value is no whole number. False if there is none. */
bool branch_on_fraction(const relaxation *relaxed, const pseudocosts *history, branch *chosen);

/* For a node with free items that its linear solution, rounded to `x`, did not settle. */
branch branch_anyway(const relaxation *relaxed, const int32_t *x);

#endif

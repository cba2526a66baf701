/* The order in which a search takes the groups, one a stage, and the bounds that it gives. Those
 * with the least reduced cost per weight go first (Pisinger's expanding core). */
#ifndef MDLK_ORDER_H
#define MDLK_ORDER_H

#include "binary/knapsack/break_solution.h"
#include "common/sort.h"

/* Nearest to the critical ratio first prunes best. Where weights differ by orders of magnitude it
 * can pay to take the heavy groups first, and leave the light to fill gaps. */
typedef enum order_rule {
    NEAREST_FIRST,
    HEAVY_FIRST,   /* by powers of two, and within each the nearest first */
    CLUSTERS_FIRST /* the same in steps of a few percent, for lookahead.h */
} order_rule;

/* A group, and the best moves of it and all groups after it. */
typedef struct stage {
    double gain_slope;
    double shed_slope;
    double least_reduced;
    int64_t most_gain;
    int64_t most_shed;
    uint32_t group;
} stage;

typedef struct ordering {
    allowance *allowed;
    stage *stages; /* and one more, without moves */
    size_t count;
    ranked *ranks;
} ordering;

/* Leaves out the groups that have no move within the cutoff. */
bool order_groups(ordering *order, const break_solution *base, double cutoff, order_rule rule);

/* Whether weights differ by orders of magnitude, the lightest and heaviest twentieth aside. */
bool is_widely_spread(const option *lots, size_t count);

/* For states of at most `size` that have been through the stages before `next`, and must move
 * again to be of use. */
bound_terms terms_at(const ordering *order, const break_solution *base, size_t next, double cutoff,
                     double size);

#endif

/* The order in which a search takes the groups, one a stage, and the bounds that it gives. Those
 * with the least reduced cost per weight go first (Pisinger's expanding core). */
#ifndef MDLK_ORDER_H
#define MDLK_ORDER_H

#include "binary/knapsack/break_solution.h"
#include "common/sort.h"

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
bool order_groups(ordering *order, const break_solution *base, double cutoff, bool heavy_first);

/* For states of at most `size` that have been through the stages before `next`, and must move
 * again to be of use. */
bound_terms terms_at(const ordering *order, const break_solution *base, size_t next, double cutoff,
                     double size);

#endif

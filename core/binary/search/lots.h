/* A problem in whole numbers, as the search takes it. A plan for it is one flag per lot. */
#ifndef MDLK_LOTS_H
#define MDLK_LOTS_H

#include "binary/knapsack/knapsack.h"

/* The weights of all lots of a division reach its minimum, and those of all lots the target. */
typedef struct lots {
    size_t count;
    option *lot; /* by division, then by rising ratio */
    size_t division_count;
    uint32_t *start; /* of each division's lots, and their end */
    int64_t *minimum;
    int64_t target;
} lots;

static inline knapsack division_sack(const lots *all, size_t division) {
    return (knapsack){all->lot + all->start[division],
                      all->start[division + 1] - all->start[division], NULL,
                      all->minimum[division]};
}

/* Of the plan's lots from `first` to before `end`. */
static inline option plan_total(const lots *all, const uint8_t *plan, size_t first, size_t end) {
    option total = {0};
    for (size_t i = first; i < end; i++) {
        total.weight += plan[i] * all->lot[i].weight;
        total.cost += plan[i] * all->lot[i].cost;
        total.pieces += plan[i] * all->lot[i].pieces;
    }
    return total;
}

static inline option division_total(const lots *all, const uint8_t *plan, size_t division) {
    return plan_total(all, plan, all->start[division], all->start[division + 1]);
}

#endif

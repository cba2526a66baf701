/* What each decision costs, and the runners-up: searches that start from the best plan. */
#ifndef TABLE_ALTERNATIVES_H
#define TABLE_ALTERNATIVES_H

#include "table/answer/solution.h"

/* Fills one entry per item with what is lost if its decision is reversed. */
mdlk_status find_reversals(solution *best, double gap, mdlk_loss *losses);

/* The loss, #N/A if no plan is left, or Err:523 if it is not proved. */
cell loss_cell(mdlk_loss loss);

/* `count` is from the caller, who frees `plans` whatever the status. */
typedef struct best_plans {
    size_t count;
    standing ranks[MDLK_MAX_PLANS];
    decision *plans; /* plan after plan, the solution's first */
} best_plans;

/* Not for the paper's question. */
mdlk_status find_best_plans(const solution *best, double gap, best_plans *found);

#endif

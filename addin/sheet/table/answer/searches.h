/* The core's searches for a choice, each run only if the memo does not have its result. The caller
 * frees the arrays whatever the status. */
#ifndef TABLE_SEARCHES_H
#define TABLE_SEARCHES_H

#include "results/proof.h"
#include "table/read/choice.h"

typedef struct found_plan {
    standing rank;
    double *x; /* per item, and behind them a total per rule */
} found_plan;

mdlk_status search_plan(memo *recent, const choice *read, found_plan *found);

typedef struct found_reversals {
    standing rank;
    mdlk_reversal *items;
} found_reversals;

mdlk_status search_reversals(memo *recent, const choice *read, found_reversals *found);

typedef struct found_plans {
    size_t count; /* from the caller */
    standing ranks[MDLK_MAX_PLANS];
    double *x; /* plan after plan */
} found_plans;

mdlk_status search_best(memo *recent, const choice *read, found_plans *found);

/* For a choice without a plan. `*clashes` has a flag per rule, and behind them one per item, for
 * its commitment or its exclusion. */
mdlk_status search_clash(memo *recent, const choice *read, unsigned char **clashes);

#endif

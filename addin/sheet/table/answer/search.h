/* The search for a program's best plan, goal after goal. */
#ifndef TABLE_SEARCH_H
#define TABLE_SEARCH_H

#include "results/proof.h"
#include "table/translate/program.h"

/* Without the memo. The first rank has a value of NaN if no plan was found. */
mdlk_status plan_by_search(const table_problem *problem, const program *stated, double effort,
                           standing ranks[MOST_STATED_GOALS], decision *plan);

static inline standing standing_of(const mdlk_selected_plan *plan) {
    return (standing){plan->proof, plan->value, plan->bound, plan->gap};
}

#endif

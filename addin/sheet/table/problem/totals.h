/* A plan, and what it comes to in the list's own figures. */
#ifndef PROBLEM_TOTALS_H
#define PROBLEM_TOTALS_H

#include "table/problem/limits.h"

/* The item's part in a slot's total, or for NONE in the count. */
double planned_figure(const table_problem *problem, size_t item, uint32_t slot, decision decided);

double total_of(const table_problem *problem, const decision *plan, const item_sum *sum);

/* By how much the plan misses one limit of an aim, in the column's own unit. */
double miss_of(const table_problem *problem, const decision *plan, const table_rule *aim,
               limit_side side);

/* The total of the first goal. */
static inline double value_of(const table_problem *problem, const decision *plan) {
    return total_of(problem, plan, &problem->goals->sum);
}

/* The rule's total, or its average, which is NaN of no items. */
double rule_total(const table_problem *problem, const decision *plan, const table_rule *rule);

/* What that is compared with, under a trial or NULL. */
double limit_amount(const table_problem *problem, const decision *plan, const table_rule *rule,
                    limit_side side, const trial *what_if);

/* The first rule with a limit that the plan breaks, or NULL. */
const table_rule *first_broken(const table_problem *problem, const decision *plan,
                               const trial *what_if);

size_t count_funded(const table_problem *problem, const decision *plan);

#endif

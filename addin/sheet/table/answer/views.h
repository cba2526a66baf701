/* The views of a solution that both fronts give. */
#ifndef TABLE_VIEWS_H
#define TABLE_VIEWS_H

#include "results/result.h"
#include "table/answer/solution.h"

enum {
    RULES_COLUMNS = LINE_CELLS + 1
};

/* Empty cells, with a row for each of the table's. */
outcome answer_beside_table(answer *result, const table_problem *problem, size_t columns);

static inline cell *row_of_item(const answer *result, const table_problem *problem, size_t item) {
    return result->cells + problem->items.row[item] * result->columns;
}

/* Each item's share or quantity, beside the table. */
outcome show_shares(solution *best, answer *result);

outcome show_standing(solution *best, answer *result);

/* Each rule with its total. The paper's question has its marginal costs in further columns. Aims
 * come last, with their misses in one. */
outcome show_rules(solution *best, answer *result);

#endif

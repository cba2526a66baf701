/* The names of a problem's columns, items and groups, as the sheet shows them. */
#ifndef PROBLEM_TITLES_H
#define PROBLEM_TITLES_H

#include "table/problem/problem.h"

/* One of our own titles, in the question's language. */
static inline cell own_title(const table_problem *problem, wording words) {
    return text_in(problem->notes.spoken, words);
}

/* These two are blank for NONE. */
cell column_title(const table_problem *problem, uint32_t column);
cell figure_title(const table_problem *problem, uint32_t slot);

/* These three are never blank. */
cell names_title(const table_problem *problem);
cell total_title(const table_problem *problem, uint32_t slot);
cell goal_title(const table_problem *problem);

cell shown_name(const table_problem *problem, size_t item);
cell shown_value(const table_problem *problem, const label *value, uint32_t column);

/* The value or the condition that picks a sum's items. Blank for all items. */
cell group_label(const table_problem *problem, const item_sum *sum);

#endif

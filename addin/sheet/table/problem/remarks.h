/* How the list's rows were read, in the planner's words. */
#ifndef PROBLEM_REMARKS_H
#define PROBLEM_REMARKS_H

#include "table/problem/titles.h"

/* Whether the row was not taken for an item, and the planner should be told. */
static inline bool is_skipped(const item_rows *items, size_t row) {
    return items->remark[row] != NO_REMARK && items->kind[row] != ROW_ITEM;
}

/* Why a row is skipped, or is in doubt, as a phrase. */
wording reason_for(row_remark remark);

/* Appends which rows were read, and the first that were skipped without doubt. */
void say_rows_read(message *line, const table_problem *problem);

/* Adds a note for each kind of doubt, and says how to settle them. */
void note_doubts(message *notes, const table_problem *problem);

/* A total may have its name to the left of the projects' names. */
cell name_of_row(const table_problem *problem, size_t row);

#endif

/* Fetching the columns that the question names, with what their formulas and merged cells say. */
#ifndef PLAN_LIST_COLUMNS_H
#define PLAN_LIST_COLUMNS_H

#include "table/plan/read/list_view.h"
#include "table/read/state.h"

/* Once the columns are found: how many rows hold anything in those, or where the names may be. A
 * stray cell far down in another column then costs nothing. */
size_t count_rows_in_use(const table_reader *reader, list_view *view);

/* After that. Fills `known`. */
void fetch_columns(table_reader *reader, list_view *view);

#endif

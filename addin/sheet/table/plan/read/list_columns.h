/* Fetching the columns that the question names, with what their formulas and merged cells say. */
#ifndef PLAN_LIST_COLUMNS_H
#define PLAN_LIST_COLUMNS_H

#include "table/plan/read/list_view.h"
#include "table/read/state.h"

/* Once the columns are found. Fills `known`. */
void fetch_columns(table_reader *reader, list_view *view);

#endif

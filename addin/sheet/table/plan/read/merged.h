/* A merged cell holds for all its rows and columns. */
#ifndef PLAN_MERGED_H
#define PLAN_MERGED_H

#include "table/plan/read/list_view.h"
#include "table/read/state.h"

/* Copies into the row the headings that are merged into it from above. Returns whether there are
 * any. */
bool spread_merged_headings(const range *table, list_view *view, size_t row);

/* In the named columns, once they are fetched. */
void spread_merged_cells(table_reader *reader, list_view *view);

#endif

/* Finding the list's header without calculating a cell that may show the plan. */
#ifndef PLAN_LIST_HEADER_H
#define PLAN_LIST_HEADER_H

#include "table/plan/read/list_view.h"
#include "table/read/state.h"

void find_list_header(table_reader *reader, list_view *view);

#endif

/* Finding the list's header without calculating a cell that may show the plan. */
#ifndef PLAN_LIST_HEADER_H
#define PLAN_LIST_HEADER_H

#include "table/plan/read/list_view.h"
#include "table/read/choice.h"

void find_list_header(choice *read, list_view *view);

#endif

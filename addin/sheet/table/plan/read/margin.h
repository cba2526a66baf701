/* The columns of the range that lie before the list. */
#ifndef PLAN_MARGIN_H
#define PLAN_MARGIN_H

#include "table/plan/read/list_view.h"
#include "table/read/state.h"

/* Once the header is known. Sets `first_column`, and the names' column unless a line gives it. */
void pass_margin(table_reader *reader, list_view *view);

#endif

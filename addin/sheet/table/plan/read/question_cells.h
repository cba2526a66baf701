/* Fetching the question's block of cells. */
#ifndef PLAN_QUESTION_CELLS_H
#define PLAN_QUESTION_CELLS_H

#include "table/list/arguments.h"

/* Makes `lines` a view of the cells that it returns for the caller to free, or complains. */
cell *fetch_question(complaint *faults, table_argument argument, const reference *asked,
                     range *lines);

#endif

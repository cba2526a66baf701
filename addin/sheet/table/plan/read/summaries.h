/* The rows of the list that their formulas show to be summaries. */
#ifndef PLAN_SUMMARIES_H
#define PLAN_SUMMARIES_H

#include "table/plan/read/list_view.h"
#include "table/read/state.h"

/* Fills `known`. Marks in `is_spared` the summaries that may depend on the plan, and so must not be
 * calculated. */
void find_summaries(table_reader *reader, list_view *view, bool *is_spared);

#endif

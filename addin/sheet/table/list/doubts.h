/* Rows that may have been read wrongly. */
#ifndef LIST_DOUBTS_H
#define LIST_DOUBTS_H

#include "table/list/rows.h"

/* Completes the remarks, once it is settled which rows are in the list, and takes them off the rows
 * that the planner has decided on. With `may_skip`, a hidden total that is beyond chance becomes a
 * total. */
void review_doubts(item_rows *items, complaint *faults, const row_sources *from, bool may_skip);

#endif

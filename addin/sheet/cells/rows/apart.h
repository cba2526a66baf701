/* Summaries that the sums down a list do not show: totals away from their items, and statistics.
 * Such a name marks a summary only if every row that has it is one. */
#ifndef ROWS_APART_H
#define ROWS_APART_H

#include "cells/rows/list.h"

/* Sets apart the rows that are called totals and add up a group or all the items, from above them
 * or from the end of the list. Returns whether there are any. */
bool set_totals_apart(row_list *list);

/* Sets apart every row that is called Average or the like, as its figures can only be checked once
 * the totals are known, and those only without it. */
void suppose_statistics(row_list *list);

/* Makes items of those whose figures belie their names. Returns whether there are any. */
bool refute_statistics(row_list *list);

#endif

/* Summaries that the sums down a list do not show, and that are set apart from those sums. */
#ifndef ROWS_APART_H
#define ROWS_APART_H

#include "cells/rows/list.h"

/* Sets apart the rows that are called totals and add up a group or all the items, from above them
 * or from the end of the list, if all rows of their name do. Returns whether there are any. */
bool set_totals_apart(row_list *list);

/* Sets apart every row called Average, Mean, Median, Minimum or Maximum, as its figures can only be
 * checked once the totals are known, and those only without it. */
void suppose_statistics(row_list *list);

/* Makes items of all rows with a name that the figures of one belie. False if there are none. */
bool refute_statistics(row_list *list);

#endif

/* Rows called Average, Mean, Median, Minimum or Maximum. */
#ifndef ROWS_STATISTICS_H
#define ROWS_STATISTICS_H

#include "cells/rows/list.h"

/* Sets apart every row with such a name, as its figures can only be checked once
 * the totals are known, and those only without it. */
void suppose_statistics(row_list *list);

/* Makes items of all rows with a name that the figures of one belie. Returns whether there are any.
 */
bool refute_statistics(row_list *list);

#endif

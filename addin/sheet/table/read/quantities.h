/* How many of each item a plan takes at least and at most, as cells say it. */
#ifndef READ_QUANTITIES_H
#define READ_QUANTITIES_H

#include "table/read/state.h"

/* Makes the problem's bounds, from the arguments lower and upper if there are any. */
void read_bounds_of_items(table_reader *reader);

/* Reads the most of an item from its row, or complains. A blank is 1. */
double read_most(complaint *faults, const field *source, size_t row);

#endif

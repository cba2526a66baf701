/* Totals that stand away from their items, so that the sums down a list do not show them. */
#ifndef ROWS_APART_H
#define ROWS_APART_H

#include "cells/rows/list.h"

/* Sets apart the rows that are called totals and add up a group or all the items, from above them
 * or from the end of the list, if all rows of their name do. Returns whether there are any. */
bool set_totals_apart(row_list *list);

#endif

/* Refusing a list in which a row that is left as an item is likely a total. */
#ifndef ROWS_REVIEW_H
#define ROWS_REVIEW_H

#include "cells/rows/list.h"

/* Complains of a row that is only called Total, and is larger than any item without adding up. */
void check_stale_totals(const row_list *list);

/* The same, and of unmarked subtotals, and of a list in which only totals are let in. */
void review_rows(row_list *list);

#endif

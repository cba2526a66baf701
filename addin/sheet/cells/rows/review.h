/* Refusing a list in which a row that is left as an item is likely a total. */
#ifndef ROWS_REVIEW_H
#define ROWS_REVIEW_H

#include "cells/rows/list.h"

/* Complains of a row that is only called Total, and is larger than any item without adding up. */
void check_stale_totals(const row_list *list);

/* The same, and of subtotals under their groups' own names, of a total that only partly adds up,
 * and of a list in which only totals are let in. Marks the totals that leave out such subtotals. */
void review_rows(row_list *list);

#endif

/* Subtotals under their groups' own names, which could also be items. */
#ifndef ROWS_SUBTOTALS_H
#define ROWS_SUBTOTALS_H

#include "cells/rows/list.h"

/* Complains of them, and of a total that only partly adds up. Marks the totals that leave out such
 * subtotals. */
void check_subtotals(row_list *list);

#endif

/* Rows of totals that show only against the sums of whole divisions. */
#ifndef SHEET_SUBTOTALS_H
#define SHEET_SUBTOTALS_H

#include "columns/read/rows.h"

/* Marks rows that are called totals and add up a division or all the rest, wherever they stand:
 * above their items, or together at the end. */
void mark_summaries(complaint *faults, row_list *sheet);

/* Complains of subtotals under their divisions' own names, which could also be items. */
void check_subtotals(complaint *faults, const row_list *sheet);

#endif

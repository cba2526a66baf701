/* Rows of totals below their items, known by adding up and by what their label says. */
#ifndef SHEET_TOTALS_H
#define SHEET_TOTALS_H

#include "columns/read/rows.h"

/* Complains of a row that is as likely a total as an item. Returns the first row that adds up two
 * or more items and still counts as one itself, or NULL. */
const sheet_row *mark_totals(complaint *faults, row_list *sheet);

#endif

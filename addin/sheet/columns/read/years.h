/* A header such as 2026 over the figures, which could pass for the first item. */
#ifndef SHEET_YEARS_H
#define SHEET_YEARS_H

#include "columns/read/rows.h"

/* Whether the row has a number, and none that is no year. */
bool has_only_years(const sheet_row *row);

/* How many rows from `first` on make up a header of years: 0, or in a block a whole line. Complains
 * where the rest of the sheet does not settle it. */
size_t count_year_header(complaint *faults, row_list *sheet, size_t first);

#endif

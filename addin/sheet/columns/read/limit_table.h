/* Limits as a table of labels and numbers. */
#ifndef SHEET_LIMIT_TABLE_H
#define SHEET_LIMIT_TABLE_H

#include "columns/read/divisions.h"

/* Returns, for the caller to free, whether each division is in the table. */
bool *read_limit_table(complaint *faults, const limit_kind *kind, division_list *divisions);

void complain_of_table_shape(complaint *faults);

#endif

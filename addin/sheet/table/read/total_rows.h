/* Telling the table's rows of totals from its items, on one way down. */
#ifndef TABLE_TOTAL_ROWS_H
#define TABLE_TOTAL_ROWS_H

#include "cells/sums.h"
#include "table/read/rows.h"

typedef struct total_watch total_watch;

/* For rows of `columns` addends. NULL if out of memory. */
total_watch *totals_new(complaint *faults, size_t columns, row_sources from);
void totals_free(total_watch *watch);

/* A heading or a blank row, below which a subtotal may start afresh. */
void totals_pass_heading(total_watch *watch, size_t row);

bool totals_rules_out(const total_watch *watch, size_t row);

/* A row that is known to be one of totals. */
void totals_skip(total_watch *watch, size_t row, const addend *addends);

/* If not, the row is counted as an item. */
bool is_row_of_totals(total_watch *watch, size_t row, const addend *addends);

/* After the last row: refuses a table that could be read in two ways, and notes what was skipped
 * or is doubtful. Overwrites `addends`, which are those of the first item. */
void totals_conclude(total_watch *watch, message *notes, size_t first_row, addend *addends);

#endif

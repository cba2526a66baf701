/* A block's rows or its columns, as a list of their own. */
#ifndef SHEET_LINES_H
#define SHEET_LINES_H

#include "columns/read/rows.h"

/* Starts zeroed. */
typedef struct line_list {
    row_view view;
    row_list list;
} line_list;

/* The lines of the rows that are items now. But for a block, these are the sheet's own rows. NULL
 * if out of memory. End the lines either way. */
row_list *start_lines(line_list *lines, column_rows *sheet, bool are_columns);

/* Each of those rows becomes what its line is. */
void end_lines(line_list *lines, row_list *members);

#endif

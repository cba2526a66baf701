/* A block's rows or its columns, as a list of their own. */
#ifndef SHEET_LINES_H
#define SHEET_LINES_H

#include "columns/read/rows.h"

typedef struct line_list {
    row_view view;
    row_list list;
    uint32_t *successor; /* per line of the block: its index in `list` plus one, or 0 */
} line_list;

/* Takes the rows that are items now. False if out of memory. End the lines either way. */
bool start_lines(line_list *lines, column_rows *sheet, bool are_columns);

/* Each of those rows becomes what its line is. */
void end_lines(line_list *lines, row_list *members);

#endif

/* The items as lines that a total could add up: single rows, or a block's rows or columns. */
#ifndef SHEET_LINES_H
#define SHEET_LINES_H

#include "cells/sums.h"
#include "columns/read/rows.h"

typedef struct line_list {
    const row_list *sheet;
    bool are_columns;
    size_t addend_count; /* per line */
    sheet_row **members; /* line by line */
    size_t member_count;
} line_list;

/* Some of `members`. After the last line, `count` is 0. */
typedef struct item_line {
    sheet_row **members;
    size_t count;
} item_line;

/* Takes the rows that are items now. False if out of memory. Release the lines either way. */
bool lines_start(line_list *lines, row_list *sheet, bool are_columns);
void lines_release(line_list *lines);

item_line first_line(const line_list *lines);
item_line line_after(const line_list *lines, item_line before);

/* Writes a line's numbers. A dash is no number in a row of totals, but 0 in an item. */
void load_line(const line_list *lines, item_line line, bool dash_is_zero, addend *addends);

/* The same for one row. */
void load_row(const sheet_row *row, bool dash_is_zero, addend addends[FIGURES]);

#endif

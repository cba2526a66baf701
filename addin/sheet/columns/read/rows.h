/* Costs, weights and labels as a list for the recogniser of rows. Where they run across the sheet
 * or fill a block, a row's place is its position in `costs`. Its figures are indexed by
 * ARGUMENT_COSTS and ARGUMENT_WEIGHTS. */
#ifndef SHEET_ROWS_H
#define SHEET_ROWS_H

#include "cells/rows/list.h"
#include "columns/read/layout.h"

/* Rows of `members` positions each, as cells: the figures of each member, and then the label. */
typedef struct row_view {
    const range *arguments;
    labelling layout;
    size_t members;
    size_t row_step;
    size_t member_step;
} row_view;

/* Starts zeroed, and must stay where it is. */
typedef struct column_rows {
    row_view view;
    row_list list; /* of the positions that hold a cost or a weight */
    label_set labels;
    size_t blank_labels;
} column_rows;

/* All rows start as items. */
void read_column_rows(complaint *faults, column_rows *sheet);
void column_rows_release(column_rows *sheet);

/* Where in `division` the row's own label stands, or would stand. */
size_t label_place(const column_rows *sheet, const list_row *row);

/* An empty list over the view's cells. */
row_list list_over(complaint *faults, const row_view *view, label_set *labels);

#endif

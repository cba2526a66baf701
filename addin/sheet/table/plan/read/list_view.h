/* The list as a range that fetches its cells when they are first looked at. Only those that have
 * been asked for by name are calculated. In all others a formula is a blank, since it may show the
 * plan. */
#ifndef PLAN_LIST_VIEW_H
#define PLAN_LIST_VIEW_H

#include "sheet.h"

enum {
    MOST_FETCHED_CELLS = 1 << 24
};

typedef struct list_view {
    const reference *source;
    struct list_view *self; /* a range lends its source only as a constant */
    rectangle questions[2]; /* their cells, if they lie on the same sheet, are blanks */
    size_t end;             /* of the rows in use */
    size_t first_row;       /* under the header; SIZE_MAX until that is known */
    cell **rows;            /* per row, or NULL */
    struct view_column {
        cell *cells; /* from `first_row` on, or NULL */
        size_t stride;
        size_t misses; /* the rows that were fetched for its sake */
    } * columns;
    struct cell_block *blocks;
    size_t fetched;
    bool has_failed; /* from then on cells may be blank that are not */
    bool is_too_large;
} list_view;

/* The view must stay where it is. Release it even if it has failed. */
range view_start(list_view *view, const reference *source, rectangle question, rectangle instead);
void view_release(list_view *view);

/* A part of the list, in the sheet's terms. */
rectangle part_of_list(const list_view *view, size_t row, size_t column, size_t rows,
                       size_t columns);

/* A cell of the header's rows or of those above, to be written. NULL if the view has failed. */
cell *view_top_cell(list_view *view, size_t row, size_t column);

/* Calculates such a cell. */
void view_calculate(list_view *view, size_t row, size_t column);

/* Fetches `count` columns from `first_row` on, and calculates all rows but those that `is_spared`
 * marks. The host pays by the row, so neighbours are best fetched together. */
void view_fetch_columns(list_view *view, size_t first, size_t count, const bool *is_spared);

/* Of a column that has been fetched. */
static inline cell *fetched_cell(const list_view *view, size_t row, size_t column) {
    return view->columns[column].cells + (row - view->first_row) * view->columns[column].stride;
}

#endif

#include "table/plan/read/list_view.h"

#include <stdlib.h>

enum {
    BAND = 64,           /* rows that are fetched at once while the header is looked for */
    CELLS_PER_CALL = 100 /* a call costs the host about as much as so many cells */
};

typedef struct cell_block {
    struct cell_block *next;
    cell cells[];
} cell_block;

/* Stands for any row that holds nothing. */
static const cell blank_row;

rectangle part_of_list(const list_view *view, size_t row, size_t column, size_t rows,
                       size_t columns) {
    return (rectangle){view->source->whole.top + row, view->source->whole.left + column, rows,
                       columns};
}

static cell *new_cells(list_view *view, size_t count) {
    view->is_too_large |= count > MOST_FETCHED_CELLS - view->fetched;
    cell_block *block = view->is_too_large || view->has_failed
                            ? NULL
                            : calloc(1, sizeof *block + count * sizeof(cell));
    view->has_failed |= !block;
    if (!block)
        return NULL;
    block->next = view->blocks;
    view->blocks = block;
    view->fetched += count;
    return block->cells;
}

static void drop_cells(list_view *view, size_t count) {
    cell_block *latest = view->blocks;
    view->blocks = latest->next;
    view->fetched -= count;
    free(latest);
}

static cell *fetch_typed(list_view *view, rectangle part) {
    cell *cells = new_cells(view, part.rows * part.columns);
    view->has_failed |= cells && !view->source->access->read_typed(view->source->host, part, cells);
    return view->has_failed ? NULL : cells;
}

static void fetch_rows(list_view *view, size_t first, size_t most) {
    const size_t width = view->source->used_columns;
    size_t count = 0;
    while (count < most && first + count < view->end && !view->rows[first + count])
        count++;
    cell *cells = fetch_typed(view, part_of_list(view, first, 0, count, width));
    size_t blanks = 0;
    while (cells && blanks < count * width && cells[blanks].kind != CELL_NUMBER &&
           cells[blanks].length == 0)
        blanks++;
    for (size_t row = 0; cells && row < count; row++)
        view->rows[first + row] =
            blanks == count * width ? (cell *)&blank_row : cells + row * width;
    if (cells && blanks == count * width)
        drop_cells(view, blanks);
}

/* A column is fetched whole once its single rows have cost as much. */
static void fetch_missing(list_view *view, size_t row, size_t column) {
    struct view_column *whole = &view->columns[column];
    if (row < view->first_row) {
        fetch_rows(view, row, view->first_row == SIZE_MAX ? BAND : 1);
        return;
    }
    const size_t height = view->end - view->first_row;
    whole->stride = 1;
    if (++whole->misses * CELLS_PER_CALL > height)
        whole->cells = fetch_typed(view, part_of_list(view, view->first_row, column, height, 1));
    else
        fetch_rows(view, row, 1);
}

static bool is_in_question(const list_view *view, size_t row, size_t column) {
    const rectangle place = part_of_list(view, row, column, 1, 1);
    for (const rectangle *lines = view->questions; lines < view->questions + 2; lines++)
        if (place.top - lines->top < lines->rows && place.left - lines->left < lines->columns)
            return true;
    return false;
}

static cell view_cell(const void *source, size_t row, size_t column) {
    list_view *view = ((const list_view *)source)->self;
    const bool is_below = row >= view->first_row;
    if (!(is_below && view->columns[column].cells) && !view->rows[row] && !view->has_failed)
        fetch_missing(view, row, column);
    if (is_in_question(view, row, column))
        return blank_row;
    if (is_below && view->columns[column].cells)
        return *fetched_cell(view, row, column);
    return view->rows[row] && view->rows[row] != &blank_row ? view->rows[row][column] : blank_row;
}

range view_start(list_view *view, const reference *source, rectangle question, rectangle instead) {
    *view = (list_view){.source = source,
                        .questions = {question, instead},
                        .self = view,
                        .end = source->used_rows,
                        .first_row = SIZE_MAX,
                        .rows = calloc(source->used_rows + 1, sizeof *view->rows),
                        .columns = calloc(source->used_columns + 1, sizeof *view->columns)};
    view->has_failed = !view->rows || !view->columns;
    if (view->has_failed || source->used_columns == 0)
        return (range){.place = source};
    return (range){source->used_rows, source->used_columns, view, view_cell, source};
}

void view_release(list_view *view) {
    while (view->blocks)
        drop_cells(view, 0);
    free(view->rows);
    free(view->columns);
}

cell *view_top_cell(list_view *view, size_t row, size_t column) {
    view_cell(view, row, column);
    if (view->rows[row] == &blank_row)
        view->rows[row] = new_cells(view, view->source->used_columns);
    return view->has_failed ? NULL : &view->rows[row][column];
}

void view_calculate(list_view *view, size_t row, size_t column) {
    cell *value = view_top_cell(view, row, column);
    view->has_failed =
        !value || !view->source->access->read(view->source->host,
                                              part_of_list(view, row, column, 1, 1), value);
}

void view_fetch_columns(list_view *view, size_t first, size_t count, const bool *is_spared) {
    const size_t end = view->end;
    cell *cells = new_cells(view, (end - view->first_row) * count);
    for (size_t i = 0; cells && i < count; i++)
        view->columns[first + i] = (struct view_column){cells + i, count, 0};
    const sheet_access *access = view->source->access;
    for (size_t top = view->first_row, row = top; top < end && !view->has_failed; top = row) {
        while (row < end && is_spared[row] == is_spared[top])
            row++;
        view->has_failed = !(is_spared[top] ? access->read_typed : access->read)(
            view->source->host, part_of_list(view, top, first, row - top, count),
            fetched_cell(view, top, first));
    }
}

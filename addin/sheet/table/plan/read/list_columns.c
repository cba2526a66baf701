#include "table/plan/read/list_columns.h"

#include "table/plan/read/formulas.h"

#include <stdlib.h>
#include <string.h>

typedef struct column_fetch {
    choice *read;
    list_view *view;
    size_t column;
    bool *is_spared;      /* per row: a summary that may depend on the plan */
    size_t heading_width; /* in merged cells, as is the next */
    size_t first_width;
} column_fetch;

static bool is_named(const choice *read, size_t column) {
    return column == read->name_column || read->figure_columns.successor[column] ||
           read->details.successor[column];
}

static bool is_in_use(const void *context, size_t column) {
    const column_fetch *fetch = context;
    const size_t left = fetch->view->source->whole.left;
    return column >= left && column - left < fetch->read->table->columns &&
           is_named(fetch->read, column - left);
}

static bool note_summary(void *context, size_t row, size_t column, cell formula) {
    column_fetch *fetch = context;
    const reference *source = fetch->view->source;
    const formula_sense sense =
        read_formula(formula, &(formula_site){source->sheet_name, row, column, is_in_use, fetch});
    row -= source->whole.top;
    if (sense.is_summary) {
        fetch->read->known[row] |=
            sense.is_above_items ? KNOWN_SUMMARY | KNOWN_ABOVE_ITEMS : KNOWN_SUMMARY;
        fetch->is_spared[row] |= sense.reads_elsewhere;
    }
    return true;
}

/* A title or a label that is merged across the figures is none of them. */
static bool spread_merged(void *context, rectangle merged) {
    column_fetch *fetch = context;
    const choice *read = fetch->read;
    const reference *source = fetch->view->source;
    const size_t first_row = source->whole.top + fetch->view->first_row;
    const size_t heading = source->whole.top + heading_row(&read->header, fetch->column);
    if (merged.top <= heading && heading < merged.top + merged.rows)
        fetch->heading_width = merged.columns;
    if (merged.top < first_row)
        return true;
    if (fetch->first_width < merged.columns && merged.left == source->whole.left + fetch->column)
        fetch->first_width = merged.columns;
    cell value = *fetched_cell(fetch->view, merged.top - source->whole.top, fetch->column);
    if (merged.left != source->whole.left + fetch->column) {
        value = (cell){0};
        if (!source->access->read(source->host, (rectangle){merged.top, merged.left, 1, 1}, &value))
            return false;
        const size_t names = source->whole.left + read->name_column;
        if (read->figure_columns.successor[fetch->column] &&
            (value.kind != CELL_NUMBER ||
             (merged.left <= names && names < merged.left + merged.columns)))
            value = (cell){0};
    }
    const size_t end = source->whole.top + source->used_rows;
    for (size_t row = merged.top; row < merged.top + merged.rows && row < end; row++)
        *fetched_cell(fetch->view, row - source->whole.top, fetch->column) = value;
    return true;
}

static void apply_merged(column_fetch *fetch, size_t column) {
    choice *read = fetch->read;
    list_view *view = fetch->view;
    const size_t top = heading_row(&read->header, column);
    *fetch = (column_fetch){read, view, column, fetch->is_spared, 1, 1};
    view->has_failed = !view->source->access->visit_merged(
        view->source->host, part_of_list(view, top, column, read->table->rows - top, 1),
        spread_merged, fetch);
    if (fetch->heading_width > fetch->first_width && read->figure_columns.successor[column])
        complain(&read->faults, CHOICE_TABLE, top * read->table->columns + column,
                 "{#} is merged over {} columns. Name one of them in the question, by a heading of "
                 "its own.",
                 VALUES(column_title(read, (uint32_t)column), count_cell(fetch->heading_width)));
}

/* A question that only counts has no figures, so its other columns must tell. */
static void find_summaries(column_fetch *fetch) {
    const choice *read = fetch->read;
    const column_set *figures =
        read->figure_columns.count > 0 ? &read->figure_columns : &read->details;
    list_view *view = fetch->view;
    const size_t height = read->table->rows - view->first_row;
    for (size_t column = 0; column < read->table->columns && !view->has_failed; column++)
        if (column != read->name_column && figures->successor[column])
            view->has_failed = !view->source->access->visit_formulas(
                view->source->host, part_of_list(view, view->first_row, column, height, 1),
                note_summary, fetch);
}

static bool is_empty_column(const column_fetch *fetch, size_t column) {
    const choice *read = fetch->read;
    for (size_t row = read->header.top; row < read->table->rows; row++) {
        if (row == fetch->view->first_row)
            view_fetch_columns(fetch->view, column, 1, fetch->is_spared);
        if (!is_blank(cell_in(read->table, row, column)))
            return false;
    }
    return true;
}

static void fetch_named(column_fetch *fetch) {
    choice *read = fetch->read;
    list_view *view = fetch->view;
    const size_t columns = read->table->columns;
    /* A list may start further right than its range. */
    while (read->asked.of_kind[LINE_NAME] == 0 && read->name_column + 1 < columns &&
           !view->has_failed && is_empty_column(fetch, read->name_column))
        read->name_column++;
    find_summaries(fetch);
    for (size_t first = 0, end = 0; first < columns; first = ++end) {
        while (end < columns && is_named(read, end))
            end++;
        if (end > first)
            view_fetch_columns(view, first, end - first, fetch->is_spared);
    }
    for (size_t column = 0; column < columns && !view->has_failed; column++)
        if (is_named(read, column))
            apply_merged(fetch, column);
}

void fetch_columns(choice *read, list_view *view) {
    const size_t rows = read->table->rows;
    column_fetch fetch = {
        .read = read, .view = view, .is_spared = calloc(rows, sizeof *fetch.is_spared)};
    view->first_row = read->header.row + 1;
    read->known = calloc(rows, sizeof *read->known);
    size_t named = 0;
    for (size_t column = 0; column < read->table->columns; column++)
        named += is_named(read, column);
    view->is_too_large |= named > MOST_FETCHED_CELLS / rows;
    view->has_failed |= view->is_too_large || !fetch.is_spared || !read->known;
    if (!view->has_failed && view->first_row < rows)
        fetch_named(&fetch);
    free(fetch.is_spared);
}

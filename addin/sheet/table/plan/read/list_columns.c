#include "table/plan/read/list_columns.h"

#include "table/plan/read/margin.h"
#include "table/plan/read/summaries.h"

#include <stdlib.h>

typedef struct merged_column {
    choice *read;
    list_view *view;
    size_t column;
    size_t heading_width; /* in merged cells, as is the next */
    size_t first_width;
} merged_column;

/* A title or a label that is merged across the figures is none of them. */
static bool spread_merged(void *context, rectangle merged) {
    merged_column *spread = context;
    const choice *read = spread->read;
    const reference *source = spread->view->source;
    const size_t first_row = source->whole.top + spread->view->first_row;
    const size_t heading = source->whole.top + heading_row(&read->header, spread->column);
    if (merged.top <= heading && heading < merged.top + merged.rows)
        spread->heading_width = merged.columns;
    if (merged.top < first_row)
        return true;
    if (spread->first_width < merged.columns && merged.left == source->whole.left + spread->column)
        spread->first_width = merged.columns;
    cell value = *fetched_cell(spread->view, merged.top - source->whole.top, spread->column);
    if (merged.left != source->whole.left + spread->column) {
        value = (cell){0};
        if (!source->access->read(source->host, (rectangle){merged.top, merged.left, 1, 1}, &value))
            return false;
        const size_t names = source->whole.left + read->name_column;
        if (read->figure_columns.successor[spread->column] &&
            (value.kind != CELL_NUMBER ||
             (merged.left <= names && names < merged.left + merged.columns)))
            value = (cell){0};
    }
    const size_t end = source->whole.top + source->used_rows;
    for (size_t row = merged.top; row < merged.top + merged.rows && row < end; row++)
        *fetched_cell(spread->view, row - source->whole.top, spread->column) = value;
    return true;
}

static void apply_merged(choice *read, list_view *view, size_t column) {
    const size_t top = heading_row(&read->header, column);
    merged_column spread = {read, view, column, 1, 1};
    view->has_failed = !view->source->access->visit_merged(
        view->source->host, part_of_list(view, top, column, read->table->rows - top, 1),
        spread_merged, &spread);
    if (spread.heading_width > spread.first_width && read->figure_columns.successor[column])
        complain(&read->faults, CHOICE_TABLE, top * read->table->columns + column,
                 "{#} is merged over {} columns. Name one of them in the question, by a heading of "
                 "its own.",
                 VALUES(column_title(read, (uint32_t)column), count_cell(spread.heading_width)));
}

static void fetch_named(choice *read, list_view *view, bool *is_spared) {
    const size_t columns = read->table->columns;
    pass_margin(read, view);
    find_summaries(read, view, is_spared);
    for (size_t first = 0, end = 0; first < columns; first = ++end) {
        while (end < columns && is_named_column(read, end))
            end++;
        if (end > first)
            view_fetch_columns(view, first, end - first, is_spared);
    }
    for (size_t column = 0; column < columns && !view->has_failed; column++)
        if (is_named_column(read, column))
            apply_merged(read, view, column);
}

void fetch_columns(choice *read, list_view *view) {
    const size_t rows = read->table->rows;
    bool *is_spared = calloc(rows, sizeof *is_spared);
    view->first_row = read->header.row + 1;
    read->known = calloc(rows, sizeof *read->known);
    size_t named = 0;
    for (size_t column = 0; column < read->table->columns; column++)
        named += is_named_column(read, column);
    view->is_too_large |= named > MOST_FETCHED_CELLS / rows;
    view->has_failed |= view->is_too_large || !is_spared || !read->known;
    if (!view->has_failed && view->first_row < rows)
        fetch_named(read, view, is_spared);
    free(is_spared);
}

#include "table/plan/read/merged.h"

#include <stdlib.h>

typedef struct merged_row {
    const range *table;
    list_view *view;
    size_t row;
    bool has_any;
} merged_row;

typedef struct merged_column {
    table_reader *reader;
    list_view *view;
    size_t column;
    uint32_t *continued;  /* per row: how many of its values come from the row above */
    size_t heading_width; /* in merged cells, as is the next */
    size_t first_width;
} merged_column;

static bool spread_heading(void *context, rectangle merged) {
    merged_row *spread = context;
    const rectangle list = spread->view->source->whole;
    if (merged.top < list.top || merged.top - list.top == spread->row || merged.left < list.left)
        return true;
    const size_t column = merged.left - list.left;
    const cell heading = cell_in(spread->table, merged.top - list.top, column);
    cell *below = view_top_cell(spread->view, spread->row, column);
    if (below)
        *below = heading;
    spread->has_any = true;
    return below != NULL;
}

bool spread_merged_headings(const range *table, list_view *view, size_t row) {
    merged_row spread = {table, view, row, false};
    view->has_failed |= !view->source->access->visit_merged(
        view->source->host, part_of_list(view, row, 0, 1, table->columns), spread_heading, &spread);
    return spread.has_any;
}

/* A title or a label that is merged across the figures is none of them. */
static bool spread_cell(void *context, rectangle merged) {
    merged_column *spread = context;
    const table_reader *reader = spread->reader;
    const reference *source = spread->view->source;
    const size_t first_row = source->whole.top + spread->view->first_row;
    const size_t heading =
        source->whole.top + heading_row(&reader->problem->header, spread->column);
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
        const size_t names = source->whole.left + reader->problem->name_column;
        if (reader->problem->figure_columns.successor[spread->column] &&
            (value.kind != CELL_NUMBER ||
             (merged.left <= names && names < merged.left + merged.columns)))
            value = (cell){0};
    }
    const size_t end = source->whole.top + spread->view->end;
    for (size_t row = merged.top; row < merged.top + merged.rows && row < end; row++) {
        *fetched_cell(spread->view, row - source->whole.top, spread->column) = value;
        spread->continued[row - source->whole.top] += row > merged.top && !is_blank(value);
    }
    return true;
}

static void spread_column(merged_column spread) {
    table_reader *reader = spread.reader;
    list_view *view = spread.view;
    const size_t column = spread.column;
    const size_t top = heading_row(&reader->problem->header, column);
    view->has_failed = !view->source->access->visit_merged(
        view->source->host, part_of_list(view, top, column, reader->table->rows - top, 1),
        spread_cell, &spread);
    if (spread.heading_width > spread.first_width &&
        reader->problem->figure_columns.successor[column])
        complain(&reader->faults, TABLE_LIST, top * reader->table->columns + column,
                 N_("{heading} is merged over {columns} columns. Name one of them in the question, "
                    "by a heading of its own."),
                 VALUES(a_name(column_title(reader->problem, (uint32_t)column)),
                        a_count(spread.heading_width)));
}

/* A row that only continues the names and figures above is the lower part of that item. */
static void clear_if_continued(const table_reader *reader, list_view *view, size_t row,
                               size_t continued) {
    size_t filled = 0;
    bool has_figure = false;
    for (size_t column = 0; column < reader->table->columns; column++)
        if (is_named_column(reader, column) && !is_blank(*fetched_cell(view, row, column))) {
            filled++;
            has_figure |= reader->problem->figure_columns.successor[column] > 0;
        }
    for (size_t column = 0; has_figure && filled == continued && column < reader->table->columns;
         column++)
        if (is_named_column(reader, column))
            *fetched_cell(view, row, column) = (cell){0};
}

void spread_merged_cells(table_reader *reader, list_view *view) {
    uint32_t *continued = calloc(reader->table->rows, sizeof *continued);
    view->has_failed |= !continued;
    for (size_t column = 0; column < reader->table->columns && !view->has_failed; column++)
        if (is_named_column(reader, column))
            spread_column((merged_column){reader, view, column, continued, 1, 1});
    for (size_t row = view->first_row; continued && row < reader->table->rows && !view->has_failed;
         row++)
        if (continued[row] > 0)
            clear_if_continued(reader, view, row, continued[row]);
    free(continued);
}

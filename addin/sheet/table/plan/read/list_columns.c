#include "table/plan/read/list_columns.h"

#include "table/plan/read/margin.h"
#include "table/plan/read/merged.h"
#include "table/plan/read/summaries.h"

#include <stdlib.h>

enum {
    SHORT_LIST = 1000,  /* rows, which are fetched in less time than it takes to ask */
    NAME_CANDIDATES = 2 /* the first column with a heading may show the plan */
};

/* Links may use the first column beside the names. */
static bool is_fetched(const table_reader *reader, size_t column) {

    return is_named_column(reader, column) || (column == reader->first_column && reader->has_links);
}

static void fetch_named(table_reader *reader, list_view *view, bool *is_spared) {
    const size_t columns = reader->table->columns;
    pass_margin(reader, view);
    find_summaries(reader, view, is_spared);
    for (size_t first = 0, end = 0; first < columns; first = ++end) {
        while (end < columns && is_fetched(reader, end))
            end++;
        if (end > first)
            view_fetch_columns(view, first, end - first, is_spared);
    }
    spread_merged_cells(reader, view);
}

size_t count_rows_in_use(const table_reader *reader, list_view *view) {
    const reference *source = view->source;
    const size_t header = reader->problem->header.row;
    if (!source->access->count_used_rows || view->end <= SHORT_LIST)
        return view->end;
    size_t end = header + 1;
    for (size_t column = 0, headings = 0; column < reader->table->columns; column++) {
        size_t rows = 0;
        if (is_named_column(reader, column) || headings < NAME_CANDIDATES)
            view->has_failed |= !source->access->count_used_rows(
                source->host, part_of_list(view, 0, column, view->end, 1), &rows);
        headings += !is_blank(cell_in(reader->table, header, column));
        end = rows > end ? rows : end;
    }
    return end;
}

void fetch_columns(table_reader *reader, list_view *view) {
    const size_t rows = reader->table->rows;
    bool *is_spared = calloc(rows, sizeof *is_spared);
    view->first_row = reader->problem->header.row + 1;
    reader->known = calloc(rows, sizeof *reader->known);
    size_t named = 0;
    for (size_t column = 0; column < reader->table->columns; column++)
        named += is_named_column(reader, column);
    view->is_too_large |= named > MOST_FETCHED_CELLS / rows;
    view->has_failed |= view->is_too_large || !is_spared || !reader->known;
    if (!view->has_failed && view->first_row < rows)
        fetch_named(reader, view, is_spared);
    free(is_spared);
}

#include "table/plan/read/list_columns.h"

#include "table/plan/read/margin.h"
#include "table/plan/read/merged.h"
#include "table/plan/read/summaries.h"

#include <stdlib.h>

/* Links may use the first column beside the names. */
static bool is_fetched(const choice *read, size_t column) {
    const size_t *lines = read->asked.of_kind;
    return is_named_column(read, column) ||
           (column == read->first_column && lines[LINE_NEEDS] + lines[LINE_EXCLUDES] > 0);
}

static void fetch_named(choice *read, list_view *view, bool *is_spared) {
    const size_t columns = read->table->columns;
    pass_margin(read, view);
    find_summaries(read, view, is_spared);
    for (size_t first = 0, end = 0; first < columns; first = ++end) {
        while (end < columns && is_fetched(read, end))
            end++;
        if (end > first)
            view_fetch_columns(view, first, end - first, is_spared);
    }
    spread_merged_cells(read, view);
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

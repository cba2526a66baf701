#include "table/plan/read/summaries.h"

#include "table/plan/read/formulas.h"

#include <stdlib.h>

typedef struct row_formulas {
    size_t formulas;
    size_t summaries;
    size_t first_added; /* by a summary: the first row that it reads */
    size_t copies;      /* of the cell above */
    size_t copies_below;
    size_t source; /* a row that another formula reads in its column, or 0 */
} row_formulas;

typedef enum column_contents {
    NOT_LOOKED_AT,
    ALL_TYPED,
    HAS_FORMULAS
} column_contents;

typedef struct summary_search {
    table_reader *reader;
    list_view *view;
    const column_set *figures;
    bool *is_spared;
    row_formulas *rows;
    column_contents *columns;
    bool has_any;
} summary_search;

static bool stop_at_formula(void *context, size_t row, size_t column, cell formula) {
    (void)row, (void)column, (void)formula;
    *(column_contents *)context = HAS_FORMULAS;
    return false;
}

/* A column of the list that the question reads anyway, or in which all is typed. */
static bool is_safe(const void *context, size_t column) {
    const summary_search *search = context;
    list_view *view = search->view;
    const range *table = search->reader->table;
    column -= view->source->whole.left;
    if (column >= table->columns || is_named_column(search->reader, column))
        return column < table->columns;
    column_contents *contents = &search->columns[column];
    if (*contents == NOT_LOOKED_AT) {
        *contents = ALL_TYPED;
        const bool is_whole = view->source->access->visit_formulas(
            view->source->host, part_of_list(view, 0, column, table->rows, 1), stop_at_formula,
            contents);
        view->has_failed |= !is_whole && *contents == ALL_TYPED;
    }
    return *contents == ALL_TYPED;
}

static bool note_formula(void *context, size_t row, size_t column, cell formula) {
    summary_search *search = context;
    const size_t own = column - search->view->source->whole.left;
    const cell heading =
        cell_in(search->reader->table, heading_row(&search->reader->problem->header, own), own);
    const size_t top = search->view->source->whole.top;
    const formula_sense sense = read_formula(
        formula, &(formula_site){search->view->source, row, column, top + search->view->first_row,
                                 heading, is_safe, search});
    const size_t first = sense.first_row - top;
    row -= top;
    search->rows[row].formulas++;
    search->rows[row].summaries += sense.is_summary;
    search->rows[row].copies += sense.is_copy && first + 1 == row;
    search->rows[row].copies_below += sense.is_copy && first == row + 1;
    if (!sense.is_summary && sense.first_row != SIZE_MAX && first < search->reader->table->rows)
        search->rows[row].source = first;
    if (sense.is_summary) {
        search->reader->known[row] |=
            sense.is_above_items ? KNOWN_SUMMARY | KNOWN_ABOVE_ITEMS : KNOWN_SUMMARY;
        search->is_spared[row] |= sense.reads_elsewhere;
        search->rows[row].first_added = sense.first_row > top ? sense.first_row - top : 0;
        search->has_any = true;
    }
    return true;
}

static bool is_summary(const summary_search *search, size_t row) {
    return search->reader->known[row] & KNOWN_SUMMARY;
}

/* Whether a group may start under the row. */
static bool parts_groups(const summary_search *search, size_t row) {
    const table_reader *reader = search->reader;
    if (row <= reader->problem->header.row || is_summary(search, row))
        return true;
    for (uint32_t slot = 0; slot < search->figures->count; slot++)
        if (!is_blank(cell_in(reader->table, row, search->figures->column[slot])))
            return false;
    return search->rows[row].formulas == 0;
}

/* Among subtotals, that of a single item is often just =C5. But a row that the next summary adds up
 * with other items is an item like the one above it. */
static void find_lone_subtotals(const summary_search *search) {
    const size_t end = search->reader->table->rows;
    for (size_t row = search->reader->problem->header.row + 2, next = row; row < end; row++) {
        if (search->rows[row].copies < search->figures->count)
            continue;
        while (next < end && (next <= row || !is_summary(search, next)))
            next++;
        const size_t added = next < end ? search->rows[next].first_added : end;
        if (is_summary(search, row - 1) ||
            (parts_groups(search, row - 2) && (added >= row || is_summary(search, added))))
            search->reader->known[row] |= KNOWN_SUMMARY;
    }
}

static void mark_doubtful_formulas(const summary_search *search) {
    const table_reader *reader = search->reader;
    for (size_t row = search->view->first_row; row < reader->table->rows; row++) {
        const row_formulas *found = &search->rows[row];
        size_t figures = found->formulas; /* as yet, the view shows a formula as a blank */
        for (uint32_t slot = 0;
             found->summaries > 0 && slot < reader->problem->figure_columns.count; slot++)
            figures +=
                !is_blank_or_dash(cell_in(reader->table, row, search->figures->column[slot]));
        if (found->summaries > 0 && figures > found->summaries)
            reader->known[row] |= KNOWN_MIXED;
        if (!is_summary(search, row) &&
            (found->copies_below == search->figures->count || is_summary(search, found->source)))
            reader->known[row] |= KNOWN_DERIVED;
    }
}

void find_summaries(table_reader *reader, list_view *view, bool *is_spared) {
    /* A question that only counts has no figures, so its other columns must tell. */
    const column_set *figures = reader->problem->figure_columns.count > 0
                                    ? &reader->problem->figure_columns
                                    : &reader->details;
    const size_t height = reader->table->rows - view->first_row;
    summary_search search = {.reader = reader,
                             .view = view,
                             .figures = figures,
                             .is_spared = is_spared,
                             .rows = calloc(reader->table->rows, sizeof *search.rows),
                             .columns = calloc(reader->table->columns, sizeof *search.columns)};
    view->has_failed |= !search.rows || !search.columns;
    for (uint32_t slot = 0; slot < figures->count && !view->has_failed; slot++)
        if (figures->column[slot] != reader->problem->name_column)
            view->has_failed =
                !view->source->access->visit_formulas(
                    view->source->host,
                    part_of_list(view, view->first_row, figures->column[slot], height, 1),
                    note_formula, &search) ||
                view->has_failed;
    if (search.has_any) {
        find_lone_subtotals(&search);
        mark_doubtful_formulas(&search);
    }
    free(search.rows);
    free(search.columns);
}

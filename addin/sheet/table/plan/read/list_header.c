#include "table/plan/read/list_header.h"

#include "commands.h"
#include "table/plan/read/merged.h"
#include "table/read/columns.h"

#include <stdlib.h>

/* The formulas of one row that may be headings. */
typedef struct formula_row {
    const list_view *view;
    const range *table;
    header_place typed;
    size_t count;
    size_t *columns;
} formula_row;

static bool note_formula(void *context, size_t row, size_t column, cell formula) {
    formula_row *found = context;
    (void)row;
    column -= found->view->source->whole.left;
    const bool has_heading = found->typed.names > 0 && !found->typed.has_figure &&
                             !is_blank(cell_in(found->table, found->typed.row, column));
    if (!has_heading && !calls_mdlk(formula) && found->count < found->table->columns)
        found->columns[found->count++] = column;
    return true;
}

static bool is_complete(header_place place, const label_set *wanted) {
    return place.names == wanted->count && !place.is_empty &&
           (place.names > 0 || !place.has_figure);
}

/* Headings may be formulas too, as in ="Cost "&year. They are calculated row by row. */
static header_place calculate_headings(table_reader *reader, list_view *view, label_set *wanted,
                                       header_place place) {
    const reference *source = view->source;
    formula_row found = {view, reader->table, place, 0,
                         calloc(reader->table->columns + 1, sizeof *found.columns)};
    const size_t end = place.is_empty || place.names == 0 || place.has_figure ? place.row + TOP_ROWS
                                                                              : place.row + 2;
    has_memory(&reader->faults, found.columns != NULL);
    for (size_t row = 0; row < end && row < reader->table->rows && !is_complete(place, wanted) &&
                         is_clean(&reader->faults) && !view->has_failed;
         row++) {
        if (row + TOP_ROWS < found.typed.row)
            row = found.typed.row - TOP_ROWS;
        found.count = 0;
        view->has_failed |= !source->access->visit_formulas(
            source->host, part_of_list(view, row, 0, 1, reader->table->columns), note_formula,
            &found);
        for (size_t i = 0; i < found.count; i++)
            view_calculate(view, row, found.columns[i]);
        if (found.count > 0)
            place = locate_header(&reader->faults, wanted);
    }
    free(found.columns);
    return place;
}

/* A Column that is no heading may name several. If the header has all those, they are wanted. */
static header_place take_names_apart(table_reader *reader, label_set *wanted, header_place place) {
    label_set parts = {0};
    want_columns(reader, &parts, true);
    const header_place other = locate_header(&reader->faults, &parts);
    const bool is_better = is_complete(other, &parts) && other.names >= place.names;
    labels_release(is_better ? wanted : &parts);
    if (is_better)
        *wanted = parts;
    return is_better ? other : place;
}

void find_list_header(table_reader *reader, list_view *view) {
    label_set wanted = {0};
    want_columns(reader, &wanted, false);
    header_place place = locate_header(&reader->faults, &wanted);
    if (!is_complete(place, &wanted))
        place = take_names_apart(reader, &wanted, place);
    if (!is_complete(place, &wanted))
        place = calculate_headings(reader, view, &wanted, place);
    if (is_clean(&reader->faults) && !place.is_empty &&
        spread_merged_headings(reader->table, view, place.row))
        place = locate_header(&reader->faults, &wanted);
    if (is_clean(&reader->faults))
        read_header(&reader->problem->header, &reader->faults, place);
    labels_release(&wanted);
}

#include "columns/read/roles.h"

#include "cells/rows/recognise.h"
#include "columns/read/fill_down.h"
#include "columns/read/lines.h"

static bool is_limit(cell value) {
    double limit = 0;
    return read_amount(value, &limit) != READ_WORDS && !is_year(limit);
}

/* Whether the table of limits has that label as a division's, and not in its own header. */
static bool table_names(const row_list *list, uint32_t wanted) {
    const range *cells = &list->faults->arguments[ARGUMENT_LIMITS];
    for (size_t position = 0; position < cell_count(cells); position++) {
        const bool may_run_down = cells->columns == 2 && position % 2 == 0;
        const bool may_run_across = cells->rows == 2 && position < cells->columns;
        if (!may_run_down && !may_run_across)
            continue;
        const uint32_t found = labels_find(list->names, cell_of(cells, position));
        has_memory(list->faults, found != LABEL_NO_MEMORY);
        if (found == wanted &&
            ((may_run_down && is_limit(cell_of(cells, position + 1))) ||
             (may_run_across && is_limit(cell_of(cells, position + cells->columns)))))
            return true;
    }
    return false;
}

/* A table of limits names every division, and a word beside the row in a bound is its header. */
static testimony testify(const row_list *list, const list_row *row) {
    const range *arguments = list->faults->arguments;
    if (has_names(list) && is_block(&arguments[ARGUMENT_LIMITS]))
        return is_label(row->name) && table_names(list, row->name) ? SAYS_ITEM : SAYS_HEADER;
    for (argument which = ARGUMENT_LOWER; which <= ARGUMENT_UPPER && !row->is_excused; which++) {
        if (cell_count(&arguments[which]) <= 1)
            continue;
        const cell bound = cell_of(&arguments[which], position_of(list, row));
        double unused;
        if (read_lower(bound, &unused) == READ_WORDS && !is_failed_number(bound))
            return SAYS_HEADER;
    }
    return SAYS_NOTHING;
}

static header_findings mark_header_rows(column_rows *sheet) {
    line_list lines = {0};
    row_list *list = start_lines(&lines, sheet, false);
    const header_findings found = list ? mark_headers(list, testify) : (header_findings){0};
    end_lines(&lines, &sheet->list);
    return found;
}

/* Returns the position of an item that adds up others, or WHOLE_ARGUMENT. */
static size_t mark_total_lines(column_rows *sheet, bool are_columns) {
    line_list lines = {0};
    row_list *list = start_lines(&lines, sheet, are_columns);
    const list_row *sum = list ? mark_totals(list) : NULL;
    const size_t position = sum ? position_of(list, sum) : WHOLE_ARGUMENT;
    if (list == &lines.list)
        check_stale_totals(list);
    end_lines(&lines, &sheet->list);
    return position;
}

/* In a block, whole rows may be totals, and so may whole columns. */
static size_t mark_total_rows(column_rows *sheet) {
    const labelling layout = sheet->view.layout;
    const size_t down =
        layout == LABEL_PER_COLUMN ? WHOLE_ARGUMENT : mark_total_lines(sheet, false);
    if (line_width(sheet->view.arguments) == 1 || layout == LABEL_PER_ROW ||
        !is_clean(sheet->list.faults))
        return down;
    const size_t across = mark_total_lines(sheet, true);
    return across < down ? across : down;
}

/* Labels are filled down twice. Whether a blank one marks a total depends on whether blanks are the
 * rule, and only without the totals is it plain which labels are written twice. */
remarks assign_roles(column_rows *sheet) {
    complaint *faults = sheet->list.faults;
    const header_findings headers = mark_header_rows(sheet);
    remarks noted = {.skipped_years = headers.has_years};
    if (is_clean(faults))
        fill_down(faults, sheet, headers, false);
    if (is_clean(faults))
        noted.kept_sum = mark_total_rows(sheet);
    if (is_clean(faults))
        noted.labels_filled = fill_down(faults, sheet, headers, true);
    if (is_clean(faults))
        review_rows(&sheet->list);
    for (const list_row *row = sheet->list.rows; row < rows_end(&sheet->list); row++)
        if (row->kind == ROW_TOTALS && noted.totals++ == 0)
            noted.first_total = row->place;
    return noted;
}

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
    if (line_width(sheet->view.arguments) == 1)
        return mark_headers(&sheet->list, testify);
    line_list lines;
    header_findings found = {0};
    if (start_lines(&lines, sheet, false))
        found = mark_headers(&lines.list, testify);
    end_lines(&lines, &sheet->list);
    return found;
}

static size_t mark_totals_in(row_list *list) {
    const list_row *sum = mark_totals(list);
    return sum ? position_of(list, sum) : WHOLE_ARGUMENT;
}

/* In a block, whole rows may be totals, and so may whole columns. */
static size_t mark_total_rows(column_rows *sheet) {
    if (line_width(sheet->view.arguments) == 1)
        return mark_totals_in(&sheet->list);
    size_t kept_sum = WHOLE_ARGUMENT;
    for (int are_columns = 0; are_columns <= 1 && is_clean(sheet->list.faults); are_columns++) {
        if (sheet->view.layout == (are_columns ? LABEL_PER_ROW : LABEL_PER_COLUMN))
            continue;
        line_list lines;
        if (start_lines(&lines, sheet, are_columns)) {
            const size_t position = mark_totals_in(&lines.list);
            kept_sum = position < kept_sum ? position : kept_sum;
            check_stale_totals(&lines.list);
        }
        end_lines(&lines, &sheet->list);
    }
    return kept_sum;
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

#include "columns/read/years.h"

#include "cells/range.h"
#include "text/characters.h"
#include "text/heading.h"
#include "text/words.h"

bool has_only_years(const sheet_row *row) {
    for (size_t figure = 0; figure < FIGURES; figure++)
        if (row->reading[figure] == READ_NUMBER
                ? !is_year(row->figure[figure])
                : row->reading[figure] != READ_BLANK && row->reading[figure] != READ_WORDS)
            return false;
    return has_number(row);
}

static bool has_same_figures(const row_list *sheet, const sheet_row *row, const sheet_row *other) {
    for (size_t figure = 0; figure < FIGURES; figure++)
        if (!read_alike(figure_cell(sheet, row, figure), figure_cell(sheet, other, figure)))
            return false;
    return true;
}

/* The same row further down, and not next to its like, is the header once more. */
static bool shares_label(const row_list *sheet, size_t first, size_t end) {
    const sheet_row *rows = sheet->rows;
    if (lends_label(sheet, end - 1))
        return true;
    for (size_t index = end; is_label(rows[first].label) && index < sheet->count; index++)
        if (rows[index].label == rows[first].label && has_number(&rows[index]) &&
            (index == end || !has_only_years(&rows[index]) ||
             (end == first + 1 && !has_same_figures(sheet, &rows[index], &rows[first]))))
            return true;
    return false;
}

static bool is_limit(cell value) {
    double limit = 0;
    return read_amount(value, &limit) != READ_WORDS && !is_year(limit);
}

/* Whether the table of limits has that label as a division's, and not in its own header. */
static bool table_names(complaint *faults, row_list *sheet, uint32_t wanted) {
    const range *cells = &sheet->arguments[ARGUMENT_LIMITS];
    for (size_t position = 0; position < cell_count(cells); position++) {
        const bool may_run_down = cells->columns == 2 && position % 2 == 0;
        const bool may_run_across = cells->rows == 2 && position < cells->columns;
        if (!may_run_down && !may_run_across)
            continue;
        const uint32_t found = labels_find(&sheet->labels, cell_of(cells, position));
        has_memory(faults, found != LABEL_NO_MEMORY);
        if (found == wanted &&
            ((may_run_down && is_limit(cell_of(cells, position + 1))) ||
             (may_run_across && is_limit(cell_of(cells, position + cells->columns)))))
            return true;
    }
    return false;
}

static bool is_header_word(cell value, cell_reader read) {
    double unused;
    return read(value, &unused) == READ_WORDS && !is_failed_number(value) && !is_dash(value);
}

/* A word beside the year, in the other figure or in a bound, or a header below a lone year. */
static bool stands_among_words(const row_list *sheet, size_t first) {
    const sheet_row *row = &sheet->rows[first];
    for (size_t figure = 0; figure < FIGURES; figure++)
        if (is_header_word(figure_cell(sheet, row, figure), read_number) ||
            (row->reading[figure] == READ_BLANK && first + 1 < sheet->count &&
             is_header_word(figure_cell(sheet, row + 1, ARGUMENT_COSTS), read_number) &&
             !has_number(row + 1)))
            return true;
    for (argument which = ARGUMENT_LOWER; which <= ARGUMENT_UPPER; which++)
        if (!row->is_ruled_out && cell_count(&sheet->arguments[which]) > 1 &&
            is_header_word(bound_at(&sheet->arguments[which], row->position), read_lower))
            return true;
    return false;
}

/* Under the items' own label, only a whole line of years that go in pairs is too like a header. */
static bool looks_like_header(const row_list *sheet, size_t first, size_t end) {
    for (const sheet_row *row = &sheet->rows[first]; row < sheet->rows + end; row++)
        if (fabs(row->figure[ARGUMENT_COSTS] - row->figure[ARGUMENT_WEIGHTS]) > 1)
            return false;
    return end > first + 1;
}

static void complain_of_years(complaint *faults, const row_list *sheet, const sheet_row *row) {
    const argument figure = isnan(row->figure[ARGUMENT_COSTS]) ? ARGUMENT_WEIGHTS : ARGUMENT_COSTS;
    if (!row->is_ruled_out)
        complain(faults, figure, row->position,
                 "{#} looks like a year, so this row may be a header. If it is, leave it out of "
                 "the ranges. If it is an item, move it below another.",
                 VALUES(figure_cell(sheet, row, figure)));
}

size_t count_year_header(complaint *faults, row_list *sheet, size_t first) {
    const size_t width = line_width(sheet->arguments);
    const sheet_row *rows = sheet->rows;
    size_t end = first;
    for (; end < sheet->count && rows[end].position / width == rows[first].position / width; end++)
        if (!has_only_years(&rows[end]))
            return 0;
    if (end == first)
        return 0;

    const sheet_row *row = &rows[first];
    const bool has_own_label = sheet->layout == LABEL_PER_ITEM || sheet->layout == LABEL_PER_ROW;
    if (has_own_label && shares_label(sheet, first, end))
        return 0;
    const bool has_table = has_own_label && is_block(&sheet->arguments[ARGUMENT_LIMITS]);
    const bool is_named =
        has_table && is_label(row->label) && table_names(faults, sheet, row->label);
    if (end < sheet->count && !is_named &&
        (has_table || (has_own_label && row->label == LABEL_BLANK) ||
         stands_among_words(sheet, first)))
        return end - first;
    if (has_own_label || sheet->layout == LABELS_OMITTED || looks_like_header(sheet, first, end))
        complain_of_years(faults, sheet, row);
    return 0;
}

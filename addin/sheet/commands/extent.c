/* How far a list reaches. Blank rows and repeated headers do not end it, but another table does. */
#include "commands.h"
#include "commands/sample.h"
#include "results/result.h"

#include <stdlib.h>

enum {
    USUAL_COLUMNS = 52, /* A to AZ */
    SPARE_COLUMNS = 10,
    TITLE_ROWS = 10 /* so far below a title, its list may start */
};

/* Whether a cell is one of the headings that the header has for its column, in any of its rows. */
static bool is_heading(const range *table, size_t header, size_t column, cell value) {
    for (size_t row = header - (header > 0); row <= header + 1; row++)
        if (read_alike(value, cell_in(table, row, column)))
            return true;
    return false;
}

/* A repeated header may lack some headings, and have the name of its block in place of one. */
static bool is_repeated(const range *table, size_t header, size_t other) {
    const size_t project = next_figures(table, other);
    size_t same = 0;
    ptrdiff_t over_figures = 0; /* the same headings less the different ones */
    for (size_t column = 0; column < table->columns; column++) {
        const cell heading = heading_of(table, other, column);
        if (is_blank(heading))
            continue;
        const bool is_same = is_heading(table, header, column, heading);
        same += is_same;
        if (is_figure(cell_in(table, project, column)))
            over_figures += is_same ? 1 : -1;
    }
    return over_figures > 0 && (same >= 2 || look_at_row(table, header).filled == 2);
}

static size_t next_table(const range *table, size_t header) {
    size_t next = header;
    do
        next = next_header(table, next_figures(table, next) + 1);
    while (next != NO_ROW && is_repeated(table, header, next));
    return next;
}

/* Titles above the header may be part of the list, so that a list pasted over them is too. */
static size_t first_row(const sheet_sample *sample, size_t header) {
    const size_t top = header - may_hold_headings(&sample->table, header - 1);
    for (size_t row = 0; row < top; row++)
        if (look_at_row(&sample->table, row).filled > 1)
            return top;
    return sample->place.top == 0 ? 0 : top;
}

/* The list takes in the blank rows down to the next table, so that projects typed there join it.
 * The titles that stand on that table's header are no part of it. */
static size_t end_before(const range *table, size_t next) {
    while (next > 0 && look_at_row(table, next - 1).filled > 0 &&
           look_at_row(table, next - 1).figures == 0)
        next--;
    return next;
}

/* Single figures that stand apart under a last row of several totals are a table with no header,
 * such as one of assumptions. Returns its first row, or else `next`. */
static size_t appendix_before(const range *table, size_t header, size_t next) {
    const size_t end = at_most(next, table->rows);
    size_t last = end - 1;
    while (last > header && look_at_row(table, last).figures < 2)
        last--;
    bool is_total = false;
    for (size_t column = 0; last > header && column < table->columns; column++)
        is_total |= summary_word_in(cell_in(table, last, column)) == WORD_TOTAL;
    size_t gap = last;
    while (gap < end && look_at_row(table, gap).filled > 0)
        gap++;
    return is_total ? at_most(next_figures(table, gap), next) : next;
}

/* The header of the table with the first figures from row `top` on, or else of the last table.
 * `next` gets that of the table after it. */
static size_t header_for(const range *table, size_t top, size_t *next) {
    const size_t figures = at_most(next_figures(table, top), table->rows);
    size_t header = next_header(table, 0);
    while (header != NO_ROW && (*next = next_table(table, header)) < figures)
        header = *next;
    return header;
}

static bool stop_at_first(void *is_found, rectangle merged) {
    (void)merged;
    *(bool *)is_found = true;
    return false;
}

/* Whether a column parts two tables. One that is merged into its neighbour does not. */
static bool is_gap(const reference *sheet, const sheet_sample *band, size_t column) {
    for (size_t row = 0; row < band->place.rows; row++)
        if (!is_blank(cell_in(&band->table, row, column)))
            return false;
    bool is_merged = false;
    sheet->access->visit_merged(
        sheet->host, (rectangle){band->place.top, band->place.left + column, band->place.rows, 1},
        stop_at_first, &is_merged);
    return !is_merged;
}

/* The block may be one group of rows, and lack columns that are blank in that group. `band` has
 * the list's rows in the columns around it. */
static void find_columns(const reference *sheet, const sheet_sample *band, rectangle block,
                         rectangle *list) {
    size_t left = block.left - band->place.left;
    size_t end = at_most(left + block.columns, band->place.columns);
    while (left > 0 && !is_gap(sheet, band, left - 1))
        left--;
    while (end < band->place.columns && !is_gap(sheet, band, end))
        end++;
    size_t free_end = end;
    while (free_end < band->place.columns && is_gap(sheet, band, free_end))
        free_end++;
    const size_t roomy = end - left + SPARE_COLUMNS;
    list->left = band->place.left + left;
    list->columns = free_end < band->place.columns
                        ? free_end - left
                        : at_most(roomy > USUAL_COLUMNS ? roomy : USUAL_COLUMNS,
                                  sheet->whole.columns - list->left);
}

/* The columns from the first heading to the first heading of figures. */
static rectangle first_headings(const sheet_sample *sample, size_t header) {
    const range *table = &sample->table;
    const size_t project = next_figures(table, header);
    size_t left = 0;
    while (is_blank(heading_of(table, header, left)))
        left++;
    size_t last = left;
    while (!is_figure(cell_in(table, project, last)))
        last++;
    return (rectangle){.left = sample->place.left + left, .columns = last + 1 - left};
}

static outcome measure(const reference *sheet, const sheet_sample *sample, rectangle block,
                       rectangle *list) {
    const range *table = &sample->table;
    size_t next = NO_ROW;
    const size_t header = header_for(table, block.top - sample->place.top, &next);
    if (header == NO_ROW || sample->place.top + header >= block.top + block.rows + TITLE_ROWS)
        return OUTCOME_BAD_INPUT;
    next = appendix_before(table, header, next);
    const size_t end = next == NO_ROW ? table->rows : end_before(table, next);
    list->top = sample->place.top + first_row(sample, header);
    list->rows = (next == NO_ROW ? sheet->whole.rows : sample->place.top + end) - list->top;
    if (table->columns > block.columns)
        block = first_headings(sample, header);
    const size_t left = block.left - at_most(block.left, USUAL_COLUMNS);
    const rectangle around = {sample->place.top + header, left, end - header,
                              at_most(sheet->used_columns - left, USUAL_COLUMNS + MOST_HEADINGS)};
    sheet_sample band;
    const bool is_read = take_sample(sheet, around, &band);
    if (is_read)
        find_columns(sheet, &band, block, list);
    free(band.cells);
    return is_read ? OUTCOME_ANSWERED : OUTCOME_NO_MEMORY;
}

static outcome find_in_columns(const reference *sheet, rectangle block, size_t left, size_t columns,
                               rectangle *list) {
    const size_t top = block.top - at_most(block.top, SAMPLE_ROWS);
    const size_t end = at_most(block.top + SAMPLE_ROWS, sheet->used_rows);
    sheet_sample sample;
    const outcome verdict =
        take_sample(sheet, (rectangle){top, left, end - top, at_most(columns, MOST_HEADINGS)},
                    &sample)
            ? measure(sheet, &sample, block, list)
            : OUTCOME_NO_MEMORY;
    free(sample.cells);
    return verdict;
}

/* A block with no table in its own columns may be a title, or a column of merged names. The list
 * is then looked for to its right, and last to its left. */
outcome find_list(const reference *sheet, rectangle block, rectangle *list) {
    if (block.top >= sheet->used_rows || block.left >= sheet->used_columns)
        return OUTCOME_BAD_INPUT;
    outcome verdict = find_in_columns(sheet, block, block.left, block.columns, list);
    if (verdict == OUTCOME_BAD_INPUT)
        verdict = find_in_columns(sheet, block, block.left, sheet->used_columns - block.left, list);
    return verdict == OUTCOME_BAD_INPUT
               ? find_in_columns(sheet, block, 0, sheet->used_columns, list)
               : verdict;
}

outcome describe_extent(const language *spoken, const reference *sheet, const reference *list,
                        const list_survey *survey, answer *line) {
    const size_t top = at_most(list->whole.top + list->whole.rows, sheet->used_rows);
    const rectangle below = {top, list->whole.left, at_most(sheet->used_rows - top, SAMPLE_ROWS),
                             survey->columns[survey->count - 1].place + 1 - list->whole.left};
    sheet_sample sample;
    const bool is_read = take_sample(sheet, below, &sample);
    const size_t left_out = is_read ? next_figures(&sample.table, 0) : NO_ROW;
    free(sample.cells);
    message said = {.spoken = spoken};
    say(&said, N_("It takes rows {first} to {last}, under the headings in row {row}."),
        VALUES(a_name(count_cell(survey->header_row + 2)), a_name(count_cell(survey->last_row + 1)),
               a_name(count_cell(survey->header_row + 1))));
    if (left_out != NO_ROW)
        say(&said,
            N_("It leaves out the figures from row {row} on. To take them, change the address."),
            VALUES(a_name(count_cell(top + left_out + 1))));
    return is_read ? answer_line(line, &said) : OUTCOME_NO_MEMORY;
}

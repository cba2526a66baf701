/* How far a list reaches. Blank rows and repeated headers do not end it, but another header does.
 */
#include "commands.h"
#include "commands/sample.h"
#include "text/characters.h"
#include "text/words.h"

#include <stdlib.h>

enum {
    USUAL_COLUMNS = 52, /* A to AZ */
    SPARE_COLUMNS = 10
};

static size_t at_most(size_t count, size_t most) {
    return count < most ? count : most;
}

static bool is_repeated(const sheet_sample *sample, size_t header, size_t other) {
    for (size_t column = 1; column < sample->place.columns; column++)
        if (!read_alike(sampled(sample, header, column), sampled(sample, other, column)))
            return false;
    return true;
}

static size_t next_table(const sheet_sample *sample, size_t header) {
    size_t next = header;
    while (!has_figure(sample, next)) /* a header has figures below it */
        next++;
    do
        next = next_header(sample, next + 1);
    while (next != NO_ROW && is_repeated(sample, header, next));
    return next;
}

/* Titles above the header may be part of the list, so that a list pasted over them is too. */
static size_t first_row(const sheet_sample *sample, size_t header) {
    const bool has_two_rows =
        header > 0 && filled_in(sample, header - 1) > 1 && !has_figure(sample, header - 1);
    const size_t top = header - has_two_rows;
    for (size_t row = 0; row < top; row++)
        if (filled_in(sample, row) > 1)
            return top;
    return sample->place.top == 0 ? 0 : top;
}

/* The list takes in the blank rows down to the next table, so that projects typed there join it.
 * The titles that stand on that table's header are no part of it. */
static size_t end_before(const sheet_sample *sample, size_t next) {
    size_t end = next;
    while (end > 0 && filled_in(sample, end - 1) > 0 && !has_figure(sample, end - 1))
        end--;
    return end;
}

/* The header of the table that the block is part of, or NO_ROW. `next` gets that of the next. */
static size_t header_for(const sheet_sample *sample, rectangle block, size_t *next) {
    const size_t block_top = block.top - sample->place.top;
    size_t header = next_header(sample, 0);
    if (header == NO_ROW || header >= block_top + block.rows)
        return NO_ROW;
    for (*next = next_table(sample, header);
         *next != NO_ROW && end_before(sample, *next) <= block_top;
         *next = next_table(sample, header))
        header = *next;
    return header;
}

static bool is_blank_column(const sheet_sample *sample, size_t column) {
    for (size_t row = 0; row < sample->place.rows; row++)
        if (!is_blank(sampled(sample, row, column)))
            return false;
    return true;
}

/* The block may be one group of rows, and lack columns that are blank in that group. `band` has
 * the list's rows in the columns around it. */
static void find_columns(const sheet_sample *band, rectangle block, size_t sheet_columns,
                         rectangle *list) {
    size_t left = block.left - band->place.left;
    size_t end = at_most(left + block.columns, band->place.columns);
    while (left > 0 && !is_blank_column(band, left - 1))
        left--;
    while (end < band->place.columns && !is_blank_column(band, end))
        end++;
    size_t free_end = end;
    while (free_end < band->place.columns && is_blank_column(band, free_end))
        free_end++;
    const size_t roomy = end - left + SPARE_COLUMNS;
    list->left = band->place.left + left;
    list->columns =
        free_end < band->place.columns
            ? free_end - left
            : at_most(roomy > USUAL_COLUMNS ? roomy : USUAL_COLUMNS, sheet_columns - list->left);
}

static outcome measure(const reference *sheet, const sheet_sample *sample, rectangle block,
                       rectangle *list) {
    size_t next = NO_ROW;
    const size_t header = header_for(sample, block, &next);
    if (header == NO_ROW)
        return OUTCOME_BAD_INPUT;
    const size_t end = next == NO_ROW ? sample->place.rows : end_before(sample, next);
    list->top = sample->place.top + first_row(sample, header);
    list->rows = (next == NO_ROW ? sheet->whole.rows : sample->place.top + end) - list->top;
    const size_t left = block.left - at_most(block.left, USUAL_COLUMNS);
    const rectangle around = {sample->place.top + header, left, end - header,
                              at_most(sheet->used_columns - left, USUAL_COLUMNS + MOST_HEADINGS)};
    sheet_sample band;
    const bool is_read = take_sample(sheet, around, &band);
    if (is_read)
        find_columns(&band, block, sheet->whole.columns, list);
    free(band.cells);
    return is_read ? OUTCOME_ANSWERED : OUTCOME_NO_MEMORY;
}

outcome find_list(const reference *sheet, rectangle block, rectangle *list) {
    if (block.columns < 2 || block.top >= sheet->used_rows || block.left >= sheet->used_columns)
        return OUTCOME_BAD_INPUT;
    const size_t top = block.top - at_most(block.top, SAMPLE_ROWS);
    const size_t end = at_most(block.top + SAMPLE_ROWS, sheet->used_rows);
    const rectangle nearby = {top, block.left, end - top, at_most(block.columns, MOST_HEADINGS)};
    sheet_sample sample;
    const outcome verdict = take_sample(sheet, nearby, &sample)
                                ? measure(sheet, &sample, block, list)
                                : OUTCOME_NO_MEMORY;
    free(sample.cells);
    return verdict;
}

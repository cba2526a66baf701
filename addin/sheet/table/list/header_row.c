#include "table/list/header_row.h"

#include "text/heading.h"

#include <stdlib.h>

enum {
    LONG_GAP = 1000,      /* blank rows under a name, after which no better header is looked for */
    MOST_ROWS_BETWEEN = 8 /* a header and its first figures */
};

typedef struct top_row {
    size_t row;
    size_t width;       /* the filled cells beyond the first, which is all that a title has */
    size_t names;       /* how many of the wanted ones it holds */
    size_t fresh_names; /* those of them that the row just above lacks */
    bool has_figure;
} top_row;

typedef struct header_survey {
    complaint *faults;
    label_set *wanted;
    bool takes_stems;
    size_t *seen; /* per wanted name: the last row that held it, plus one */
    size_t count;
    top_row top[TOP_ROWS];
} header_survey;

static void count_name(void *context, cell value) {
    header_survey *look = context;
    top_row *found = &look->top[look->count];
    const uint32_t name = labels_find(look->wanted, value);
    if (!has_memory(look->faults, name != LABEL_NO_MEMORY) || !is_label(name) ||
        look->seen[name] > found->row)
        return;
    found->names++;
    found->fresh_names += look->seen[name] == 0 || look->seen[name] < found->row;
    look->seen[name] = found->row + 1;
}

row_look look_at_row(const range *table, size_t row) {
    row_look look = {0};
    for (size_t column = 0; column < table->columns; column++) {
        const cell value = cell_in(table, row, column);
        double number = 0;
        const reading verdict = read_number(value, &number);
        const bool is_number = verdict == READ_NUMBER && !is_year(number);
        look.filled += !is_blank(value);
        look.figures += is_number || verdict == READ_AMBIGUOUS;
        look.has_number |= is_number;
    }
    return look;
}

static bool survey_row(header_survey *look, size_t row) {
    const range *table = &look->faults->arguments[TABLE_LIST];
    const row_look seen = look_at_row(table, row);
    if (seen.filled == 0)
        return false;
    look->top[look->count] = (top_row){row, seen.filled - !is_blank(cell_in(table, row, 0)),
                                       .has_figure = seen.has_number};
    for (size_t column = 0; column < table->columns; column++) {
        const cell value = cell_in(table, row, column);
        count_name(look, value);
        if (look->takes_stems)
            visit_stems(value, count_name, look);
    }
    return true;
}

static void survey_top(header_survey *look) {
    look->seen = calloc(look->wanted->count + 1U, sizeof *look->seen);
    look->count = 0;
    size_t end =
        has_memory(look->faults, look->seen != NULL) ? look->faults->arguments[TABLE_LIST].rows : 0;
    bool has_name = false;
    for (size_t row = 0, blanks = 0; row < end && look->count < TOP_ROWS; row++) {
        if (survey_row(look, row)) {
            has_name |= look->top[look->count++].names > 0;
            blanks = 0;
        } else if (++blanks > LONG_GAP && has_name) {
            end = row;
        }
    }
    free(look->seen);
}

/* Where the header would be by the look of the table alone. */
static size_t first_wide_row(const header_survey *look) {
    size_t widest = 0;
    for (size_t i = 0; i < look->count; i++)
        widest = look->top[i].width > widest ? look->top[i].width : widest;
    size_t first = 0;
    while (widest > 0 && 2 * look->top[first].width <= widest)
        first++;
    return first;
}

static bool heads_figures(const header_survey *look, size_t candidate) {
    size_t next = candidate;
    while (next < look->count && !look->top[next].has_figure)
        next++;
    return candidate < next && next < look->count;
}

/* A title may give a column's name a number, as in "Amount, 165". */
static bool is_better(top_row row, top_row other) {
    return row.names > other.names ||
           (row.names > 0 && row.names == other.names && other.has_figure && !row.has_figure);
}

static header_place best_row(const header_survey *look) {
    if (look->count == 0)
        return (header_place){.is_empty = true};
    const size_t wide = first_wide_row(look);
    size_t best = wide;
    for (size_t i = 0; i < look->count; i++)
        if (is_better(look->top[i], look->top[best]))
            best = i;
    /* One name further down may be an item's, as when Where holds what belongs under Is. */
    if (best > wide && look->top[best].names == 1 && !heads_figures(look, best))
        best = wide;
    const top_row found = look->top[best];
    return (header_place){found.row, found.row, found.names, found.has_figure, false};
}

static header_place best_rows(const header_survey *look) {
    header_place best = best_row(look);
    for (size_t i = 1; i < look->count; i++) {
        const top_row upper = look->top[i - 1];
        const top_row lower = look->top[i];
        const size_t names = upper.names + lower.fresh_names;
        if (names > best.names && names > upper.names && names > lower.names &&
            upper.row + 1 == lower.row && !upper.has_figure && heads_figures(look, i))
            best = (header_place){upper.row, lower.row, names, false, false};
    }
    return best;
}

header_place locate_header(complaint *faults, label_set *wanted) {
    header_survey look = {.faults = faults, .wanted = wanted};
    survey_top(&look);
    const header_place plain = best_row(&look);
    if (plain.is_empty || plain.names == wanted->count)
        return plain;
    look.takes_stems = true;
    survey_top(&look);
    return best_rows(&look);
}

bool may_hold_headings(const range *table, size_t row) {
    if (row >= table->rows)
        return false;
    for (size_t column = 0; column < table->columns; column++)
        if (is_stand_in(cell_in(table, row, column)))
            return false;
    const row_look look = look_at_row(table, row);
    return look.filled >= 2 && look.figures == 0;
}

size_t next_figures(const range *table, size_t row) {
    while (row < table->rows && look_at_row(table, row).figures == 0)
        row++;
    return row < table->rows ? row : NO_ROW;
}

cell heading_of(const range *table, size_t header, size_t column) {
    const size_t rows[] = {header, header - 1, header + 1};
    for (size_t i = 0; i < 3; i++)
        if (rows[i] < table->rows && !is_blank(cell_in(table, rows[i], column)) &&
            (i == 0 || may_hold_headings(table, rows[i])))
            return cell_in(table, rows[i], column);
    return (cell){.kind = CELL_EMPTY};
}

/* Grows with the number of the item's figures that have a heading in this row, and then with that
 * of all its headings. It is 0 unless the row is about as wide as the item. A heading that repeats
 * its neighbour names a group of columns, and not one. */
static size_t fit_as_header(const range *table, size_t row, size_t item) {
    if (!may_hold_headings(table, row))
        return 0;
    size_t width = 0;
    size_t headings = 0;
    size_t figures = 0;
    for (size_t column = 0; column < table->columns; column++) {
        const cell own = cell_in(table, row, column);
        const bool is_heading =
            !is_blank(own) && (column == 0 || !read_alike(own, cell_in(table, row, column - 1)));
        width += !is_blank(heading_of(table, row, column));
        headings += is_heading;
        figures += is_heading && is_figure(cell_in(table, item, column));
    }
    return figures > 0 && 2 * width > look_at_row(table, item).filled
               ? figures * table->columns + headings
               : 0;
}

/* Of two rows that fit alike, the second describes the first if it touches it. Once a table has
 * begun, words right under an item are an item too. */
size_t next_header(const range *table, size_t row) {
    const bool has_begun = row > 0;
    for (size_t item; (item = next_figures(table, row)) != NO_ROW; row = item + 1) {
        size_t best = NO_ROW;
        size_t best_fit = 0;
        for (row = item - row > MOST_ROWS_BETWEEN ? item - MOST_ROWS_BETWEEN : row; row < item;
             row++) {
            const row_look above = row > 0 ? look_at_row(table, row - 1) : (row_look){0};
            const size_t fit = has_begun && above.figures > 0 && above.filled > 2
                                   ? 0
                                   : fit_as_header(table, row, item);
            if (fit > best_fit || (fit > 0 && fit == best_fit && above.filled < 2)) {
                best = row;
                best_fit = fit;
            }
        }
        if (best != NO_ROW)
            return best;
    }
    return NO_ROW;
}

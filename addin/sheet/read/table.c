/* bi as a table of labels and minimums. */
#include "read/model.h"
#include "read/range.h"

#include <stdlib.h>

typedef struct table {
    const range *cells;
    size_t entry_count;
    size_t entry_stride;   /* from one label to the next */
    size_t minimum_offset; /* from a label to its minimum */
} table;

static table by_columns(const range *cells) {
    return (table){cells, cells->rows, 2, 1};
}

static table by_rows(const range *cells) {
    return (table){cells, cells->columns, 1, cells->columns};
}

static cell label_at(table layout, size_t entry) {
    return cell_of(layout.cells, entry * layout.entry_stride);
}

static reading minimum_at(table layout, size_t entry) {
    double unused;
    return read_number(cell_of(layout.cells, entry * layout.entry_stride + layout.minimum_offset),
                       &unused);
}

static uint32_t division_at(model *read, table layout, size_t entry) {
    return find_division(read, label_at(layout, entry));
}

/* How many of the items' divisions a 2 by 2 table names beside something that can be a minimum. */
static uint32_t count_matches(model *read, table layout) {
    uint32_t matches = 0;
    uint32_t previous = LABEL_UNKNOWN;
    for (size_t entry = 0; entry < 2; entry++) {
        const uint32_t division = division_at(read, layout, entry);
        matches +=
            is_label(division) && division != previous && minimum_at(layout, entry) != READ_WORDS;
        previous = division;
    }
    return matches;
}

static table choose_layout(model *read, const range *cells) {
    if (cells->columns != 2)
        return by_rows(cells);
    if (cells->rows == 2 &&
        count_matches(read, by_rows(cells)) > count_matches(read, by_columns(cells)))
        return by_rows(cells);
    return by_columns(cells);
}

/* The first entry below the header, and below any title above that. */
static size_t skip_headings(model *read, table layout) {
    size_t first = 0;
    for (size_t entry = 0; entry < layout.entry_count; entry++) {
        const reading minimum = minimum_at(layout, entry);
        if ((minimum != READ_BLANK && minimum != READ_WORDS) ||
            is_label(division_at(read, layout, entry)))
            break;
        if (minimum == READ_WORDS)
            first = entry + 1;
    }
    return first;
}

/* Returns the entry's division, if it is a sound one. */
static uint32_t read_entry(model *read, table layout, size_t entry, const bool *is_listed) {
    const size_t position = entry * layout.entry_stride;
    const cell written = label_at(layout, entry);
    double minimum = 0;
    const reading verdict = read_optional(&read->faults, ARGUMENT_MINIMUMS,
                                          position + layout.minimum_offset, read_number, &minimum);
    const uint32_t division = labels_add(&read->divisions, written, position);
    if (!has_memory(&read->faults, division != LABEL_NO_MEMORY))
        return division;
    if (division == LABEL_ERROR)
        complain_of_number(&read->faults, ARGUMENT_MINIMUMS, position, READ_ERROR);
    if (division == LABEL_BLANK && verdict == READ_NUMBER)
        complain(&read->faults, ARGUMENT_MINIMUMS, position,
                 "the minimum {} has no division. Type its name, or leave the row out.",
                 VALUES(number_cell(minimum)));
    if (!is_label(division))
        return division;
    if (is_listed[division]) {
        complain(&read->faults, ARGUMENT_MINIMUMS, position,
                 "division {} is listed twice. Keep one of the two.", VALUES(written));
        return LABEL_UNKNOWN;
    }
    read->minimum[division] = minimum;
    read->divisions.labels[division].written = written;
    return division;
}

static void complain_of_unlisted(model *read, const bool *is_listed) {
    for (size_t item = 0; item < read->item_count; item++) {
        if (is_listed[read->division[item]])
            continue;
        const size_t position = label_position(read->arguments, read->position[item]);
        complain(&read->faults, ARGUMENT_DIVISION, position,
                 "{} is not among the divisions in bi (names first, then minimums). Mend the "
                 "spelling, add "
                 "it there, or leave out a subtotal row.",
                 VALUES(cell_of(&read->arguments[ARGUMENT_DIVISION], position)));
    }
}

void read_table(model *read) {
    const table layout = choose_layout(read, &read->arguments[ARGUMENT_MINIMUMS]);
    const size_t first = skip_headings(read, layout);
    bool *is_listed = calloc(read->staffed_count + layout.entry_count, sizeof *is_listed);
    if (has_memory(&read->faults, is_listed != NULL) &&
        reserve_minimums(read, layout.entry_count)) {
        size_t listed_count = 0;
        for (size_t entry = first; entry < layout.entry_count; entry++) {
            const uint32_t division = read_entry(read, layout, entry, is_listed);
            if (is_label(division)) {
                is_listed[division] = true;
                read->listed[listed_count++] = division;
            }
        }
        if (listed_count < read->divisions.count)
            complain_of_unlisted(read, is_listed);
    }
    free(is_listed);
}

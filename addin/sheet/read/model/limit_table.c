#include "read/model/limit_table.h"

#include "read/model/layout.h"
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

static uint32_t division_at(complaint *faults, division_list *divisions, table layout,
                            size_t entry) {
    return find_division(faults, divisions, label_at(layout, entry));
}

/* How many of the items' divisions a 2 by 2 table names beside something that can be a minimum. */
static uint32_t count_matches(complaint *faults, division_list *divisions, table layout) {
    uint32_t matches = 0;
    uint32_t previous = LABEL_UNKNOWN;
    for (size_t entry = 0; entry < 2; entry++) {
        const uint32_t division = division_at(faults, divisions, layout, entry);
        matches +=
            is_label(division) && division != previous && minimum_at(layout, entry) != READ_WORDS;
        previous = division;
    }
    return matches;
}

static table choose_layout(complaint *faults, division_list *divisions, const range *cells) {
    if (cells->columns != 2)
        return by_rows(cells);
    if (cells->rows == 2 && count_matches(faults, divisions, by_rows(cells)) >
                                count_matches(faults, divisions, by_columns(cells)))
        return by_rows(cells);
    return by_columns(cells);
}

/* The first entry below the header, and below any title above that. */
static size_t skip_headings(complaint *faults, division_list *divisions, table layout) {
    size_t first = 0;
    for (size_t entry = 0; entry < layout.entry_count; entry++) {
        const reading minimum = minimum_at(layout, entry);
        if ((minimum != READ_BLANK && minimum != READ_WORDS) ||
            is_label(division_at(faults, divisions, layout, entry)))
            break;
        if (minimum == READ_WORDS)
            first = entry + 1;
    }
    return first;
}

/* Returns the entry's division, if it is a sound one. */
static uint32_t read_entry(complaint *faults, division_list *divisions, table layout, size_t entry,
                           const bool *is_listed) {
    const size_t position = entry * layout.entry_stride;
    const cell written = label_at(layout, entry);
    double minimum = 0;
    const reading verdict = read_optional(faults, ARGUMENT_MINIMUMS,
                                          position + layout.minimum_offset, read_number, &minimum);
    const uint32_t division = labels_add(&divisions->names, written, position);
    if (!has_memory(faults, division != LABEL_NO_MEMORY))
        return division;
    if (division == LABEL_ERROR)
        complain_of_number(faults, ARGUMENT_MINIMUMS, position, READ_ERROR);
    if (division == LABEL_BLANK && verdict == READ_NUMBER)
        complain(faults, ARGUMENT_MINIMUMS, position,
                 "the minimum {} has no division. Type its name, or leave the row out.",
                 VALUES(number_cell(minimum)));
    if (!is_label(division))
        return division;
    if (is_listed[division]) {
        complain(faults, ARGUMENT_MINIMUMS, position,
                 "division {} is listed twice. Keep one of the two.", VALUES(written));
        return LABEL_UNKNOWN;
    }
    divisions->limit[division] = minimum;
    divisions->names.labels[division].written = written;
    return division;
}

static void complain_of_unlisted(complaint *faults, const item_list *items, const bool *is_listed) {
    for (size_t item = 0; item < items->count; item++) {
        if (is_listed[items->division[item]])
            continue;
        const size_t position =
            label_position(labelling_of(faults->arguments), &faults->arguments[ARGUMENT_COSTS],
                           items->position[item]);
        complain(faults, ARGUMENT_DIVISION, position,
                 "{} is not among the divisions in bi (names first, then minimums). Mend the "
                 "spelling, add "
                 "it there, or leave out a subtotal row.",
                 VALUES(cell_of(&faults->arguments[ARGUMENT_DIVISION], position)));
    }
}

void read_limit_table(complaint *faults, const item_list *items, division_list *divisions) {
    const table layout = choose_layout(faults, divisions, &faults->arguments[ARGUMENT_MINIMUMS]);
    const size_t first = skip_headings(faults, divisions, layout);
    bool *is_listed = calloc(divisions->staffed_count + layout.entry_count, sizeof *is_listed);
    if (has_memory(faults, is_listed != NULL) &&
        reserve_limits(faults, divisions, layout.entry_count)) {
        size_t listed_count = 0;
        for (size_t entry = first; entry < layout.entry_count; entry++) {
            const uint32_t division = read_entry(faults, divisions, layout, entry, is_listed);
            if (is_label(division)) {
                is_listed[division] = true;
                divisions->listed[listed_count++] = division;
            }
        }
        if (listed_count < divisions->names.count)
            complain_of_unlisted(faults, items, is_listed);
    }
    free(is_listed);
}

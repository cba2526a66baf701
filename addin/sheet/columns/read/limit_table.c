#include "columns/read/limit_table.h"

#include "cells/range.h"
#include "cells/sums.h"
#include "text/characters.h"
#include "text/heading.h"
#include "text/words.h"

#include <stdlib.h>

/* One way to read the range: down two columns, or along two rows. */
typedef struct table {
    complaint *faults;
    const limit_kind *kind;
    division_list *divisions;
    size_t entry_count;
    size_t entry_stride; /* from one label to the next */
    size_t limit_offset; /* from a label to its limit */
} table;

static const range *cells_of(const table *layout) {
    return &layout->faults->arguments[ARGUMENT_LIMITS];
}

static cell label_at(const table *layout, size_t entry) {
    return cell_of(cells_of(layout), entry * layout->entry_stride);
}

static cell limit_cell(const table *layout, size_t entry) {
    return cell_of(cells_of(layout), entry * layout->entry_stride + layout->limit_offset);
}

static reading limit_at(const table *layout, size_t entry, double *limit) {
    return read_amount(limit_cell(layout, entry), limit);
}

static bool names_items(const table *layout, size_t entry) {
    return find_division(layout->faults, layout->divisions, label_at(layout, entry)) <
           layout->divisions->staffed_count;
}

/* How many of the items' divisions the table names beside something that can be a limit. */
static size_t count_matches(const table *layout) {
    size_t matches = 0;
    uint32_t previous = LABEL_UNKNOWN;
    for (size_t entry = 0; entry < layout->entry_count; entry++) {
        const uint32_t division =
            find_division(layout->faults, layout->divisions, label_at(layout, entry));
        double unused;
        matches += is_label(division) && division != previous &&
                   limit_at(layout, entry, &unused) != READ_WORDS;
        previous = division;
    }
    return matches;
}

void complain_of_table_shape(complaint *faults) {
    const range *cells = &faults->arguments[ARGUMENT_LIMITS];
    complain(faults, ARGUMENT_LIMITS, WHOLE_ARGUMENT,
             N_("The range is {rows} by {columns} cells. Select two columns or two rows: the names "
                "of the divisions, and then their limits."),
             VALUES(a_count(cells->rows), a_count(cells->columns)));
}

static bool names_no_items(const table *layout) {
    size_t entry = 0;
    while (entry < layout->entry_count && !names_items(layout, entry))
        entry++;
    return entry == layout->entry_count;
}

static bool has_names_second(const table *layout) {
    for (size_t entry = 0; entry < layout->entry_count; entry++) {
        double unused;
        if (limit_at(layout, entry, &unused) == READ_WORDS &&
            is_label(find_division(layout->faults, layout->divisions, limit_cell(layout, entry))))
            return true;
    }
    return false;
}

/* The names may also run the way in which the range is more than two wide, or come second. Read as
 * usual, such a table would have a sound cell blamed. */
static table choose_layout(complaint *faults, const limit_kind *kind, division_list *divisions) {
    const range *cells = &faults->arguments[ARGUMENT_LIMITS];
    const table down = {faults, kind, divisions, cells->rows, cells->columns, 1};
    const table across = {faults, kind, divisions, cells->columns, 1, cells->columns};
    const table *usual = cells->columns == 2 ? &down : &across;
    const table *other = cells->columns == 2 ? &across : &down;
    const size_t other_matches = is_block(cells) ? count_matches(other) : 0;
    if (other_matches > 0 && other_matches > count_matches(usual)) {
        if (cell_count(cells) == 4)
            return *other;
        complain_of_table_shape(faults);
    } else if (names_no_items(usual) && has_names_second(usual)) {
        complain(faults, ARGUMENT_LIMITS, WHOLE_ARGUMENT,
                 N_("The names come second. Put the names of the divisions first, and then their "
                    "limits."),
                 NULL);
    }
    return *usual;
}

/* The first entry below the header, and below any title above that. */
static size_t skip_headings(const table *layout) {
    size_t first = 0;
    for (size_t entry = 0; entry < layout->entry_count && !names_items(layout, entry); entry++) {
        double limit;
        const reading verdict = limit_at(layout, entry, &limit);
        if (verdict == READ_WORDS || (verdict == READ_NUMBER && is_year(limit) &&
                                      (first == 0 || is_blank(label_at(layout, entry)))))
            first = entry + 1;
        else if (verdict != READ_BLANK)
            break;
    }
    return first;
}

static bool is_blank_entry(const table *layout, size_t entry) {
    const cell name = label_at(layout, entry);
    return is_blank_or_dash(limit_cell(layout, entry)) &&
           (is_blank(name) || (is_dash(name) && !names_items(layout, entry)));
}

static bool repeats_header(const table *layout, size_t entry, size_t first) {
    return first > 0 && read_alike(limit_cell(layout, entry), limit_cell(layout, first - 1)) &&
           read_alike(label_at(layout, entry), label_at(layout, first - 1));
}

/* The last row need not add up: it may hold the total to deliver, or the budget. */
static bool is_total(const table *layout, size_t entry, bool is_last, running_sums *above) {
    const bool is_text = limit_cell(layout, entry).kind == CELL_TEXT;
    double limit = NAN;
    if (limit_at(layout, entry, &limit) != READ_NUMBER)
        limit = NAN;
    const cell name = label_at(layout, entry);
    const size_t added = sums_match(above, &limit);
    const bool is_named_so = is_blank(name) ? is_last || added >= 2
                                            : (is_last || added >= 1) && has_word_for_total(name) &&
                                                  !names_items(layout, entry);
    if (is_named_so)
        sums_add_total(above, &limit);
    else
        sums_add_item(above, &limit, &is_text);
    return is_named_so;
}

static void read_entry(const table *layout, size_t entry, bool *is_listed) {
    complaint *faults = layout->faults;
    const size_t position = entry * layout->entry_stride;
    const cell written = label_at(layout, entry);
    double limit = layout->kind->if_blank;
    const reading verdict = read_optional(faults, ARGUMENT_LIMITS, position + layout->limit_offset,
                                          layout->kind->read, &limit);
    const uint32_t division = labels_add(&layout->divisions->names, written, position);
    has_memory(faults, division != LABEL_NO_MEMORY);
    if (division == LABEL_ERROR)
        complain_of_number(faults, ARGUMENT_LIMITS, position, READ_ERROR);
    if (division == LABEL_BLANK && verdict == READ_NUMBER)
        complain(faults, ARGUMENT_LIMITS, position,
                 N_("The limit {limit} has no division. Type its name, or leave the row out."),
                 VALUES(an_amount(limit)));
    if (!is_label(division))
        return;
    if (is_listed[division]) {
        complain(faults, ARGUMENT_LIMITS, position,
                 N_("Division {name} is listed twice. Keep one of the two."),
                 VALUES(a_name(written)));
        return;
    }
    is_listed[division] = true;
    set_limit(layout->divisions, division, limit);
    layout->divisions->names.labels[division].written = written;
}

bool *read_limit_table(complaint *faults, const limit_kind *kind, division_list *divisions) {
    const table layout = choose_layout(faults, kind, divisions);
    const size_t first = skip_headings(&layout);
    size_t end = layout.entry_count;
    while (end > first && is_blank_entry(&layout, end - 1))
        end--;
    bool *is_listed = calloc(divisions->staffed_count + end, sizeof *is_listed);
    running_sums above;
    if (has_memory(faults, sums_start(&above, 1) && is_listed) && is_clean(faults) &&
        reserve_limits(faults, kind, divisions, end)) {
        for (size_t entry = first; entry < end; entry++) {
            if (is_blank_entry(&layout, entry) || repeats_header(&layout, entry, first))
                continue;
            if (is_total(&layout, entry, entry + 1 == end, &above))
                divisions->totals_skipped++;
            else
                read_entry(&layout, entry, is_listed);
        }
    }
    sums_release(&above);
    return is_listed;
}

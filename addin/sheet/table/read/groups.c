#include "table/read/groups.h"

#include "text/heading.h"

#include <stdlib.h>

/* How the values are written down the column. */
typedef struct pattern {
    size_t on_items;
    size_t on_headings;
    size_t dashes;
    size_t blanks;      /* items without a value, below one */
    size_t first_blank; /* its row */
    size_t blank_runs;
    bool starts_blank; /* the first item has no value, nor one above it */
} pattern;

static pattern survey(const range *table, const item_rows *items, size_t column) {
    pattern seen = {0};
    size_t lender = 0; /* the count of values at the latest blank */
    for (size_t row = items->header; row < items->end; row++) {
        const cell value = cell_in(table, row, column);
        if (items->kind[row] == ROW_NO_FIGURES)
            seen.on_headings += !is_blank_or_dash(value);
        else if (items->kind[row] != ROW_ITEM)
            continue;
        else if (is_dash(value))
            seen.dashes++;
        else if (!is_blank(value))
            seen.on_items++;
        else if (seen.on_items + seen.on_headings == 0)
            seen.starts_blank = true;
        else {
            if (seen.blanks++ == 0)
                seen.first_blank = row;
            seen.blank_runs += lender != seen.on_items + seen.on_headings;
            lender = seen.on_items + seen.on_headings;
        }
    }
    return seen;
}

/* "tbd" in a row that is ruled out makes no group, whose minimum could never be met. */
static bool is_placeholder(const quantities *bounds, size_t item, cell value) {
    return bounds->upper[item] == 0 && is_stand_in(value) && !is_dash(value);
}

/* Other items may have made it a group all the same, as with "none". */
static void place_placeholders(grouping *groups, complaint *faults, const item_rows *items,
                               quantities *bounds, size_t column, uint32_t *group) {
    for (size_t item = 0; item < items->count && is_clean(faults); item++) {
        const cell value = cell_in(&faults->arguments[CHOICE_TABLE], items->row[item], column);
        if (!is_placeholder(bounds, item, value))
            continue;
        const uint32_t found = labels_find(&groups->values, value);
        if (is_label(found))
            group[item] = found;
        else if (has_memory(faults, found != LABEL_NO_MEMORY))
            excuse(bounds, item);
    }
}

/* Writes each item's value, or NONE, into `group`. */
static void assign(grouping *groups, complaint *faults, const item_rows *items, quantities *bounds,
                   size_t column, bool from_headings, uint32_t *group) {
    const range *table = &faults->arguments[CHOICE_TABLE];
    cell heading = {.kind = CELL_EMPTY};
    size_t item = 0;
    for (size_t row = items->header; row < items->end && faults->verdict != OUTCOME_NO_MEMORY;
         row++) {
        cell value = cell_in(table, row, column);
        if (from_headings && items->kind[row] == ROW_NO_FIGURES && !is_blank(value))
            heading = value;
        if (items->kind[row] != ROW_ITEM)
            continue;
        if (is_blank(value))
            value = heading;
        const uint32_t found = is_dash(value) || is_placeholder(bounds, item, value)
                                   ? LABEL_BLANK
                                   : labels_add(&groups->values, value, row);
        has_memory(faults, found != LABEL_NO_MEMORY);
        if (found == LABEL_ERROR && !excuse(bounds, item))
            complain_of_number(faults, CHOICE_TABLE, row * table->columns + column, READ_ERROR);
        group[item++] = is_label(found) ? found : NONE;
    }
}

/* A counting sort, which keeps each group's items in the table's order. */
static bool gather(grouping *groups, const uint32_t *group, size_t item_count) {
    groups->start = calloc(groups->values.count + 2U, sizeof *groups->start);
    groups->members = calloc(item_count, sizeof *groups->members);
    if (!groups->start || !groups->members)
        return false;
    for (size_t item = 0; item < item_count; item++)
        if (group[item] != NONE)
            groups->start[group[item] + 2]++;
    for (uint32_t value = 0; value < groups->values.count; value++)
        groups->start[value + 2] += groups->start[value + 1];
    for (uint32_t item = 0; item < item_count; item++)
        if (group[item] != NONE)
            groups->members[groups->start[group[item] + 1]++] = item;
    return true;
}

/* A blank is in no group. But merged cells arrive as blanks too, and mean the value above. */
static void review_blanks(const grouping *groups, complaint *faults, message *notes, pattern seen,
                          cell name, size_t column) {
    if (seen.blanks < 2 || seen.starts_blank || seen.dashes > 0)
        return;
    if (groups->values.count == seen.on_items && seen.blank_runs >= 2 && seen.blanks >= 3)
        complain(faults, CHOICE_TABLE,
                 seen.first_blank * faults->arguments[CHOICE_TABLE].columns + column,
                 "each {#} is written only once, as in merged cells, so a blank may mean the one "
                 "above or none. Type it in every row, or a dash for an item in no group.",
                 VALUES(name));
    else
        say(notes,
            " Note: {} items have no {#} and are in no group, the first in row {#}. A merged cell "
            "counts only for its first row.",
            VALUES(count_cell(seen.blanks), name, count_cell(seen.first_blank + 1)));
}

void read_groups(grouping *groups, complaint *faults, message *notes, const item_rows *items,
                 quantities *bounds, uint32_t column) {
    const range *table = &faults->arguments[CHOICE_TABLE];
    const cell name = cell_in(table, items->header, column);
    const pattern seen = survey(table, items, column);
    const bool from_headings = seen.on_items == 0;
    uint32_t *group = calloc(items->count, sizeof *group);
    if (has_memory(faults, group != NULL)) {
        assign(groups, faults, items, bounds, column, from_headings, group);
        place_placeholders(groups, faults, items, bounds, column, group);
    }
    if (group && is_clean(faults))
        has_memory(faults, gather(groups, group, items->count));
    free(group);
    if (groups->values.count == 0)
        say(notes, " Note: no item has a {#}, so the rules on it limit nothing.", VALUES(name));
    else if (from_headings)
        say(notes, " Note: the labels under {#} are filled down from the headings.", VALUES(name));
    else
        review_blanks(groups, faults, notes, seen, name, column);
}

void grouping_release(grouping *groups) {
    labels_release(&groups->values);
    free(groups->start);
    free(groups->members);
}

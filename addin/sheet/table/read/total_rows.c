#include "table/read/total_rows.h"

#include "cells/labels.h"

#include <stdlib.h>

enum {
    BEYOND_CHANCE = 3, /* items; that one figure alone is the sum of fewer may be an accident */
    PROBED_COLUMNS = 8
};

/* Rows of one sort: how many, and the first. */
typedef struct sighting {
    size_t count;
    size_t first;
} sighting;

struct total_watch {
    complaint *faults;
    const range *table;
    row_sources from;
    addend *probe;
    running_sums above;
    running_sums since_heading;
    size_t item_count;
    uint32_t *item_row;
    size_t last_heading;
    sighting skipped;
    sighting worded;  /* items with a word for a total in their name */
    sighting summing; /* items that add up others, and hardly by chance */

    /* The words for a total that items carry, each at the position of its column. Only the items
     * before `words_end` have been looked at, since most tables never need it. */
    label_set item_words;
    size_t words_end;

    /* The same sums as if a row that adds up its group under the group's name were its subtotal. */
    running_sums by_group;
    sighting namesakes; /* such rows, if they add up two items or more */
    size_t since_namesake;
};

static void sight(sighting *seen, size_t row) {
    if (seen->count++ == 0)
        seen->first = row;
}

total_watch *totals_new(complaint *faults, size_t columns, row_sources from) {
    total_watch *watch = calloc(1, sizeof *watch);
    if (!watch)
        return NULL;
    watch->faults = faults;
    watch->table = &faults->arguments[CHOICE_TABLE];
    watch->from = from;
    watch->probe = calloc(columns + 1, sizeof *watch->probe);
    watch->item_row = malloc(watch->table->rows * sizeof *watch->item_row);
    if (watch->probe && watch->item_row && sums_start(&watch->above, columns) &&
        sums_start(&watch->since_heading, columns) && sums_start(&watch->by_group, columns))
        return watch;
    totals_free(watch);
    return NULL;
}

void totals_free(total_watch *watch) {
    if (!watch)
        return;
    free(watch->probe);
    free(watch->item_row);
    sums_release(&watch->above);
    sums_release(&watch->since_heading);
    sums_release(&watch->by_group);
    labels_release(&watch->item_words);
    free(watch);
}

bool totals_rules_out(const total_watch *watch, size_t row) {
    return (watch->from.known && watch->from.known[row] & KNOWN_RULED_OUT) ||
           rules_out(field_cell(watch->from.upper, row));
}

void totals_skip(total_watch *watch, size_t row, const addend *addends) {
    sight(&watch->skipped, row);
    sums_add_total(&watch->above, addends);
    sums_add_total(&watch->by_group, addends);
    sums_clear(&watch->since_heading);
}

void totals_pass_heading(total_watch *watch, size_t row) {
    if (!is_blank(cell_in(watch->table, row, watch->from.name_column)))
        watch->last_heading = row;
    if (watch->since_heading.items[0] > 0)
        sums_clear(&watch->since_heading);
}

static void gather_item_words(total_watch *watch) {
    for (; watch->words_end < watch->item_count; watch->words_end++)
        for (size_t column = 0; column < watch->table->columns; column++) {
            const cell value = cell_in(watch->table, watch->item_row[watch->words_end], column);
            if (has_word_for_total(value))
                has_memory(watch->faults,
                           labels_add(&watch->item_words, value, column) != LABEL_NO_MEMORY);
        }
}

/* Total is also a supplier. A word that an item above has in the same column marks no total. */
static bool is_marked(total_watch *watch, size_t row) {
    for (size_t column = 0; column < watch->table->columns; column++) {
        const cell value = cell_in(watch->table, row, column);
        if (!has_word_for_total(value))
            continue;
        gather_item_words(watch);
        const uint32_t word = labels_find(&watch->item_words, value);
        has_memory(watch->faults, word != LABEL_NO_MEMORY);
        if (!is_label(word) || watch->item_words.labels[word].position != column)
            return true;
    }
    return false;
}

/* Whether the row ends a group and is named after it: like a cell of the item above, or like the
 * heading. */
static bool is_namesake(const total_watch *watch, size_t row) {
    const range *table = watch->table;
    const cell name = cell_in(table, row, watch->from.name_column);
    if (is_blank(name) || (row + 1 < table->rows &&
                           read_alike(name, cell_in(table, row + 1, watch->from.name_column))))
        return false;
    for (size_t column = 0; column < table->columns; column++)
        if (read_alike(name, cell_in(table, watch->item_row[watch->item_count - 1], column)))
            return true;
    return watch->last_heading > 0 &&
           read_alike(name, cell_in(table, watch->last_heading, watch->from.name_column));
}

static void follow_groups(total_watch *watch, size_t row, const addend *addends, bool is_worded) {
    const size_t items = sums_match(&watch->by_group, addends);
    const bool ends_group = items > 0 && (is_worded || is_namesake(watch, row));
    if (items >= BEYOND_CHANCE || (items > 1 && ends_group))
        sight(&watch->summing, row);
    if (ends_group) {
        if (items > 1)
            sight(&watch->namesakes, row);
        sums_add_total(&watch->by_group, addends);
        watch->since_namesake = 0;
    } else {
        sums_add_item(&watch->by_group, addends);
        watch->since_namesake++;
    }
}

/* A row of totals may hold an average beside its sums. */
static bool partly_adds_up(total_watch *watch, const addend *addends) {
    const size_t columns = watch->above.columns;
    for (size_t kept = 0; kept < columns && kept < PROBED_COLUMNS; kept++) {
        for (size_t column = 0; column < columns; column++)
            watch->probe[column] = column == kept ? addends[kept] : (addend){NAN, false};
        if (addends[kept].number != 0 && sums_match(&watch->above, watch->probe) >= BEYOND_CHANCE)
            return true;
    }
    return false;
}

static void review_item(total_watch *watch, size_t row, const addend *addends) {
    const cell name = cell_in(watch->table, row, watch->from.name_column);
    const bool is_worded = has_word_for_total(name);
    if (is_worded)
        sight(&watch->worded, row);
    if (is_worded && partly_adds_up(watch, addends) && is_marked(watch, row))
        complain(watch->faults, CHOICE_TABLE, row * watch->table->columns + watch->from.name_column,
                 "{#} looks like a row of totals, but only some of its figures add up the items "
                 "above. Leave it out or rule it out, or rename it if it is an item.",
                 VALUES(name));
    follow_groups(watch, row, addends, is_worded);
}

/* A row that is ruled out raises no doubts. If it adds up, the totals below may leave it out. */
static void add_item(total_watch *watch, size_t row, const addend *addends) {
    if (!totals_rules_out(watch, row))
        review_item(watch, row, addends);
    else if (sums_match(&watch->by_group, addends) > 1)
        sums_add_total(&watch->by_group, addends);
    else
        sums_add_item(&watch->by_group, addends);
    sums_add_item(&watch->above, addends);
    sums_add_item(&watch->since_heading, addends);
    watch->item_row[watch->item_count++] = (uint32_t)row;
}

/* The subtotal of a group without items. */
static bool adds_up_nothing(const total_watch *watch, const addend *addends) {
    for (size_t column = 0; column < watch->above.columns; column++)
        if (addends[column].number != 0)
            return false;
    return watch->skipped.count > 0 && watch->above.items[0] == 0;
}

bool is_row_of_totals(total_watch *watch, size_t row, const addend *addends) {
    const size_t added = sums_match(&watch->above, addends);
    const bool adds_up = added > 0 || sums_match(&watch->since_heading, addends) > 1 ||
                         sums_match(&watch->by_group, addends) > 1 ||
                         adds_up_nothing(watch, addends);
    if ((added > 1 && is_blank_or_dash(cell_in(watch->table, row, watch->from.name_column))) ||
        (adds_up && is_marked(watch, row))) {
        totals_skip(watch, row, addends);
        return true;
    }
    add_item(watch, row, addends);
    return false;
}

/* If it is the sum of the others, all together are twice as much. */
static bool is_total_on_top(total_watch *watch, size_t first_row, addend *addends) {
    for (size_t column = 0; column < watch->above.columns; column++)
        addends[column].number *= 2;
    return watch->worded.count > 0 && watch->worded.first == first_row &&
           watch->item_count > BEYOND_CHANCE &&
           sums_match(&watch->above, addends) == watch->item_count;
}

void totals_conclude(total_watch *watch, message *notes, size_t first_row, addend *addends) {
    const range *table = watch->table;
    const size_t namesake = watch->namesakes.first;
    if (watch->namesakes.count > 1 && watch->since_namesake == 0)
        complain(watch->faults, CHOICE_TABLE, namesake * table->columns + watch->from.name_column,
                 "{#} adds up the items above it, and every group ends in such a row. If they are "
                 "subtotals, write Total in them. If they are items, give them names of their own.",
                 VALUES(cell_in(table, namesake, watch->from.name_column)));
    if (is_total_on_top(watch, first_row, addends))
        complain(watch->faults, CHOICE_TABLE, first_row * table->columns + watch->from.name_column,
                 "{#} adds up the items below it. Move it under them, or rename it if it is an "
                 "item.",
                 VALUES(cell_in(table, first_row, watch->from.name_column)));
    if (watch->skipped.count > 0)
        say(notes,
            watch->skipped.count == 1 ? " Note: {} row of totals is skipped, row {#}."
                                      : " Note: {} rows of totals are skipped, from row {#}.",
            VALUES(count_cell(watch->skipped.count),
                   row_number(watch->faults, CHOICE_TABLE, watch->skipped.first)));
    if (watch->worded.count > 0)
        say(notes, " Note: {#} in row {#} is planned as an item, not skipped as a total.",
            VALUES(cell_in(table, watch->worded.first, watch->from.name_column),
                   row_number(watch->faults, CHOICE_TABLE, watch->worded.first)));
    else if (watch->summing.count > 0)
        say(notes, " Note: row {#} adds up the items above it, but is planned as an item.",
            VALUES(row_number(watch->faults, CHOICE_TABLE, watch->summing.first)));
}

#include "columns/answer/summary.h"

#include "cells/lists.h"
#include "cells/range.h"
#include "text/heading.h"
#include "text/words.h"

void say_counts(model *read) {
    const range *costs = &read->faults.arguments[ARGUMENT_COSTS];
    const filling skipped = a_count(cell_count(costs) - read->items.count);
    say(&read->faults.line, N_("OK: {items} in {divisions}, {skipped} skipped."),
        VALUES(
            a_phrase(PLURAL("{count} item", "{count} items"), VALUES(a_count(read->items.count))),
            a_phrase(PLURAL("{count} division", "{count} divisions"),
                     VALUES(a_count(read->divisions.listed_count))),
            a_phrase(costs->columns == 1 ? PLURAL("{count} row", "{count} rows")
                                         : PLURAL("{count} cell", "{count} cells"),
                     &skipped)));
}

void say_no_whole_share(model *read, size_t item) {
    say_place(&read->faults, ARGUMENT_LOWER, read->items.position[item]);
    say(&read->faults.line,
        N_("Bounds of {lower} and {upper} allow neither 0 nor 1. Widen one of them."),
        VALUES(an_amount(read->bounds.lower[item]), an_amount(read->bounds.upper[item])));
}

/* Shares of 1 beside items that are mostly larger, or parts of 100 beside a far larger total. */
static bool look_like_percentages(const model *read) {
    double largest = 0;
    double sum = 0;
    for (size_t division = 0; division < read->divisions.names.count; division++)
        if (isfinite(read->divisions.limit[division])) {
            largest = fmax(largest, read->divisions.limit[division]);
            sum += read->divisions.limit[division];
        }
    if (largest > 1)
        return largest < 100 && fabs(sum - 100) < 1e-9 && read->targets[0] >= 1000;
    const double *amounts = amounts_of(&read->items, read->list->limits->is_on_costs);
    size_t larger = 0;
    for (size_t item = 0; item < read->items.count; item++)
        larger += amounts[item] >= 1;
    return largest > 0 && largest < 1 && 2 * larger > read->items.count;
}

static void note_limits(const model *read, message *line) {

    if (read->has_shares)
        say(line, N_("Caps between 0 and 1 count as shares of the budget."), NULL);
    else if (look_like_percentages(read))
        note(line,
             N_("The limits look like percentages, but count as amounts. If they are shares, "
                "multiply them by the whole."),
             NULL);
    if (read->divisions.totals_skipped > 0)
        say(line,
            PLURAL("Skipped {count} row of totals among the limits.",
                   "Skipped {count} rows of totals among the limits."),
            VALUES(a_count(read->divisions.totals_skipped)));
}

static void note_committed_blanks(const model *read, message *line) {
    const range *arguments = read->faults.arguments;
    const range *lower = &arguments[ARGUMENT_LOWER];
    size_t first = 0;
    size_t count = 0;
    for (size_t position = 0; cell_count(lower) > 1 && position < cell_count(lower); position++) {
        double share = 0;
        if (read_lower(cell_of(lower, position), &share) == READ_NUMBER && share > 0 &&
            is_blank_or_dash(cell_of(&arguments[ARGUMENT_COSTS], position)) &&
            is_blank_or_dash(cell_of(&arguments[ARGUMENT_WEIGHTS], position)) && count++ == 0)
            first = position;
    }
    if (count == 0)
        return;
    const message place = cell_label(lower, first);
    note(
        line,
        N_("The item in {cell} is committed (lower) but has no figures, so it is not in the plan."),
        VALUES(a_message(&place)));
    say_more(line, count - 1);
}

static void note_names(const model *read, message *line) {
    for (size_t division = 0; division < read->divisions.staffed_count; division++) {
        const cell name = read->divisions.names.labels[division].written;
        if (summary_word_in(name) != WORD_NONE) {
            note(line,
                 N_("{name} counts as a division. If it is a row of totals, mend its sums or leave "
                    "it out."),
                 VALUES(a_value(name)));
            return;
        }
    }
}

static void note_lists(model *read, message *line) {
    bool out_of_memory = false;
    if (holds_lists(&read->divisions.names, &out_of_memory))
        note(line,
             N_("Some labels seem to list several divisions, but each counts as one name. "
                "MDLK.SELECT can count an item under several."),
             NULL);
    has_memory(&read->faults, !out_of_memory);
}

static void note_first_item(const item_list *items, message *line) {
    if (is_year(items->cost[0]) && is_year(items->weight[0]))
        note(line,
             N_("The first item's {cost} and {weight} look like years. If they are a header, leave "
                "it out of the ranges."),
             VALUES(a_name(number_cell(items->cost[0])), a_name(number_cell(items->weight[0]))));
}

static void note_rows(const model *read, message *line) {
    const range *costs = &read->faults.arguments[ARGUMENT_COSTS];
    const remarks *noted = &read->noted;
    if (noted->kept_sum != WHOLE_ARGUMENT) {
        const message place = cell_label(costs, noted->kept_sum);
        note(line,
             N_("The item in {cell} adds up the items before it, but counts as an item and not as "
                "a total."),
             VALUES(a_message(&place)));
    }
    if (noted->skipped_years)
        say(line, N_("Skipped a header of years."), NULL);
    if (noted->totals > 0) {
        const message place = cell_label(costs, noted->first_total);
        say(line,
            is_block(costs) ? PLURAL("Skipped {count} cell of totals, at {cell}.",
                                     "Skipped {count} cells of totals, the first at {cell}.")
                            : PLURAL("Skipped {count} row of totals, at {cell}.",
                                     "Skipped {count} rows of totals, the first at {cell}."),
            VALUES(a_count(noted->totals), a_message(&place)));
    }
    if (noted->labels_filled > 0)
        say(line, N_("Filled down the labels of {count} items from the label above each."),
            VALUES(a_count(noted->labels_filled)));
}

void say_notes(model *read) {
    message *line = &read->faults.line;
    note_first_item(&read->items, line);
    note_names(read, line);
    note_lists(read, line);
    note_committed_blanks(read, line);
    note_rows(read, line);
    note_limits(read, line);
}

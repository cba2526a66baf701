#include "columns/answer/summary.h"

#include "cells/lists.h"
#include "cells/range.h"
#include "text/heading.h"
#include "text/words.h"

void say_counts(model *read) {
    const range *costs = &read->faults.arguments[ARGUMENT_COSTS];
    message *line = &read->faults.line;
    say(line, "OK: {} item{s} in {} division{s}, ",
        VALUES(count_cell(read->items.count), count_cell(read->divisions.listed_count)));
    say(line, costs->columns == 1 ? "{} row{s} skipped." : "{} cell{s} skipped.",
        VALUES(count_cell(cell_count(costs) - read->items.count)));
}

void say_no_whole_share(model *read, size_t item) {
    say_place(&read->faults, ARGUMENT_LOWER, read->items.position[item]);
    say(&read->faults.line, "bounds of {} and {} allow neither 0 nor 1. Widen one of them.",
        VALUES(number_cell(read->bounds.lower[item]), number_cell(read->bounds.upper[item])));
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
    const limit_kind *kind = read->list->limits;
    if (read->has_shares)
        say(line, " Caps between 0 and 1 count as shares of the budget.", NULL);
    else if (look_like_percentages(read))
        say(line,
            " Note that the {w}s look like percentages, but count as amounts. If they are shares, "
            "multiply them by the whole.",
            VALUES(kind->word));
    if (read->divisions.totals_skipped > 0)
        say(line, " Skipped {} row{s} of totals among the {w}s.",
            VALUES(count_cell(read->divisions.totals_skipped), kind->word));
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
    say(line, " Note that ", NULL);
    say_cell(line, lower, first);
    say(line, " is committed (lower) but has no figures, so it is not in the plan.", NULL);
    say_more(line, count - 1);
}

static void note_names(const model *read, message *line) {
    for (size_t division = 0; division < read->divisions.staffed_count; division++) {
        const cell name = read->divisions.names.labels[division].written;
        if (summary_word_in(name) != WORD_NONE) {
            say(line,
                " Note that {} counts as a division. If it is a row of totals, mend its sums or "
                "leave it out.",
                VALUES(name));
            return;
        }
    }
}

static void note_lists(model *read, message *line) {
    bool out_of_memory = false;
    if (holds_lists(&read->divisions.names, &out_of_memory))
        say(line,
            " Note that some labels seem to list several divisions, but each counts as one name. "
            "MDLK.SELECT can count an item under several.",
            NULL);
    has_memory(&read->faults, !out_of_memory);
}

static void note_first_item(const item_list *items, message *line) {
    if (is_year(items->cost[0]) && is_year(items->weight[0]))
        say(line,
            " Note that the first item's {#} and {#} look like years. If they are a header, leave "
            "it out of the ranges.",
            VALUES(number_cell(items->cost[0]), number_cell(items->weight[0])));
}

static void note_rows(const model *read, message *line) {
    const range *costs = &read->faults.arguments[ARGUMENT_COSTS];
    const remarks *noted = &read->noted;
    if (noted->kept_sum != WHOLE_ARGUMENT) {
        say(line, " Note that ", NULL);
        say_cell(line, costs, noted->kept_sum);
        say(line, " adds up the items before it, but counts as an item and not as a total.", NULL);
    }
    if (noted->skipped_years)
        say(line, " Skipped a header of years.", NULL);
    if (noted->totals > 0) {
        say(line,
            is_block(costs) ? " Skipped {} cell{s} of totals, " : " Skipped {} row{s} of totals, ",
            VALUES(count_cell(noted->totals)));
        say(line, noted->totals > 1 ? "the first at " : "at ", NULL);
        say_cell(line, costs, noted->first_total);
        say(line, ".", NULL);
    }
    if (noted->labels_filled > 0)
        say(line, " Filled down the labels of {} items from the label above each.",
            VALUES(count_cell(noted->labels_filled)));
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

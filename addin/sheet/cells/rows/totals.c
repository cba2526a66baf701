#include "cells/rows/recognise.h"

#include "cells/rows/apart.h"
#include "cells/rows/signs.h"

/* A row that adds up, and how many items. */
typedef struct sum_row {
    list_row *row;
    size_t items;
} sum_row;

typedef struct findings {
    size_t totals;
    size_t of_several; /* totals of two or more rows */
    size_t of_groups;  /* filled down, and before the end or after another */
    size_t most_added;
    const list_row *final_total; /* if the last row is one */
    sum_row pair;                /* filled down, and taken for a total of two round items */
    sum_row twin;   /* filled down, at its group's end, and equal to its only other item */
    sum_row chance; /* the item that adds up the most */
    sum_row guess;  /* the last total that only its numbers give away */
    list_row *echo; /* called a total, and equal to the one item above it, or to none */
} findings;

/* One pass down the list. */
typedef struct walk {
    row_list *list;
    running_sums above;
    running_sums section; /* the latest items under one heading, or with one label */
    item_words words;
    size_t fewest; /* on trial, unlabelled rows that add up so many are totals; or 0 */
    findings found;
} walk;

static size_t added_as_item(const walk *pass, const list_row *row) {
    const size_t added = match_as_item(pass->list, &pass->above, row);
    return added ? added : match_as_item(pass->list, &pass->section, row);
}

static bool is_filled_total(walk *pass, sum_row sum, size_t added) {
    const list_row *next = row_after(pass->list, sum.row);
    const bool may_be_chance = sum.items == 2 && is_round(pass->list, sum.row);
    if (next && next->is_filled && next->name == sum.row->name &&
        added_as_item(pass, next) <= added)
        return added >= 2 && !may_be_chance; /* more of the group follows than a grand total */
    if (added == 1) {
        pass->found.twin = sum;
        return false;
    }
    if (may_be_chance)
        pass->found.pair = sum;
    pass->found.of_groups += pass->found.totals > 0 || next;
    return true;
}

/* Whether the weights are the costs over again, in another unit. */
static bool is_proportional(const row_list *list) {
    const double *first = NULL;
    for (const double *pair = list->figures; pair < figures_of(list, rows_end(list));
         pair += PAIR) {
        if (!takes_part(&list->rows[(size_t)(pair - list->figures) / list->width]) ||
            !(fabs(pair[0]) + fabs(pair[1]) > 0))
            continue;
        first = first ? first : pair;
        if (!is_same_sum(pair[1] * first[0], pair[0] * first[1], fabs(pair[0] * first[1])))
            return false;
    }
    return true;
}

/* Without labels, adding up three items is enough. A row must add up beyond chance if one label
 * was given for all rows, if the two figures are proportional, or if round ones may cancel out. */
static bool convinces(const row_list *list, const list_row *row, size_t items) {
    return is_beyond_chance(list, row, items) ||
           (list->named_by == NO_LABELS && items >= 3 && !is_proportional(list) &&
            !(list->has_negatives && is_round(list, row)));
}

static bool is_unlabelled_total(walk *pass, sum_row sum, size_t added) {
    const bool is_taken = pass->fewest > 0 ? added >= pass->fewest
                                           : added >= 2 && !row_after(pass->list, sum.row) &&
                                                 convinces(pass->list, sum.row, sum.items);
    if (is_taken && !sum.row->is_excused)
        pass->found.guess = sum;
    return is_taken;
}

static bool is_total(walk *pass, list_row *row, size_t added) {
    const row_list *list = pass->list;
    if (added == 0) /* but for the subtotal of a section that has no items yet */
        return pass->above.items[0] == 0 && (row->forms & FORMS_OF_NUMBERS) == FORM_ZERO &&
               (list->named_by != OWN_NAMES ||
                (pass->found.totals > 0 && row->forms == FORM_ZERO)) &&
               is_called_total(list, &pass->words, row);
    const bool is_named = has_names(list) && !row->is_filled && row->name != LABEL_BLANK;
    if ((added >= 2 && (is_nameless(list, row) || (!is_named && row->is_partial))) ||
        is_called_total(list, &pass->words, row))
        return true;
    if ((!is_named && row->is_partial) || added_as_item(pass, row) == 0)
        return false;
    const sum_row sum = {row, added * items_in(list, row)};
    if (row->is_filled ? is_filled_total(pass, sum, added)
                       : !has_names(list) && is_unlabelled_total(pass, sum, added))
        return true;
    const bool has_own_name =
        list->named_by == OWN_NAMES && !read_alike(name_cell(list, row), name_cell(list, row - 1));
    if (added >= (has_own_name ? 3U : 2U) && sum.items > pass->found.chance.items &&
        !row->is_excused)
        pass->found.chance = sum;
    return false;
}

static void pass_row(walk *pass, list_row *row, bool starts_section) {
    const double *figures = figures_of(pass->list, row);
    findings *found = &pass->found;
    size_t added = sums_match(&pass->above, figures);
    /* Where rows have their own names, two equal rows are more often two items than one and its
     * subtotal. */
    if (added == 0 && (pass->list->named_by != OWN_NAMES || pass->section.items[0] > 1))
        added = sums_match(&pass->section, figures);
    if (row->kind == ROW_ITEM && !row->is_kept && is_total(pass, row, added))
        row->kind = ROW_TOTALS;
    found->final_total = row->kind == ROW_TOTALS ? row : NULL;
    if (found->final_total || starts_section)
        sums_clear(&pass->section);
    if (row->kind == ROW_ITEM) {
        add_as_item(pass->list, &pass->above, row);
        add_as_item(pass->list, &pass->section, row);
        return;
    }
    sums_add_total(&pass->above, figures);
    found->totals++;
    found->of_several += added >= 2;
    found->most_added = added > found->most_added ? added : found->most_added;
    if (added <= 1 && !found->echo && items_in(pass->list, row) == 1)
        found->echo = row;
}

/* An echo is a row called Total that only repeats one item. If later items have its label, it is
 * the first item of a real division of that name. */
static void settle_echo(const row_list *list, list_row *echo) {
    if (!echo || list->named_by != LABELS || !is_label(echo->name) || echo->is_filled ||
        echo->is_partial)
        return;
    for (const list_row *row = list->rows; row < rows_end(list); row++)
        if (row->kind == ROW_ITEM && row->name == echo->name)
            echo->kind = ROW_ITEM;
}

static findings walk_down(row_list *list, size_t fewest) {
    walk pass = {.list = list, .fewest = fewest};
    uint32_t latest = LABEL_UNKNOWN;
    const bool is_ready = has_memory(list->faults, sums_start(&pass.above, list->width) &&
                                                       sums_start(&pass.section, list->width));
    for (list_row *row = list->rows; is_ready && row < rows_end(list); row++)
        if (takes_part(row)) {
            pass_row(&pass, row, list->named_by == LABELS && row->name != latest);
            latest = row->name;
        } else if (row->is_apart) {
            sums_add_summary(&pass.above, figures_of(list, row));
        } else if (row->kind == ROW_NO_FIGURES && list->named_by == OWN_NAMES) {
            sums_clear(&pass.section);
        }
    settle_echo(list, pass.found.echo);
    sums_release(&pass.section);
    sums_release(&pass.above);
    words_release(list, &pass.words);
    return pass.found;
}

/* Takes back the totals that rest on a supposition which has failed. */
static void take_back(row_list *list) {
    for (list_row *row = list->rows; row < rows_end(list); row++)
        if (row->kind == ROW_TOTALS && !row->is_known_summary && !is_word_for_statistic(row->word))
            set_apart(row, false);
}

/* Without labels only the numbers tell: subtotals that run to the very end, or else one last row
 * that adds up enough. */
static findings walk_unlabelled(row_list *list) {
    for (size_t fewest = 1; fewest <= 2; fewest++) {
        const findings found = walk_down(list, fewest);
        if (found.totals == 0 || (found.final_total && found.of_several >= 2 &&
                                  convinces(list, found.final_total, found.most_added + 1)))
            return found;
        take_back(list);
    }
    return walk_down(list, 0);
}

static findings walk_with_words(row_list *list) {
    suppose_statistics(list);
    for (;; take_back(list)) {
        findings found = walk_down(list, 0);
        if (set_totals_apart(list))
            found = walk_down(list, 0);
        if (!refute_statistics(list))
            return found;
    }
}

const list_row *mark_totals(row_list *list) {
    const findings found = !has_names(list)  ? walk_unlabelled(list)
                           : list->has_words ? walk_with_words(list)
                                             : walk_down(list, 0);
    const sum_row chance = found.chance;
    if (found.pair.row && found.totals == 1)
        complain_of_doubt(list, found.pair.row, found.pair.items);
    else if (found.twin.row && found.of_groups > 0)
        complain_of_doubt(list, found.twin.row, found.twin.items);
    else if (found.guess.row && list->named_by == ONE_LABEL) /* it has the items' label */
        complain_of_doubt(list, found.guess.row, found.guess.items);
    else if (chance.row && !has_names(list) && is_beyond_chance(list, chance.row, chance.items))
        complain_of_doubt(list, chance.row, chance.items);
    return chance.row;
}

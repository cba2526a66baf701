#include "cells/rows/totals.h"

#include "cells/rows/apart.h"
#include "cells/rows/signs.h"
#include "cells/rows/statistics.h"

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

static bool takes_part(const list_row *row) {
    return row->kind >= ROW_TOTALS && !row->is_apart;
}

static const list_row *row_after(const row_list *list, const list_row *row) {
    while (++row < rows_end(list))
        if (takes_part(row))
            return row;
    return NULL;
}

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

/* One label for all says that each row is an item, so a total then takes more evidence. It does
 * too if the figures say the same, or if round ones cancel out. */
static bool convinces(const row_list *list, const list_row *row, size_t items) {
    return is_beyond_chance(list, row, items) ||
           (list->named_by == NO_LABELS && items >= 3 && !list->is_proportional &&
            !(list->has_negatives && is_round(list, row)));
}

static bool is_unlabelled_total(walk *pass, sum_row sum, size_t added) {
    const bool is_taken = pass->fewest > 0 ? added >= pass->fewest
                                           : added >= 2 && !row_after(pass->list, sum.row) &&
                                                 convinces(pass->list, sum.row, sum.items);
    if (is_taken && !is_excused(sum.row))
        pass->found.guess = sum;
    return is_taken;
}

static bool is_total(walk *pass, list_row *row, size_t added) {
    const row_list *list = pass->list;
    if (added == 0) /* but for the subtotal of a section that has no items yet */
        return (row->forms & FORMS_OF_NUMBERS) == FORM_ZERO && pass->above.items[0] == 0 &&
               (pass->found.totals > 0 || list->named_by != OWN_NAMES) &&
               is_called_total(&pass->words, row);
    const bool is_named = has_names(list) && !row->is_filled && row->name != LABEL_BLANK;
    if ((added >= 2 && (is_nameless(list, row) || (!is_named && row->is_partial))) ||
        is_called_total(&pass->words, row))
        return true;
    if ((!is_named && row->is_partial) || added_as_item(pass, row) == 0)
        return false;
    const sum_row sum = {row, added * row->items};
    if (row->is_filled ? is_filled_total(pass, sum, added)
                       : !has_names(list) && is_unlabelled_total(pass, sum, added))
        return true;
    const bool has_own_name =
        list->named_by == OWN_NAMES && !read_alike(name_cell(list, row), name_cell(list, row - 1));
    if (added >= (has_own_name ? 3U : 2U) && sum.items > pass->found.chance.items &&
        !is_excused(row))
        pass->found.chance = sum;
    return false;
}

static void pass_row(walk *pass, list_row *row, bool starts_section) {
    const addend *figures = figures_of(pass->list, row);
    findings *found = &pass->found;
    size_t added = sums_match(&pass->above, figures);
    /* Without a label to tie them, one item is too often like the next. */
    if (added == 0 && (pass->list->named_by != OWN_NAMES || pass->section.items[0] > 1))
        added = sums_match(&pass->section, figures);
    if (row->kind == ROW_ITEM && is_total(pass, row, added))
        row->kind = ROW_TOTALS;
    found->final_total = row->kind == ROW_TOTALS ? row : NULL;
    if (found->final_total || starts_section)
        sums_clear(&pass->section);
    if (row->kind == ROW_ITEM) {
        sums_add_item(&pass->above, figures);
        sums_add_item(&pass->section, figures);
        words_pass_item(&pass->words, row);
        return;
    }
    sums_add_total(&pass->above, figures);
    found->totals++;
    found->of_several += added >= 2;
    found->most_added = added > found->most_added ? added : found->most_added;
    if (added <= 1 && row->items == 1 && !found->echo && !(row->known & KNOWN_SUMMARY))
        found->echo = row;
}

static findings walk_down(row_list *list, size_t fewest) {
    walk pass = {.list = list, .fewest = fewest};
    if (words_start(&pass.words, list) &&
        has_memory(list->faults, sums_start(&pass.above, list->width) &&
                                     sums_start(&pass.section, list->width))) {
        uint32_t latest = LABEL_UNKNOWN;
        for (list_row *row = list->rows; row < rows_end(list); row++)
            if (takes_part(row)) {
                pass_row(&pass, row, list->named_by == LABELS && row->name != latest);
                latest = row->name;
            } else if (row->is_apart && is_word_for_statistic(row->word)) {
                sums_add_summary(&pass.above, figures_of(list, row));
            } else if (row->kind == ROW_NO_FIGURES && pass.section.items[0] > 0) {
                sums_clear(&pass.section);
            }
        list_row *echo = pass.found.echo;
        if (echo && list->named_by == LABELS && is_label(echo->name) && !echo->is_filled &&
            !echo->is_partial && pass.words.has_items[echo->name])
            echo->kind = ROW_ITEM; /* the first of a real division called Total */
    }
    sums_release(&pass.section);
    sums_release(&pass.above);
    words_release(&pass.words);
    return pass.found;
}

/* Takes back the totals that rest on a supposition. */
static findings walk_afresh(row_list *list, size_t fewest) {
    for (list_row *row = list->rows; row < rows_end(list); row++)
        if (row->kind == ROW_TOTALS && !(row->known & KNOWN_SUMMARY) &&
            !is_word_for_statistic(row->word)) {
            row->kind = ROW_ITEM;
            row->is_apart = false;
        }
    return walk_down(list, fewest);
}

/* Without labels only the numbers tell: subtotals that run to the very end, or else one last row
 * that adds up enough. */
static findings walk_unlabelled(row_list *list) {
    for (size_t fewest = 1; fewest <= 2; fewest++) {
        const findings found = walk_afresh(list, fewest);
        if (found.totals == 0 || (found.final_total && found.of_several >= 2 &&
                                  convinces(list, found.final_total, found.most_added + 1)))
            return found;
    }
    return walk_afresh(list, 0);
}

static findings walk_named(row_list *list) {
    const findings found = walk_afresh(list, 0);
    return set_totals_apart(list) ? walk_down(list, 0) : found;
}

const list_row *mark_totals(row_list *list) {
    suppose_statistics(list);
    findings found = has_names(list) ? walk_named(list) : walk_unlabelled(list);
    if (refute_statistics(list))
        found = walk_named(list);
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

#include "cells/rows/recognise.h"

#include "cells/rows/signs.h"

#include <stdlib.h>

enum {
    SEVERAL_ITEMS = 3, /* that one figure alone is the sum of fewer may be an accident */
    PROBED_FIGURES = 8
};

/* Rows that add up their groups, all from above or all from below. */
typedef struct pattern {
    size_t count; /* of those that add up enough items to tell */
    const list_row *first;
    bool is_broken;
} pattern;

/* A pass down the list, as if a row that ends its group and adds up were a subtotal. */
typedef struct review {
    row_list *list;
    name_group *groups;
    running_sums above;
    item_words words;
    const list_row *item; /* the latest */
    const list_row *heading;
    bool has_subtotals; /* supposed ones, that are not ruled out */
    pattern tops;
    pattern bottoms;
    size_t large_sums;
    const list_row *doubted;
    size_t doubted_items;
} review;

/* `added` is 0 for a row that breaks the pattern. One that is ruled out does no harm. */
static void extend(pattern *rows, const list_row *row, size_t added, size_t enough) {
    rows->is_broken |= added == 0 || row->is_excused;
    if (added >= enough && rows->count++ == 0)
        rows->first = row;
}

/* A single row that adds up a few items of its own division may be a package of them. */
static bool weigh_sum(review *pass, const list_row *row, size_t added, size_t group_size) {
    if (row->is_excused || !is_beyond_chance(pass->list, row, added))
        return false;
    if (!pass->doubted && (pass->large_sums++ > 0 || added >= group_size ||
                           added >= CROWD_OF_ITEMS || !has_names(pass->list))) {
        pass->doubted = row;
        pass->doubted_items = added;
    }
    return true;
}

static bool closes_division(review *pass, const list_row *row) {
    const row_list *list = pass->list;
    if (!is_label(row->name) || pass->groups[row->name].last != row)
        return false;
    const name_group *group = &pass->groups[row->name];
    const list_row *top = group->first;
    const size_t below = adds_up_group(list, top, group, true) ? group->count - 1 : 0;
    const size_t above = adds_up_group(list, row, group, true)
                             ? group->count - 1
                             : match_as_item(list, &pass->above, row);
    if (!weigh_sum(pass, row, above, group->count))
        weigh_sum(pass, top, below, group->count);
    if (group->count > 1 || !is_word_for_total(row->word)) {
        /* A list sorted by size often starts with an item as large as the next two. */
        extend(&pass->tops, top, below, row->is_filled ? 2 : SEVERAL_ITEMS);
        extend(&pass->bottoms, row, group->count > 1 ? above : 0, 2);
    }
    return group->count > 1 && above > 0;
}

/* Whether the row ends a group and is named after it: like a cell of the item above, or like the
 * heading. */
static bool is_namesake(const review *pass, const list_row *row) {
    const row_list *list = pass->list;
    const cell name = name_cell(list, row);
    if (row->name == LABEL_BLANK ||
        (row + 1 < rows_end(list) && read_alike(name, name_cell(list, row + 1))))
        return false;
    bool is_alike = pass->heading && read_alike(name, name_cell(list, pass->heading));
    for (size_t column = 0; !is_alike && column < list->cells.columns; column++)
        is_alike = read_alike(name, cell_in(&list->cells, pass->item->place, column));
    return is_alike;
}

/* A row of totals may hold an average beside its sums. */
static bool partly_adds_up(const review *pass, const list_row *row) {
    const row_list *list = pass->list;
    const double *figures = figures_of(list, row);
    for (size_t kept = 0; kept < list->width && kept < PROBED_FIGURES; kept++) {
        for (size_t figure = 0; figure < list->width; figure++)
            list->probe[figure] = figure == kept ? figures[kept] : NAN;
        if (figures[kept] != 0 && sums_match(&pass->above, list->probe) >= SEVERAL_ITEMS)
            return true;
    }
    return false;
}

/* Rows with names of their own show their groups only by such subtotals. */
static bool closes_section(review *pass, const list_row *row, size_t added) {
    const row_list *list = pass->list;
    const bool is_worded = is_word_for_total(row->word);
    if (row->is_excused)
        return added > 1;
    if (is_worded && partly_adds_up(pass, row) && is_called_total(pass->list, &pass->words, row))
        complain(list->faults, list->argument, position_of(list, row),
                 N_("{name} looks like a row of totals, but only some of its figures add up the "
                    "items above. Leave it out or rule it out, or rename it if it is an item."),
                 VALUES(a_name(name_cell(list, row))));
    const bool closes = pass->item && added > 0 && (is_worded || is_namesake(pass, row));
    pass->bottoms.is_broken = false;
    extend(&pass->bottoms, row, closes ? added : 0, 2);
    return closes;
}

/* Skipping the grand total would hide that unrecognised subtotals are planned. So where there are
 * such, it is skipped only among rows with their own names, and if it is called a total. */
static bool is_total_without_subtotals(review *pass, const list_row *row) {
    if (is_nameless(pass->list, row))
        return !pass->has_subtotals;
    return (!pass->has_subtotals || pass->list->named_by == OWN_NAMES) &&
           is_called_total(pass->list, &pass->words, row);
}

static void follow_groups(review *pass) {
    const row_list *list = pass->list;
    for (list_row *row = list->rows; row < rows_end(list); row++) {
        if (row->kind == ROW_NO_FIGURES && row->name != LABEL_BLANK)
            pass->heading = row;
        if (!takes_part(row))
            continue;
        const bool is_plain_item =
            list->named_by != OWN_NAMES && is_label(row->name) && row->word == WORD_NONE;
        const size_t added = is_plain_item ? 0 : sums_match(&pass->above, figures_of(list, row));
        if (row->kind == ROW_ITEM && added > 1 && is_total_without_subtotals(pass, row))
            row->kind = ROW_TOTALS;
        const bool closes = row->kind == ROW_TOTALS ||
                            (list->named_by == OWN_NAMES ? closes_section(pass, row, added)
                                                         : closes_division(pass, row));
        if (closes)
            sums_add_total(&pass->above, figures_of(list, row));
        else
            add_as_item(list, &pass->above, row);
        if (row->kind == ROW_ITEM) {
            pass->item = row;
            pass->has_subtotals |= closes && !row->is_excused;
        }
    }
}

static void check_pattern(const row_list *list, pattern rows) {

    if (!rows.is_broken && rows.count >= 2 && is_clean(list->faults))
        complain(list->faults, list->argument, position_of(list, rows.first),
                 N_("Every group has a row like this one, which adds up its other items. If they "
                    "are subtotals, write Total into them. If they are items, move one in among "
                    "the others of its group."),
                 NULL);
}

static void check_items_let_in(const row_list *list) {
    const list_row *total = NULL;
    bool has_items = false;
    for (const list_row *row = list->rows; row < rows_end(list); row++) {
        if (row->kind == ROW_ITEM && (!row->is_excused || row->is_unlisted || row->is_kept))
            return;
        has_items |= row->kind == ROW_ITEM;
        if (row->kind == ROW_TOTALS && !row->is_excused && !total)
            total = row;
    }
    if (total && has_items)
        complain(
            list->faults, list->argument, position_of(list, total),
            N_("Every item is ruled out, and only rows of totals such as this one are let in. They "
               "are never planned. Let their items in, or list the totals by themselves."),
            NULL);
}

void review_rows(row_list *list) {
    review pass = {.list = list, .groups = group_by_name(list)};
    if (pass.groups && has_memory(list->faults, sums_start(&pass.above, list->width))) {
        follow_groups(&pass);
        check_pattern(list, pass.bottoms);
        check_pattern(list, pass.tops);
        if (pass.doubted && is_clean(list->faults))
            complain_of_doubt(list, pass.doubted, pass.doubted_items);
    }
    sums_release(&pass.above);
    free(pass.groups);
    words_release(list, &pass.words);
    if (is_clean(list->faults))
        check_stale_totals(list);
    if (is_clean(list->faults))
        check_items_let_in(list);
}

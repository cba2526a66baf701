#include "columns/read/subtotals.h"

#include "columns/read/doubt.h"
#include "columns/read/lines.h"
#include "text/words.h"

#include <stdlib.h>

/* Each row that is called a total is compared with every division. */
#define MOST_COMPARISONS 2e7

/* The items with one label. */
typedef struct group {
    partial_sum sum[FIGURES];
    size_t count;
    const sheet_row *first;
    const sheet_row *last;
    size_t last_adds_up; /* how many items above it */
} group;

static bool is_labelled_item(const sheet_row *row) {
    return row->role == ROLE_ITEM && is_label(row->label);
}

static void join(group *items, const sheet_row *row) {
    addend addends[FIGURES];
    load_row(row, false, addends);
    for (size_t figure = 0; figure < FIGURES; figure++)
        partial_add(&items->sum[figure], addends[figure]);
    if (items->count++ == 0)
        items->first = row;
    items->last = row;
}

static group *group_by_label(complaint *faults, const row_list *sheet) {
    group *groups = calloc(sheet->labels.count + (size_t)1, sizeof *groups);
    if (has_memory(faults, groups != NULL))
        for (const sheet_row *row = sheet->rows; row < sheet->rows + sheet->count; row++)
            if (is_labelled_item(row))
                join(&groups[row->label], row);
    return groups;
}

/* With `times` 2, whether a row of the group adds up its others. */
static bool equals_sum(const sheet_row *row, double times, const group *items) {
    addend addends[FIGURES];
    load_row(row, times > 1, addends);
    bool is_zero = true;
    for (size_t figure = 0; figure < FIGURES; figure++) {
        const double number = addends[figure].number;
        if (!isnan(number) && !partial_matches(items->sum[figure], times * number))
            return false;
        is_zero = is_zero && !(fabs(number) > 0);
    }
    return !is_zero;
}

static bool is_called_total(const row_list *sheet, size_t index) {
    return has_word_for_total(sheet->labels.labels[index].written);
}

/* How many items a row that is called a total adds up. */
static size_t items_summed(const sheet_row *row, const group *groups, size_t count,
                           const group *all) {
    if (all->count > 0 && equals_sum(row, 1, all))
        return all->count;
    for (size_t index = 0; index < count; index++)
        if (groups[index].count > 0 && equals_sum(row, 1, &groups[index]))
            return groups[index].count;
    return 0;
}

/* `is_summary` has the labels that are called totals, and keeps those whose every row is one. */
static void confirm_summaries(row_list *sheet, const group *groups, bool *is_summary) {
    group all = {0};
    sheet_row *end = sheet->rows + sheet->count;
    for (const sheet_row *row = sheet->rows; row < end; row++)
        if (is_labelled_item(row) && !is_summary[row->label])
            join(&all, row);
    size_t evidence = 0; /* two items add up to a third too easily */
    for (const sheet_row *row = sheet->rows; row < end; row++)
        if (is_labelled_item(row) && is_summary[row->label]) {
            const size_t added = items_summed(row, groups, sheet->labels.count, &all);
            is_summary[row->label] = added > 0;
            evidence += added > 0 ? added - 1 : 0;
        }
    for (sheet_row *row = sheet->rows; evidence >= 2 && row < end; row++)
        if (is_labelled_item(row) && is_summary[row->label])
            row->role = ROLE_TOTAL;
}

void mark_summaries(complaint *faults, row_list *sheet) {
    if (sheet->layout != LABEL_PER_ITEM || line_width(sheet->arguments) > 1)
        return;
    bool *is_summary = calloc(sheet->labels.count + (size_t)1, sizeof *is_summary);
    if (!has_memory(faults, is_summary != NULL))
        return;
    for (size_t index = 0; index < sheet->labels.count; index++)
        is_summary[index] = is_called_total(sheet, index);
    size_t rows = 0;
    for (const sheet_row *row = sheet->rows; row < sheet->rows + sheet->count; row++)
        rows += is_labelled_item(row) && is_summary[row->label];
    const bool is_affordable = (double)rows * sheet->labels.count <= MOST_COMPARISONS;
    group *groups = rows > 0 && is_affordable ? group_by_label(faults, sheet) : NULL;
    if (groups) {
        for (size_t index = 0; index < sheet->labels.count; index++)
            groups[index].count *= !is_summary[index];
        confirm_summaries(sheet, groups, is_summary);
    }
    free(groups);
    free(is_summary);
}

/* Supposes that each division's last row is a total if it adds up. */
static void add_up_last_rows(complaint *faults, const row_list *sheet, group *groups) {
    running_sums above;
    if (has_memory(faults, sums_start(&above, FIGURES)))
        for (const sheet_row *row = sheet->rows; row < sheet->rows + sheet->count; row++) {
            addend addends[FIGURES];
            load_row(row, row->role == ROLE_ITEM, addends);
            size_t added = 0;
            if (is_labelled_item(row) && groups[row->label].last == row) {
                group *items = &groups[row->label];
                const bool is_zero = !(fabs(addends[0].number) > 0 || fabs(addends[1].number) > 0);
                added = equals_sum(row, 2, items) ? items->count - 1
                        : is_zero                 ? 0
                                                  : sums_match(&above, addends);
                items->last_adds_up = added;
                if (items->count == 1)
                    added = 0;
            }
            if (row->role == ROLE_TOTAL || added > 0)
                sums_add_total(&above, addends);
            else if (row->role == ROLE_ITEM)
                sums_add_item(&above, addends);
        }
    sums_release(&above);
}

/* How many items the division's first or last row adds up. One that is ruled out does no harm. */
static size_t end_adds_up(const group *items, bool at_top) {
    const sheet_row *row = at_top ? items->first : items->last;
    if (row->is_ruled_out)
        return 0;
    if (!at_top)
        return items->last_adds_up;
    return equals_sum(row, 2, items) ? items->count - 1 : 0;
}

static void check_ends(complaint *faults, const row_list *sheet, const group *groups, bool at_top) {
    const sheet_row *blamed = NULL;
    size_t of_several = 0;
    bool in_every_division = true;
    for (size_t index = 0; index < sheet->labels.count; index++) {
        const group *items = &groups[index];
        if (items->count == 0)
            continue;
        const size_t added = end_adds_up(items, at_top);
        if (items->count == 1 || added == 0)
            in_every_division =
                in_every_division && items->count == 1 && is_called_total(sheet, index);
        /* A list sorted by size often starts with an item as large as the next two. */
        else if (added >= (at_top && !items->last->is_filled ? 3U : 2U) && of_several++ == 0)
            blamed = at_top ? items->first : items->last;
    }
    if (in_every_division && of_several >= 2)
        complain(faults, ARGUMENT_COSTS, blamed->position,
                 "every division has a row like this one, which adds up its other items. If they "
                 "are subtotals, write Total into their labels. If they are items, move one in "
                 "among the others of its division.",
                 NULL);
}

/* A single row that adds up a few items of its own division may be a package of them. */
static void check_large_sums(complaint *faults, const row_list *sheet, const group *groups) {
    size_t suspects = 0;
    for (const group *items = groups; items < groups + sheet->labels.count; items++) {
        if (items->count == 0)
            continue;
        const bool at_top = !is_beyond_chance(sheet, items->last, end_adds_up(items, false));
        const sheet_row *row = at_top ? items->first : items->last;
        const size_t added = end_adds_up(items, at_top);
        if (is_beyond_chance(sheet, row, added) &&
            (suspects++ > 0 || added >= items->count || added >= CROWD_OF_ITEMS ||
             is_unlabelled(sheet->layout)))
            complain_of_doubt(faults, row, added);
    }
}

void check_subtotals(complaint *faults, const row_list *sheet) {
    group *groups = group_by_label(faults, sheet);
    if (!groups)
        return;
    add_up_last_rows(faults, sheet, groups);
    check_ends(faults, sheet, groups, false);
    if (is_clean(faults))
        check_ends(faults, sheet, groups, true);
    if (is_clean(faults))
        check_large_sums(faults, sheet, groups);
    free(groups);
}

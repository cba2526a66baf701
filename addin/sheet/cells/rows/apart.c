#include "cells/rows/apart.h"

#include "cells/rows/signs.h"

#include <stdlib.h>

/* Each row that is called a total is compared with every division. */
#define MOST_COMPARISONS 2e7

/* An item that is called a total, and how many of the others it adds up. */
typedef struct suspect {
    list_row *row;
    size_t added;
} suspect;

typedef struct inquiry {
    const row_list *list;
    name_group *groups;
    running_sums others;
    suspect *first;
    suspect *end;
    size_t others_above; /* the first suspect */
} inquiry;

/* Its name is written in the first row of its group, at least. */
static bool is_suspect(const name_group *groups, const list_row *row) {
    return is_label(row->name) && is_word_for_total(groups[row->name].first->word);
}

static size_t items_added(const inquiry *trial, const list_row *row) {
    const row_list *list = trial->list;
    size_t added =
        row->forms & FORMS_NOT_ZERO ? sums_match(&trial->others, figures_of(list, row)) : 0;
    if ((double)(trial->end - trial->first) * list->names->count > MOST_COMPARISONS)
        return added;
    for (const name_group *group = trial->groups;
         added == 0 && group < trial->groups + list->names->count; group++)
        if (group->count > 0 && !is_suspect(trial->groups, group->first) &&
            adds_up_group(list, row, group, false))
            added = group->count;
    return added;
}

/* Subtotals of groups that no label shows still add up to all the items. */
static void compare_together(const inquiry *trial) {
    const row_list *list = trial->list;
    for (size_t figure = 0; figure < list->width; figure++) {
        list->probe[figure] = 0;
        for (const suspect *next = trial->first; next < trial->end; next++)
            if (next->added == 0 && form_of(list, next->row, figure) != FORM_DASH)
                list->probe[figure] += figures_of(list, next->row)[figure];
    }
    const size_t added = sums_match(&trial->others, list->probe);
    for (suspect *next = trial->first; added > 2 && next < trial->end; next++)
        if (next->added == 0 && next->row->forms & FORMS_NOT_ZERO)
            next->added = added;
}

/* As of a total station with one figure, which adds up too easily. */
static bool is_weak_sign(const row_list *list, const list_row *row) {
    return row->word == WORD_WITH_TOTAL && !has_two_figures(list, row);
}

/* Subtotals would all add up, and would begin above the items or below them. */
static void discount_chance(const inquiry *trial) {
    bool is_pattern = trial->others_above == 0 || trial->others_above == trial->others.items[0];
    for (const suspect *next = trial->first; next < trial->end; next++)
        is_pattern &= next->added > 0 || next->row->word == WORD_TOTAL;
    for (suspect *next = trial->first; !is_pattern && next < trial->end; next++)
        if (is_weak_sign(trial->list, next->row))
            next->added = 0;
}

/* A total on top may have items that are called totals below it. */
static bool heads_the_rest(inquiry *trial) {
    for (const suspect *next = trial->first + 1; next < trial->end; next++)
        add_as_item(trial->list, &trial->others, next->row);
    const list_row *head = trial->first->row;
    return (trial->others_above == 0 || !is_weak_sign(trial->list, head)) &&
           match_as_item(trial->list, &trial->others, head) > 2;
}

static bool confirm_totals(inquiry *trial) {
    for (suspect *next = trial->first; next < trial->end; next++)
        next->added = items_added(trial, next->row);
    if (trial->list->named_by == OWN_NAMES) {
        compare_together(trial);
        discount_chance(trial);
    }
    for (const suspect *next = trial->first; next < trial->end; next++) {
        next->row->adds_up = next->added > 0;
        trial->groups[next->row->name].count -= next->row->adds_up;
    }
    const bool has_head = heads_the_rest(trial);
    size_t evidence = has_head ? 2 : 0; /* two items add up to a third too easily */
    for (const suspect *next = trial->first; next < trial->end; next++)
        evidence += trial->groups[next->row->name].count == 0 ? next->added - 1 : 0;
    for (const suspect *next = trial->first; evidence >= 2 && next < trial->end; next++)
        if (trial->groups[next->row->name].count == 0 || (has_head && next == trial->first))
            set_apart(next->row, true);
    return evidence >= 2;
}

bool set_totals_apart(row_list *list) {
    bool has_any = false;
    for (const list_row *row = list->rows; row < rows_end(list); row++)
        has_any |= row->kind == ROW_ITEM && is_word_for_total(row->word);
    if (!has_any)
        return false;
    inquiry trial = {.list = list, .groups = group_by_name(list)};
    trial.first = trial.end = malloc(list->count * sizeof *trial.first);
    const bool is_ready = has_memory(list->faults, sums_start(&trial.others, list->width) &&
                                                       trial.first && trial.groups);
    for (list_row *row = list->rows; is_ready && row < rows_end(list); row++)
        if (row->kind == ROW_ITEM && is_suspect(trial.groups, row)) {
            *trial.end++ = (suspect){row, 0};
        } else if (row->kind == ROW_ITEM && row->name != LABEL_BLANK) {
            add_as_item(list, &trial.others, row);
            trial.others_above += trial.end == trial.first;
        }
    has_any = is_ready && trial.end != trial.first && confirm_totals(&trial);
    sums_release(&trial.others);
    free(trial.groups);
    free(trial.first);
    return has_any;
}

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

typedef struct suspect_list {
    const row_list *list;
    name_group *groups;
    running_sums others;
    suspect *first;
    suspect *end;
    size_t others_above; /* how many other items stand above the first suspect */
} suspect_list;

/* A label may be written only in its group's first row, so that row's word decides. */
static bool is_suspect(const name_group *groups, const list_row *row) {
    return is_label(row->name) && is_word_for_total(groups[row->name].first->word);
}

static size_t items_added(const suspect_list *suspects, const list_row *row) {
    const row_list *list = suspects->list;
    size_t added =
        row->forms & FORMS_NOT_ZERO ? sums_match(&suspects->others, figures_of(list, row)) : 0;
    if ((double)(suspects->end - suspects->first) * list->names->count > MOST_COMPARISONS)
        return added;
    for (const name_group *group = suspects->groups;
         added == 0 && group < suspects->groups + list->names->count; group++)
        if (group->count > 0 && !is_suspect(suspects->groups, group->first) &&
            adds_up_group(list, row, group, false))
            added = group->count;
    return added;
}

/* Subtotals of groups that no label shows still add up to all the items. */
static void compare_together(const suspect_list *suspects) {
    const row_list *list = suspects->list;
    for (size_t figure = 0; figure < list->width; figure++) {
        list->probe[figure] = 0;
        for (const suspect *next = suspects->first; next < suspects->end; next++)
            if (next->added == 0 && form_of(list, next->row, figure) != FORM_DASH)
                list->probe[figure] += figures_of(list, next->row)[figure];
    }
    const size_t added = sums_match(&suspects->others, list->probe);
    for (suspect *next = suspects->first; added > 2 && next < suspects->end; next++)
        if (next->added == 0 && next->row->forms & FORMS_NOT_ZERO)
            next->added = added;
}

/* A name such as "Total station" only contains the word, and one figure often adds up by chance. */
static bool is_weak_sign(const row_list *list, const list_row *row) {
    return row->word == WORD_WITH_TOTAL && !has_two_figures(list, row);
}

/* Real subtotals all add up, and the first stands above all items or below them all. Without that
 * pattern, a match that rests on a weak sign is taken for chance. */
static void discount_chance(const suspect_list *suspects) {
    bool is_pattern =
        suspects->others_above == 0 || suspects->others_above == suspects->others.items[0];
    for (const suspect *next = suspects->first; next < suspects->end; next++)
        is_pattern &= next->added > 0 || next->row->word == WORD_TOTAL;
    for (suspect *next = suspects->first; !is_pattern && next < suspects->end; next++)
        if (is_weak_sign(suspects->list, next->row))
            next->added = 0;
}

/* Whether the first suspect adds up all the rest, with the other suspects counted as items. */
static bool heads_the_rest(suspect_list *suspects) {
    for (const suspect *next = suspects->first + 1; next < suspects->end; next++)
        add_as_item(suspects->list, &suspects->others, next->row);
    const list_row *head = suspects->first->row;
    return (suspects->others_above == 0 || !is_weak_sign(suspects->list, head)) &&
           match_as_item(suspects->list, &suspects->others, head) > 2;
}

static bool confirm_totals(suspect_list *suspects) {
    for (suspect *next = suspects->first; next < suspects->end; next++)
        next->added = items_added(suspects, next->row);
    if (suspects->list->named_by == OWN_NAMES) {
        compare_together(suspects);
        discount_chance(suspects);
    }
    for (const suspect *next = suspects->first; next < suspects->end; next++) {
        next->row->adds_up = next->added > 0;
        suspects->groups[next->row->name].count -= next->row->adds_up;
    }
    const bool has_head = heads_the_rest(suspects);
    size_t evidence = has_head ? 2 : 0; /* two items add up to a third too easily */
    for (const suspect *next = suspects->first; next < suspects->end; next++)
        evidence += suspects->groups[next->row->name].count == 0 ? next->added - 1 : 0;
    for (const suspect *next = suspects->first; evidence >= 2 && next < suspects->end; next++)
        if (suspects->groups[next->row->name].count == 0 || (has_head && next == suspects->first))
            set_apart(next->row, true);
    return evidence >= 2;
}

bool set_totals_apart(row_list *list) {
    bool has_any = false;
    for (const list_row *row = list->rows; row < rows_end(list); row++)
        has_any |= row->kind == ROW_ITEM && is_word_for_total(row->word);
    if (!has_any)
        return false;
    suspect_list suspects = {.list = list, .groups = group_by_name(list)};
    suspects.first = suspects.end = malloc(list->count * sizeof *suspects.first);
    const bool is_ready = has_memory(list->faults, sums_start(&suspects.others, list->width) &&
                                                       suspects.first && suspects.groups);
    for (list_row *row = list->rows; is_ready && row < rows_end(list); row++)
        if (row->kind == ROW_ITEM && is_suspect(suspects.groups, row)) {
            *suspects.end++ = (suspect){row, 0};
        } else if (row->kind == ROW_ITEM && row->name != LABEL_BLANK) {
            add_as_item(list, &suspects.others, row);
            suspects.others_above += suspects.end == suspects.first;
        }
    has_any = is_ready && suspects.end != suspects.first && confirm_totals(&suspects);
    sums_release(&suspects.others);
    free(suspects.groups);
    free(suspects.first);
    return has_any;
}

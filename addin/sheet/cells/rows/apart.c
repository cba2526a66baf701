#include "cells/rows/apart.h"

#include "cells/rows/groups.h"

#include <stdlib.h>

/* Each row that is called a total is compared with every division. */
#define MOST_COMPARISONS 2e7

typedef struct suspect {
    list_row *row;
    size_t added;
    bool is_total;
} suspect;

/* Its name is written in the first row of its group, at least. */
static bool is_suspect(const name_group *groups, const list_row *row) {
    return row->kind == ROW_ITEM && is_label(row->name) &&
           is_word_for_total(groups[row->name].first->word);
}

/* Subtotals of groups that no label shows still add up to all the items. */
static void compare_together(const row_list *list, const running_sums *all, suspect *suspects,
                             size_t count) {
    for (size_t figure = 0; figure < list->width; figure++) {
        list->probe[figure] = 0;
        for (const suspect *next = suspects; next < suspects + count; next++)
            if (next->added == 0 && form_of(list, next->row, figure) != FORM_DASH)
                list->probe[figure] += figures_of(list, next->row)[figure];
    }
    const bool add_up = sums_match(all, list->probe) > 2;
    for (suspect *next = suspects; add_up && next < suspects + count; next++)
        if (next->added == 0 && next->row->forms & FORMS_NOT_ZERO)
            next->added = all->items[0];
}

static void compare_with_all(const row_list *list, const name_group *groups, running_sums *all,
                             suspect *suspects, size_t count) {
    for (const list_row *row = list->rows; row < rows_end(list); row++)
        if (row->kind == ROW_ITEM && !is_suspect(groups, row) && row->name != LABEL_BLANK)
            sums_add_item(all, figures_of(list, row), texts_of(list, row));
    for (suspect *next = suspects; next < suspects + count; next++)
        if (next->row->forms & FORMS_NOT_ZERO)
            next->added = sums_match(all, figures_of(list, next->row));
    if (list->named_by == OWN_NAMES)
        compare_together(list, all, suspects, count);
    /* The first may add up all the rest, with an item such as a total station among them. */
    for (size_t other = 1; other < count; other++)
        sums_add_item(all, figures_of(list, suspects[other].row),
                      texts_of(list, suspects[other].row));
    const size_t rest = match_as_item(list, all, suspects->row);
    if (rest > 2)
        *suspects = (suspect){suspects->row, rest, true};
}

static void compare_with_divisions(const row_list *list, const name_group *groups,
                                   suspect *suspects, size_t count) {
    const name_group *end = groups + list->names->count;
    if ((double)count * list->names->count > MOST_COMPARISONS)
        return;
    for (suspect *next = suspects; next < suspects + count; next++)
        for (const name_group *group = groups; next->added == 0 && group < end; group++)
            if (group->count > 0 && !is_suspect(groups, group->first) &&
                adds_up_group(list, next->row, group, false))
                next->added = group->count;
}

static bool confirm_totals(name_group *groups, suspect *suspects, size_t count) {
    size_t evidence = 0; /* two items add up to a third too easily */
    for (suspect *next = suspects; next < suspects + count; next++) {
        next->row->adds_up = next->added > 0;
        groups[next->row->name].count -= next->row->adds_up;
    }
    for (suspect *next = suspects; next < suspects + count; next++) {
        next->is_total |= groups[next->row->name].count == 0;
        evidence += next->is_total ? next->added - 1 : 0;
    }
    for (suspect *next = suspects; evidence >= 2 && next < suspects + count; next++)
        if (next->is_total) {
            next->row->kind = ROW_TOTALS;
            next->row->is_apart = true;
        }
    return evidence >= 2;
}

bool set_totals_apart(row_list *list) {
    bool has_any = false;
    for (const list_row *row = list->rows; row < rows_end(list); row++)
        has_any |= row->kind == ROW_ITEM && is_word_for_total(row->word);
    if (!has_any)
        return false;
    suspect *suspects = malloc(list->count * sizeof *suspects);
    name_group *groups = group_by_name(list);
    running_sums all;
    size_t count = 0;
    if (has_memory(list->faults, sums_start(&all, list->width) && suspects && groups))
        for (list_row *row = list->rows; row < rows_end(list); row++)
            if (is_suspect(groups, row))
                suspects[count++] = (suspect){.row = row};
    if (count > 0) {
        compare_with_all(list, groups, &all, suspects, count);
        compare_with_divisions(list, groups, suspects, count);
    }
    has_any = count > 0 && confirm_totals(groups, suspects, count);
    sums_release(&all);
    free(groups);
    free(suspects);
    return has_any;
}

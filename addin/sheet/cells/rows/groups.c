#include "cells/rows/groups.h"

#include <stdlib.h>

static bool has_divisions(const row_list *list) {
    return list->named_by != OWN_NAMES && list->width == PAIR;
}

name_group *group_by_name(const row_list *list) {
    name_group *groups = calloc(list->names->count + (size_t)1, sizeof *groups);
    if (!has_memory(list->faults, groups != NULL))
        return NULL;
    const bool has_sums = has_divisions(list);
    for (const list_row *row = list->rows; row < rows_end(list); row++) {
        if (row->kind != ROW_ITEM || !is_label(row->name))
            continue;
        name_group *group = &groups[row->name];
        if (group->count++ == 0)
            group->first = row;
        group->last = row;
        for (size_t figure = 0; has_sums && figure < PAIR; figure++)
            partial_add(&group->sum[figure],
                        (addend){figures_of(list, row)[figure], texts_of(list, row)[figure]});
    }
    return groups;
}

bool adds_up_group(const row_list *list, const list_row *row, const name_group *group,
                   bool is_member) {
    bool matches = has_divisions(list) && row->forms & FORMS_NOT_ZERO;
    for (size_t figure = 0; matches && figure < PAIR; figure++) {
        const double total =
            is_member ? 2 * figures_as_item(list, row)[figure] : figures_of(list, row)[figure];
        matches = isnan(total) || partial_matches(group->sum[figure], total);
    }
    return matches;
}

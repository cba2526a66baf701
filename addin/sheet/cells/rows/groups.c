#include "cells/rows/groups.h"

#include <stdlib.h>

static bool has_divisions(const row_list *list) {
    return list->named_by != OWN_NAMES && list->width == DIVISION_FIGURES;
}

name_group *group_by_name(const row_list *list) {
    name_group *groups = calloc(list->names->count + (size_t)1, sizeof *groups);
    if (!has_memory(list->faults, groups != NULL))
        return NULL;
    for (const list_row *row = list->rows; row < rows_end(list); row++) {
        if (row->kind != ROW_ITEM || !is_label(row->name))
            continue;
        name_group *group = &groups[row->name];
        if (group->count++ == 0)
            group->first = row;
        group->last = row;
        for (size_t figure = 0; has_divisions(list) && figure < DIVISION_FIGURES; figure++)
            partial_add(&group->sum[figure], figures_of(list, row)[figure]);
    }
    return groups;
}

bool adds_up_group(const row_list *list, const list_row *row, const name_group *group,
                   bool is_member) {
    bool matches = has_divisions(list) && row->forms & FORMS_NOT_ZERO;
    for (size_t figure = 0; matches && figure < DIVISION_FIGURES; figure++) {
        const addend own = figures_of(list, row)[figure];
        const double total = is_member ? 2 * as_item(own) : own.number;
        matches = isnan(total) || partial_matches(group->sum[figure], total);
    }
    return matches;
}

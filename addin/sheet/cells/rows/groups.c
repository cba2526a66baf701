#include "cells/rows/groups.h"

#include <stdlib.h>

bool groups_start(name_groups *groups, const row_list *list) {
    groups->of = calloc(list->names->count + (size_t)1, sizeof *groups->of);
    groups->next = calloc(list->count + 1, sizeof *groups->next);
    if (!has_memory(list->faults,
                    sums_start(&groups->sums, list->width) && groups->of && groups->next))
        return false;
    for (uint32_t index = 0; index < list->count; index++) {
        if (list->rows[index].kind != ROW_ITEM || !is_label(list->rows[index].name))
            continue;
        name_group *group = &groups->of[list->rows[index].name];
        *(group->count++ == 0 ? &group->first : &groups->next[group->last]) = index;
        group->last = index;
    }
    return true;
}

void groups_release(name_groups *groups) {
    free(groups->of);
    free(groups->next);
    sums_release(&groups->sums);
}

void add_up_group(name_groups *groups, const row_list *list, name_group group) {
    sums_clear(&groups->sums);
    for (uint32_t index = group.first; group.count-- > 0; index = groups->next[index])
        sums_add_item(&groups->sums, figures_of(list, &list->rows[index]));
}

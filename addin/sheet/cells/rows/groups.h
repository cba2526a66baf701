/* The items that share a name or a label, wherever they stand. */
#ifndef ROWS_GROUPS_H
#define ROWS_GROUPS_H

#include "cells/rows/list.h"

typedef struct name_group {
    uint32_t count;
    uint32_t first; /* the index of a row */
    uint32_t last;
} name_group;

typedef struct name_groups {
    name_group *of; /* per name */
    uint32_t *next; /* per row: the next in its group */
    running_sums sums;
} name_groups;

/* False, and noted in the list's faults, if out of memory. Release the groups either way. */
bool groups_start(name_groups *groups, const row_list *list);
void groups_release(name_groups *groups);

/* Leaves the group's sums in `sums`. */
void add_up_group(name_groups *groups, const row_list *list, name_group group);

#endif

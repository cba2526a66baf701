/* The items that share a name or a label, wherever they stand. */
#ifndef ROWS_GROUPS_H
#define ROWS_GROUPS_H

#include "cells/rows/list.h"

typedef struct name_group {
    size_t count;
    const list_row *first;
    const list_row *last;
    partial_sum sum[PAIR]; /* if it is a division */
} name_group;

/* One per name, for the caller to free. NULL, and noted in the list's faults, if out of memory. */
name_group *group_by_name(const row_list *list);

/* Whether the group is a division and the row adds it up. A row that `is_member` adds up the
 * others, and is read as an item. */
bool adds_up_group(const row_list *list, const list_row *row, const name_group *group,
                   bool is_member);

#endif

/* The items by their value in a Where column. */
#ifndef TABLE_GROUPS_H
#define TABLE_GROUPS_H

#include "table/read/quantities.h"

/* Starts zeroed. */
typedef struct grouping {
    label_set values; /* in the order of their first item */
    uint32_t *start;  /* per value, and one more: where its items begin in `members` */
    uint32_t *members;
} grouping;

void read_groups(grouping *groups, complaint *faults, message *notes, const item_rows *items,
                 quantities *bounds, uint32_t column);
void grouping_release(grouping *groups);

static inline uint32_t member_of(const grouping *groups, uint32_t value, uint32_t index) {
    return groups->members[groups->start[value] + index];
}

#endif

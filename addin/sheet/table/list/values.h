/* The items by their values in one column. */
#ifndef TABLE_VALUES_H
#define TABLE_VALUES_H

#include "cells/labels.h"
#include "table/list/arguments.h"

/* Starts zeroed. */
typedef struct value_index {
    label_set values;        /* in the order of their first item, each at the position of its row */
    struct member_run *runs; /* per value */
    uint32_t *members;
} value_index;

/* Starts zeroed. */
typedef struct grouping {
    size_t item_count;
    uint32_t *value_of; /* per item: in `cells`, or NONE */
    value_index cells;
    /* Only if some cell has a separator: every cell, its parts, and their parts. */
    value_index parts;
    bool *is_single; /* per part: it has no parts of its own */
    bool holds_lists;
} grouping;

/* Some items, in the table's order. */
typedef struct pick {
    size_t count;
    const uint32_t *members; /* NULL for all */
    uint32_t *owned;         /* the same, if the pick must free them */
    const label *value;      /* if one value picks them */
} pick;

static inline uint32_t member_of(pick picked, size_t index) {
    return picked.members ? picked.members[index] : (uint32_t)index;
}

/* Once `cells.values` and `value_of` are filled. `column` is for a complaint. */
void index_values(grouping *groups, complaint *faults, uint32_t column);
void grouping_release(grouping *groups);

pick pick_value(const value_index *index, uint32_t value);

/* Where a value is looked up by its name. */
static inline value_index *named_values(grouping *groups) {
    return groups->is_single ? &groups->parts : &groups->cells;
}

/* A rule for each value has a group for those of these that is_group admits. */
static inline const value_index *each_value(const grouping *groups) {
    return groups->holds_lists ? &groups->parts : &groups->cells;
}

static inline bool is_group(const grouping *groups, uint32_t value) {
    return !groups->holds_lists || groups->is_single[value];
}

size_t count_groups(const grouping *groups);

#endif

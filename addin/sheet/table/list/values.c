#include "table/list/values.h"

#include "cells/lists.h"
#include "cells/room.h"
#include "text/parts.h"

#include <stdlib.h>

typedef struct member_run {
    uint32_t start;
    uint32_t count;
} member_run;

/* The parts of each value of the cells, end to end. */
typedef struct part_list {
    grouping *groups;
    bool *is_name; /* per value of the cells */
    uint32_t value;
    size_t *first; /* per value of the cells, and one more */
    struct listed_part {
        uint32_t part;
        bool is_single;
    } * parts;
    size_t count;
    size_t room;
    bool out_of_memory;
} part_list;

static bool lay_out_runs(value_index *index) {
    uint32_t start = 0;
    for (uint32_t value = 0; value < index->values.count; value++) {
        const uint32_t count = index->runs[value].count;
        index->runs[value] = (member_run){start, 0};
        start += count;
    }
    index->members = calloc(start + 1U, sizeof *index->members);
    return index->members != NULL;
}

/* Items come in order, so a value that a cell repeats is known by the last member. */
static void add_member(value_index *index, uint32_t value, uint32_t item) {
    member_run *run = &index->runs[value];
    uint32_t *next = index->members + run->start + run->count;
    if (run->count == 0 || next[-1] != item) {
        *next = item;
        run->count++;
    }
}

static bool index_cells(grouping *groups) {
    value_index *index = &groups->cells;
    index->runs = calloc(index->values.count + 1U, sizeof *index->runs);
    for (size_t item = 0; index->runs && item < groups->item_count; item++)
        if (groups->value_of[item] != NONE)
            index->runs[groups->value_of[item]].count++;
    if (!index->runs || !lay_out_runs(index))
        return false;
    for (uint32_t item = 0; item < groups->item_count; item++)
        if (groups->value_of[item] != NONE)
            add_member(index, groups->value_of[item], item);
    return true;
}

static bool reserve_part(part_list *list) {
    struct listed_part *parts = with_room(list->parts, list->count, &list->room, sizeof *parts);
    list->parts = parts ? parts : list->parts;
    return parts != NULL;
}

static void list_part(part_list *list, cell text, bool is_single) {
    if (list->count > MDLK_MAX_TERMS)
        return;
    const uint32_t row = list->groups->cells.values.labels[list->value].position;
    const uint32_t part = labels_add(&list->groups->parts.values, text, row);
    list->out_of_memory |= part == LABEL_NO_MEMORY || !reserve_part(list);
    if (!list->out_of_memory && is_label(part))
        list->parts[list->count++] = (struct listed_part){part, is_single};
}

static bool list_unless_name(void *context, cell text) {
    part_list *list = context;
    const uint32_t value = labels_find(&list->groups->cells.values, text);
    list->out_of_memory |= value == LABEL_NO_MEMORY;
    if (is_label(value) && list->is_name[value])
        return true;
    list_part(list, text, false);
    return false;
}

static void list_single(void *context, cell text) {
    list_part(context, text, true);
}

/* Returns how many members the parts have in all. */
static uint64_t list_parts(part_list *list) {
    value_index *cells = &list->groups->cells;
    uint64_t members = 0;
    for (list->value = 0; list->value < cells->values.count; list->value++) {
        visit_parts(cells->values.labels[list->value].written,
                    (part_visitor){list_unless_name, list_single, list});
        members +=
            (uint64_t)(list->count - list->first[list->value]) * cells->runs[list->value].count;
        list->first[list->value + 1] = list->count;
    }
    return members;
}

static bool gather_parts(grouping *groups, const part_list *list) {
    value_index *index = &groups->parts;
    index->runs = calloc(index->values.count + 1U, sizeof *index->runs);
    groups->is_single = calloc(index->values.count + 1U, sizeof *groups->is_single);
    if (!index->runs || !groups->is_single)
        return false;
    for (uint32_t value = 0; value < groups->cells.values.count; value++)
        for (size_t i = list->first[value]; i < list->first[value + 1]; i++) {
            index->runs[list->parts[i].part].count += groups->cells.runs[value].count;
            groups->is_single[list->parts[i].part] |= list->parts[i].is_single;
        }
    if (!lay_out_runs(index))
        return false;
    for (uint32_t item = 0; item < groups->item_count; item++) {
        const uint32_t value = groups->value_of[item];
        if (value != NONE)
            for (size_t i = list->first[value]; i < list->first[value + 1]; i++)
                add_member(index, list->parts[i].part, item);
    }
    return true;
}

static void index_parts(grouping *groups, complaint *faults, uint32_t column) {
    const size_t count = groups->cells.values.count;
    part_list list = {.groups = groups,
                      .is_name = calloc(count, sizeof *list.is_name),
                      .first = calloc(count + 1, sizeof *list.first)};
    if (has_memory(faults, list.is_name && list.first)) {
        groups->holds_lists = find_lists(&groups->cells.values, list.is_name, &list.out_of_memory);
        const size_t first_row = groups->cells.values.labels->position;
        if (list_parts(&list) > MDLK_MAX_TERMS)
            complain(faults, TABLE_LIST, first_row * faults->arguments[TABLE_LIST].columns + column,
                     N_("The cells of this column list more than the limit of {most} values."),
                     VALUES(a_count(MDLK_MAX_TERMS)));
        else
            has_memory(faults, !list.out_of_memory && gather_parts(groups, &list));
    }
    free(list.is_name);
    free(list.first);
    free(list.parts);
}

void index_values(grouping *groups, complaint *faults, uint32_t column) {
    const label_set *values = &groups->cells.values;
    uint32_t value = 0;
    while (value < values->count && !has_separator(values->labels[value].written))
        value++;
    if (has_memory(faults, index_cells(groups)) && value < values->count)
        index_parts(groups, faults, column);
}

static void release_index(value_index *index) {
    labels_release(&index->values);
    free(index->runs);
    free(index->members);
}

void grouping_release(grouping *groups) {
    free(groups->value_of);
    release_index(&groups->cells);
    release_index(&groups->parts);
    free(groups->is_single);
}

pick pick_value(const value_index *index, uint32_t value) {
    const member_run run = index->runs[value];
    return (pick){run.count, index->members + run.start, NULL, &index->values.labels[value]};
}

size_t count_groups(const grouping *groups) {
    if (!groups->holds_lists)
        return groups->cells.values.count;
    size_t count = 0;
    for (uint32_t value = 0; value < groups->parts.values.count; value++)
        count += groups->is_single[value];
    return count;
}

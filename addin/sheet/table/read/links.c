#include "table/read/links.h"

#include "cells/spelling.h"
#include "text/parts.h"

#include <stdlib.h>

typedef struct link_reader {
    complaint *faults;
    const range *table;
    const item_rows *items;
    quantities *bounds;
    label_set names; /* each at the position of its first item */
    uint32_t *twin;  /* per name: a second item that has it, or 0 */
    link_list *list;
    size_t room;

    /* The cell at hand. */
    const field *source;
    bool excludes;
    uint32_t item;
} link_reader;

static void read_names(link_reader *reader) {
    reader->twin = calloc(reader->items->count, sizeof *reader->twin);
    has_memory(reader->faults, reader->twin != NULL);
    for (uint32_t item = 0; item < reader->items->count && is_clean(reader->faults); item++) {
        const uint32_t name =
            labels_add(&reader->names, item_name(reader->table, reader->items, item), item);
        if (has_memory(reader->faults, name != LABEL_NO_MEMORY) && is_label(name) &&
            reader->names.labels[name].position != item)
            reader->twin[name] = item;
    }
}

/* Returns whether it is the first fault. */
static bool complain_of_cell(link_reader *reader, const char *wording, const cell *values) {
    const size_t position = field_position(reader->source, reader->items->row[reader->item]);
    return !excuse(reader->bounds, reader->item) &&
           complain(reader->faults, reader->source->argument, position, wording, values);
}

static bool reserve_link(link_reader *reader) {
    link_list *list = reader->list;
    if (list->count < reader->room)
        return true;
    const size_t room = 2 * reader->room + 16;
    item_link *links = realloc(list->links, room * sizeof *links);
    if (!has_memory(reader->faults, links != NULL))
        return false;
    list->links = links;
    reader->room = room;
    return true;
}

static void add_link(link_reader *reader, uint32_t named) {
    const double *upper = reader->bounds->upper;
    const uint32_t larger = upper[named] > upper[reader->item] ? named : reader->item;
    if (named == reader->item) /* so that all the rows of one group can hold the same list */
        return;
    if (reader->excludes && upper[larger] > 1)
        complain_of_cell(
            reader,
            "excludes is for items taken at most once, but the upper of {#} is {}. "
            "Let it need a new item that costs nothing, and exclude that one.",
            VALUES(item_name(reader->table, reader->items, larger), number_cell(upper[larger])));
    else if (reader->list->count == MDLK_MAX_RULES)
        complain(reader->faults, reader->source->argument, WHOLE_ARGUMENT,
                 "there are more than the limit of {} links.", VALUES(count_cell(MDLK_MAX_RULES)));
    else if (reserve_link(reader))
        reader->list->links[reader->list->count++] = (item_link){reader->item, named};
}

static void read_name(link_reader *reader, cell written, uint32_t name) {
    const item_rows *items = reader->items;
    const cell own_name = item_name(reader->table, items, reader->item);
    if (!is_label(name)) {
        if (complain_of_cell(reader,
                             reader->excludes ? "{#} excludes {#}, but no item has that name."
                                              : "{#} needs {#}, but no item has that name.",
                             VALUES(own_name, written)))
            say_nearest(&reader->faults->line, &reader->names, written);
        return;
    }
    const uint32_t named = reader->names.labels[name].position;
    if (reader->twin[name])
        complain_of_cell(reader, "{#} fits two items, in rows {#} and {#}. Rename one of them.",
                         VALUES(written, count_cell(items->row[named] + 1),
                                count_cell(items->row[reader->twin[name]] + 1)));
    else
        add_link(reader, named);
}

static bool is_name(void *context, cell written) {
    link_reader *reader = context;
    const uint32_t name = labels_find(&reader->names, written);
    return !has_memory(reader->faults, name != LABEL_NO_MEMORY) || is_label(name);
}

static void read_part(void *context, cell written) {
    link_reader *reader = context;
    const uint32_t name = labels_find(&reader->names, written);
    if (has_memory(reader->faults, name != LABEL_NO_MEMORY))
        read_name(reader, written, name);
}

static bool is_full(const link_reader *reader) {
    return reader->faults->verdict == OUTCOME_NO_MEMORY ||
           (reader->list->count == MDLK_MAX_RULES && !is_clean(reader->faults));
}

static void read_column(link_reader *reader, const field *source, bool excludes) {
    reader->source = source;
    reader->excludes = excludes;
    for (reader->item = 0; source->cells && reader->item < reader->items->count && !is_full(reader);
         reader->item++)
        visit_parts(field_cell(source, reader->items->row[reader->item]),
                    (part_visitor){is_name, read_part, reader});
}

void read_links(link_list *list, complaint *faults, const item_rows *items, quantities *bounds,
                const field *needs, const field *excludes) {
    if (!needs->cells && !excludes->cells)
        return;
    link_reader reader = {.faults = faults,
                          .table = &faults->arguments[CHOICE_TABLE],
                          .items = items,
                          .bounds = bounds,
                          .list = list};
    read_names(&reader);
    read_column(&reader, needs, false);
    list->need_count = list->count;
    read_column(&reader, excludes, true);
    labels_release(&reader.names);
    free(reader.twin);
}

void link_list_release(link_list *list) {
    free(list->links);
}

#include "table/read/item_names.h"

#include "cells/spelling.h"

#include "text/heading.h"

#include <stdlib.h>

/* The first column may always serve, and the next two if it has codes. */
static bool may_hold_names(const table_reader *reader, uint32_t column) {
    if (column >= reader->table->columns || column == reader->problem->name_column ||
        reader->uses[column] & USE_LINKS)
        return false;
    size_t codes = 0;
    for (size_t item = 0; item < reader->problem->items.count; item++)
        codes +=
            is_code(cell_in(reader->table, reader->problem->items.row[item], reader->first_column));
    return column == reader->first_column || 2 * codes > reader->problem->items.count;
}

static void add_name(struct name_source *source, complaint *faults, cell name, named_row named) {
    const uint32_t count = source->names.count;
    const uint32_t found = labels_add(&source->names, name, 0);
    if (!has_memory(faults, found != LABEL_NO_MEMORY) || !is_label(found))
        return;
    if (found == count)
        source->rows[found] = named;
    else if (named.item != NONE)
        source->rows[found].twin = named.row;
}

/* In a column other than the first, a number is a figure rather than a name. */
static void read_source(struct name_source *source, table_reader *reader, uint32_t column) {
    const item_rows *items = &reader->problem->items;
    const bool takes_numbers =
        column == reader->first_column || column == reader->problem->name_column;
    source->rows = calloc(items->end, sizeof *source->rows);
    has_memory(&reader->faults, source->rows != NULL);
    for (uint32_t item = 0; source->rows && item < items->count; item++) {
        const cell name = cell_in(reader->table, items->row[item], column);
        if (takes_numbers || name.kind == CELL_TEXT)
            add_name(source, &reader->faults, name, (named_row){items->row[item], 0, item});
    }
    /* Names differ from item to item, as the values of a division do not. */
    if (column != reader->problem->name_column && 2 * (size_t)source->names.count <= items->count) {
        labels_release(&source->names);
        source->names = (label_set){0};
        return;
    }
    for (size_t row = items->header; source->rows && row < items->end; row++)
        if (items->kind[row] == ROW_UNLISTED)
            add_name(source, &reader->faults, cell_in(reader->table, row, column),
                     (named_row){row, 0, NONE});
}

named_row find_named(item_names *directory, cell name) {
    table_reader *reader = directory->reader;
    for (uint32_t i = 0; i < NAME_SOURCES; i++) {
        struct name_source *source = &directory->sources[i];
        const uint32_t column =
            i == 0 ? reader->problem->name_column : reader->first_column + i - 1;
        if (!source->is_read && (i == 0 || may_hold_names(reader, column)))
            read_source(source, reader, column);
        source->is_read = true;
        const uint32_t found = labels_find(&source->names, name);
        if (has_memory(&reader->faults, found != LABEL_NO_MEMORY) && is_label(found))
            return source->rows[found];
    }
    return (named_row){0, 0, NONE};
}

void say_nearest_name(message *line, const item_names *directory, cell name) {
    const uint32_t length = line->length;
    for (size_t i = 0; i < NAME_SOURCES && line->length == length; i++)
        say_nearest(line, &directory->sources[i].names, name);
}

void item_names_release(item_names *directory) {
    for (size_t i = 0; i < NAME_SOURCES; i++) {
        labels_release(&directory->sources[i].names);
        free(directory->sources[i].rows);
    }
}

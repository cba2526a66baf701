#include "table/read/item_names.h"

#include "cells/spelling.h"
#include "table/read/choice.h"
#include "text/heading.h"

#include <stdlib.h>

static bool is_code(cell name) {
    bool is_word = false;
    for (size_t i = 0; name.kind == CELL_TEXT && i < name.length; i++)
        is_word |= name.text[i] >= 'a' || is_space(name.text[i]);
    return !is_word || has_digit(name);
}

/* The first column may always serve, and the next two if it has codes. */
static bool may_hold_names(const choice *read, uint32_t column) {
    if (column >= read->table->columns || column == read->name_column)
        return false;
    for (size_t i = 0; i < read->asked.count; i++) {
        const question_line *line = &read->asked.lines[i];
        if ((line->kind == LINE_NEEDS || line->kind == LINE_EXCLUDES) &&
            field_column(&line->cells) == column)
            return false;
    }
    size_t codes = 0;
    for (size_t item = 0; item < read->items.count; item++)
        codes += is_code(cell_in(read->table, read->items.row[item], read->first_column));
    return column == read->first_column || 2 * codes > read->items.count;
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
static void read_source(struct name_source *source, choice *read, uint32_t column) {
    const item_rows *items = &read->items;
    const bool takes_numbers = column == read->first_column || column == read->name_column;
    source->rows = calloc(items->end, sizeof *source->rows);
    has_memory(&read->faults, source->rows != NULL);
    for (uint32_t item = 0; source->rows && item < items->count; item++) {
        const cell name = cell_in(read->table, items->row[item], column);
        if (takes_numbers || name.kind == CELL_TEXT)
            add_name(source, &read->faults, name, (named_row){items->row[item], 0, item});
    }
    /* Names differ from item to item, as the values of a division do not. */
    if (column != read->name_column && 2 * (size_t)source->names.count <= items->count) {
        labels_release(&source->names);
        source->names = (label_set){0};
        return;
    }
    for (size_t row = items->header; source->rows && row < items->end; row++)
        if (items->kind[row] == ROW_UNLISTED)
            add_name(source, &read->faults, cell_in(read->table, row, column),
                     (named_row){row, 0, NONE});
}

named_row find_named(item_names *directory, cell name) {
    choice *read = directory->read;
    for (uint32_t i = 0; i < NAME_SOURCES; i++) {
        struct name_source *source = &directory->sources[i];
        const uint32_t column = i == 0 ? read->name_column : read->first_column + i - 1;
        if (!source->is_read && (i == 0 || may_hold_names(read, column)))
            read_source(source, read, column);
        source->is_read = true;
        const uint32_t found = labels_find(&source->names, name);
        if (has_memory(&read->faults, found != LABEL_NO_MEMORY) && is_label(found))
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

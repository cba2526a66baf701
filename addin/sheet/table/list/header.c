#include "table/list/header.h"

#include "cells/places.h"
#include "cells/room.h"
#include "cells/spelling.h"
#include "text/heading.h"

#include <stdlib.h>

typedef struct named_column {
    uint32_t column;
    uint32_t twin; /* a second column that has the name, or NONE */
    bool is_below;
} named_column;

typedef struct name_giver {
    table_header *header;
    complaint *faults;
    uint32_t settled; /* the names before this one cannot get a twin */
    named_column next;
} name_giver;

static bool reserve_name(table_header *header) {
    named_column *named =
        with_room(header->named, header->names.count, &header->name_room, sizeof *named);
    header->named = named ? named : header->named;
    return named != NULL;
}

static void give_name(void *context, cell written) {
    const name_giver *giver = context;
    table_header *header = giver->header;
    const uint32_t count = header->names.count;
    const uint32_t name =
        reserve_name(header) ? labels_add(&header->names, written, 0) : LABEL_NO_MEMORY;
    if (!has_memory(giver->faults, name != LABEL_NO_MEMORY) || !is_label(name))
        return;
    if (name == count)
        header->named[name] = giver->next;
    else if (name >= giver->settled && header->named[name].column != giver->next.column)
        header->named[name].twin = giver->next.column;
}

/* A whole heading goes before a stem of another, or a date as it is shown. */
static void give_names(table_header *header, complaint *faults, bool as_written) {
    const range *table = &faults->arguments[TABLE_LIST];
    name_giver giver = {header, faults, header->names.count, {0}};
    for (uint32_t column = 0; column < table->columns && is_clean(faults); column++)
        for (size_t row = header->top; row <= header->row; row++) {
            const cell heading = cell_in(table, row, column);
            giver.next = (named_column){column, NONE, row > header->top};
            if (as_written && !is_blank(heading))
                header->is_named_below[column] = giver.next.is_below;
            if (as_written)
                give_name(&giver, heading);
            else if (heading.kind == CELL_NUMBER)
                give_name(&giver, as_displayed(table, row, column));
            else
                visit_stems(heading, give_name, &giver);
        }
}

void read_header(table_header *header, complaint *faults, header_place place) {
    header->top = place.top;
    header->row = place.row;
    if (place.is_empty)
        complain(faults, TABLE_LIST, WHOLE_ARGUMENT,
                 N_("The range is empty. Select the list of projects with its header row."), NULL);
    else if (place.names == 0 && place.has_figure)
        complain(faults, TABLE_LIST, WHOLE_ARGUMENT,
                 N_("The range starts with figures, in row {row}. Select its header row too, with "
                    "the names of the columns."),
                 VALUES(row_number(&faults->arguments[TABLE_LIST], place.row)));
    header->is_named_below = calloc(faults->arguments[TABLE_LIST].columns + 1, sizeof(bool));
    if (!has_memory(faults, header->is_named_below != NULL))
        return;
    give_names(header, faults, true);
    give_names(header, faults, false);
}

void header_release(table_header *header) {
    labels_release(&header->names);
    free(header->named);
    free(header->is_named_below);
}

bool is_column_name(table_header *header, complaint *faults, cell name) {
    const uint32_t found = labels_find(&header->names, name);
    return has_memory(faults, found != LABEL_NO_MEMORY) && is_label(found);
}

uint32_t column_named(table_header *header, complaint *faults, size_t which, size_t position,
                      cell name) {
    const uint32_t found = labels_find(&header->names, name);
    const range *table = &faults->arguments[TABLE_LIST];
    const range *cells = &faults->arguments[which];
    if (name.kind == CELL_NUMBER && cells->place)
        name = as_displayed(cells, position / cells->columns, position % cells->columns);
    if (is_label(found)) {
        const named_column named = header->named[found];
        header->is_named_below[named.column] = named.is_below;
        if (named.twin == NONE)
            return named.column;
        const message first = column_label(table, named.column);
        const message second = column_label(table, named.twin);
        complain(
            faults, which, position,
            N_("{heading} fits two columns of the list, {first} and {second}. Rename one of them."),
            VALUES(a_name(name), a_message(&first), a_message(&second)));
    } else if (found == LABEL_ERROR) {
        complain_of_number(faults, which, position, READ_ERROR);
    } else if (has_memory(faults, found != LABEL_NO_MEMORY) && found != LABEL_BLANK &&
               complain(faults, which, position,
                        N_("The list has no column {heading} in its header, row {row}."),
                        VALUES(a_name(name), row_number(table, header->row)))) {
        if (is_label(nearest_label(&header->names, name)))
            say_nearest(&faults->line, &header->names, name);
        else
            say(&faults->line, N_("Type one of its headings."), NULL);
    }
    return NONE;
}

size_t heading_row(const table_header *header, size_t column) {
    return header->top + header->is_named_below[column];
}

bool columns_start(column_set *set, const range *table) {
    set->column = calloc(table->columns, sizeof *set->column);
    set->successor = calloc(table->columns, sizeof *set->successor);
    return set->column && set->successor;
}

void columns_release(column_set *set) {
    free(set->column);
    free(set->successor);
}

uint32_t columns_add(column_set *set, uint32_t column) {
    if (column == NONE)
        return NONE;
    if (!set->successor[column]) {
        set->column[set->count++] = column;
        set->successor[column] = set->count;
    }
    return set->successor[column] - 1;
}

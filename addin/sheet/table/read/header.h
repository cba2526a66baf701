/* The table's header row, and its columns by name. */
#ifndef TABLE_HEADER_H
#define TABLE_HEADER_H

#include "cells/labels.h"
#include "table/read/choice_arguments.h"

/* Starts zeroed. */
typedef struct table_header {
    size_t row;
    label_set names; /* each at the position of its first column */
    uint32_t *twin;  /* per name: a second column that has it, or 0 */
} table_header;

/* `wanted` holds the names that the other arguments use. They tell the header from a title. */
void find_header(table_header *header, complaint *faults, label_set *wanted);
void header_release(table_header *header);

/* The column called `name`, which stands at `position` in the argument `which`. NONE for a blank
 * name, and with a complaint for one that fits no column or two. */
uint32_t column_named(table_header *header, complaint *faults, size_t which, size_t position,
                      cell name);

/* Some of the table's columns, each with a slot, in the order in which they were added. */
typedef struct column_set {
    uint32_t count;
    uint32_t *column;    /* per slot */
    uint32_t *successor; /* per column of the table: its slot plus one, or 0 */
} column_set;

/* False if out of memory. Release the set either way. */
bool columns_start(column_set *set, const range *table);
void columns_release(column_set *set);

/* Returns the column's slot, and NONE for NONE. */
uint32_t columns_add(column_set *set, uint32_t column);

#endif

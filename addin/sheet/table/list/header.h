/* The table's columns by name. */
#ifndef TABLE_HEADER_H
#define TABLE_HEADER_H

#include "table/list/header_row.h"

/* Starts zeroed. */
typedef struct table_header {
    size_t top; /* a header has one row or two */
    size_t row;
    label_set names;            /* the headings, and then their other names */
    struct named_column *named; /* per name */
    size_t name_room;
    bool *is_named_below; /* per column: by the lower of two rows */
} table_header;

/* Complains if the place is no header. */
void read_header(table_header *header, complaint *faults, header_place place);
void header_release(table_header *header);

bool is_column_name(table_header *header, complaint *faults, cell name);

/* The column called `name`, which stands at `position` in the argument `which`. NONE for a blank
 * name, and with a complaint for one that fits no column or two. */
uint32_t column_named(table_header *header, complaint *faults, size_t which, size_t position,
                      cell name);

/* The row that has the column's heading: of two, the one that the question names. */
size_t heading_row(const table_header *header, size_t column);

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

/* lower, upper, needs and excludes each give a cell for every row of the table: as one of its
 * columns, as a range beside it, or as one number for all. */
#ifndef TABLE_FIELD_H
#define TABLE_FIELD_H

#include "table/list/header.h"

typedef struct field {
    const range *cells; /* NULL if the argument is left out */
    size_t argument;    /* the one that holds the cells */
    size_t first;
    size_t stride; /* from one row's position to the next; 0 if one cell serves all */
} field;

/* The column's name that the argument gives, or a blank. */
cell field_name(const complaint *faults, table_argument which);

field read_field(complaint *faults, table_header *header, table_argument which);

static inline size_t field_position(const field *source, size_t row) {
    return source->first + row * source->stride;
}

static inline cell field_cell(const field *source, size_t row) {
    return source->cells ? cell_of(source->cells, field_position(source, row))
                         : (cell){.kind = CELL_EMPTY};
}

/* Which of the table's columns it is, or NONE. */
static inline uint32_t field_column(const field *source) {
    return source->cells && source->argument == TABLE_LIST ? (uint32_t)source->first : NONE;
}

#endif

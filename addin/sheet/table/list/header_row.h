/* Where the table's header is. */
#ifndef TABLE_HEADER_ROW_H
#define TABLE_HEADER_ROW_H

#include "cells/labels.h"
#include "table/list/arguments.h"

/* The header is among the first so many rows that hold anything. */
enum {
    TOP_ROWS = 100
};

typedef struct header_place {
    size_t top; /* a header has one row or two */
    size_t row;
    size_t names;    /* how many of the wanted ones it holds */
    bool has_figure; /* a number that is no year */
    bool is_empty;   /* the table is */
} header_place;

/* `wanted` holds the names that the question uses. They tell the header from a title. It complains
 * only of a lack of memory. */
header_place locate_header(complaint *faults, label_set *wanted);

#define NO_ROW SIZE_MAX

/* What a row holds. */
typedef struct row_look {
    size_t filled;
    size_t figures;  /* numbers that are no years, as those may be headings */
    bool has_number; /* a figure with only one reading, unlike "1,200" */
} row_look;

static inline bool is_figure(cell value) {
    double number;
    const reading verdict = read_number(value, &number);
    return verdict == READ_NUMBER || verdict == READ_AMBIGUOUS;
}

row_look look_at_row(const range *table, size_t row);

/* False for a row outside the table. */
bool may_hold_headings(const range *table, size_t row);

/* The first row from `row` on that has figures, or NO_ROW. */
size_t next_figures(const range *table, size_t row);

/* Where there is no question yet: the first header from `row` on by its look alone, or NO_ROW. Of a
 * header with two rows, the one that has more headings over figures. */
size_t next_header(const range *table, size_t row);

/* The heading in that header's row, or else in a row of headings above or below it. */
cell heading_of(const range *table, size_t header, size_t column);

#endif

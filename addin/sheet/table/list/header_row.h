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

#endif

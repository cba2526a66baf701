/* Which rows of the table are items. */
#ifndef TABLE_ROWS_H
#define TABLE_ROWS_H

#include "cells/rows/list.h"
#include "table/list/field.h"

typedef struct row_sources {
    size_t header_top; /* a header has one row or two */
    size_t header;
    uint32_t name_column;
    const column_set *figures; /* the columns that are added up */
    const column_set *details; /* others in which only an item has a say: its groups and links */
    const field *upper;
    const unsigned char *known; /* KNOWN_ flags per row of the table, or NULL */
} row_sources;

/* Starts zeroed. */
typedef struct item_rows {
    size_t header;
    uint32_t name_column;
    size_t end;          /* of the rows that hold anything */
    unsigned char *kind; /* per row up to `end` */
    size_t count;
    uint32_t *row;         /* per item, with room for one per row */
    size_t formula_totals; /* rows that their formulas show to be summaries */
    decimal_mark *marks;   /* per slot of the figures, to settle a text such as 1,200 */
} item_rows;

void find_items(item_rows *items, complaint *faults, message *notes, row_sources from);
void item_rows_release(item_rows *items);

/* Complains if there are too many. */
void check_item_count(complaint *faults, const item_rows *items);

static inline cell item_name(const range *table, const item_rows *items, size_t item) {
    return cell_in(table, items->row[item], items->name_column);
}

#endif

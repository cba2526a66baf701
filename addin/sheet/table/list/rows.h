/* Which rows of the list are items. */
#ifndef LIST_ROWS_H
#define LIST_ROWS_H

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

/* What there is to say of a row. From FIRST_DOUBT on, the reading may well be wrong. */
typedef enum row_remark {
    NO_REMARK,
    SKIPPED_FORMULA,
    SKIPPED_HEADER,
    SKIPPED_TOTAL,
    SKIPPED_STATISTIC,

    SKIPPED_HIDDEN_TOTAL,
    FIRST_DOUBT = SKIPPED_HIDDEN_TOTAL,
    SKIPPED_PACKAGE,
    SKIPPED_HEADING,
    SKIPPED_DESCRIPTION,
    SKIPPED_FOOTNOTE,
    PLANNED_HIDDEN_TOTAL,
    PLANNED_NAMED_TOTAL,
    PLANNED_DERIVED,
    PLANNED_YEARS,
    PLANNED_OTHER_TABLE,
    ROW_REMARKS
} row_remark;

/* Starts zeroed. */
typedef struct item_rows {
    size_t header;
    uint32_t name_column;
    size_t end;            /* of the rows that hold anything */
    unsigned char *kind;   /* per row up to `end` */
    unsigned char *remark; /* likewise */
    size_t count;
    uint32_t *row;       /* per item, with room for one per row */
    decimal_mark *marks; /* per slot of the figures, to settle a text such as 1,200 */
} item_rows;

/* The KNOWN_ flags of a row, with what `upper` says of it. */
unsigned known_of(const row_sources *from, size_t row);

void find_items(item_rows *items, complaint *faults, row_sources from);
void item_rows_release(item_rows *items);

/* Complains if there are too many. */
void check_item_count(complaint *faults, const item_rows *items);

static inline cell item_name(const range *table, const item_rows *items, size_t item) {
    return cell_in(table, items->row[item], items->name_column);
}

#endif

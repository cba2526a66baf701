/* Which rows of the table are items. */
#ifndef SELECT_ROWS_H
#define SELECT_ROWS_H

#include "select/read/field.h"

typedef enum row_kind {
    ROW_NO_FIGURES, /* blank, a title or a heading */
    ROW_HEADER,
    ROW_TOTALS,
    ROW_ITEM
} row_kind;

/* Starts zeroed. */
typedef struct item_rows {
    size_t header;
    size_t end;          /* of the rows that hold anything */
    unsigned char *kind; /* per row up to `end` */
    size_t count;
    uint32_t *row; /* per item */
} item_rows;

/* `figures` are the columns that are added up, and `details` the others in which only an item has
 * something to say: its groups and its links. */
void find_items(item_rows *items, complaint *faults, message *notes, size_t header,
                const column_set *figures, const column_set *details, const field *upper);
void item_rows_release(item_rows *items);

static inline cell item_name(const range *table, const item_rows *items, size_t item) {
    return cell_in(table, items->row[item], 0);
}

#endif

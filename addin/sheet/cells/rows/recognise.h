/* Which rows of a list are items. A reader takes these three steps in turn, and may add what it has
 * learnt in between. Each complains of a row that could be an item or not. */
#ifndef ROWS_RECOGNISE_H
#define ROWS_RECOGNISE_H

#include "cells/rows/list.h"

/* What the rest of the sheet says of a first row of years. */
typedef enum testimony {
    SAYS_NOTHING,
    SAYS_HEADER,
    SAYS_ITEM
} testimony;

typedef testimony (*year_witness)(const row_list *list, const list_row *row);

typedef struct header_findings {
    bool has_years;
    bool is_repeated;
    bool names_groups; /* its repeats have different labels, so each is a division's heading */
} header_findings;

/* Titles and headers are the rows above the first item, and their repeats. `witness` is NULL if the
 * reader has found the header itself. */
header_findings mark_headers(row_list *list, year_witness witness);

/* Totals and other summaries are known by their figures and by what their names say. Returns the
 * item that adds up the most others, if that is worth a note, or NULL. */
const list_row *mark_totals(row_list *list);

/* Refuses a list in which a row that is left as an item is likely a total, or in which only totals
 * are let in. Marks the totals that leave out subtotals which are ruled out. */
void review_rows(row_list *list);

/* The part of that which holds for the lines of a block: a row that is only called Total, and is
 * larger than any item without adding up. */
void check_stale_totals(const row_list *list);

#endif

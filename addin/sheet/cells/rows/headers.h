/* Which rows are titles and headers: those above the first item, and their repeats. */
#ifndef ROWS_HEADERS_H
#define ROWS_HEADERS_H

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

/* Complains of a first row of years that may be a header or an item. `witness` is NULL if the
 * reader has found the header itself. */
header_findings mark_headers(row_list *list, year_witness witness);

#endif

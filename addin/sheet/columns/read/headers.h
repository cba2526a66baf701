/* Which rows are titles and headers: those above the first item, and their repeats. */
#ifndef SHEET_HEADERS_H
#define SHEET_HEADERS_H

#include "columns/read/rows.h"

typedef struct header_findings {
    bool has_years;
    bool is_repeated;
    bool names_groups; /* its repeats have different labels, so each is a division's heading */
} header_findings;

/* Complains of a first row of years that may be a header, or an item. */
header_findings mark_headers(complaint *faults, row_list *sheet);

#endif

/* Puts the rows through the recogniser, with their labels filled down on the way. */
#ifndef SHEET_ROLES_H
#define SHEET_ROLES_H

#include "columns/read/rows.h"

/* What was made of the rows, for CHECK to mention. Positions are in `costs`. */
typedef struct remarks {
    size_t totals; /* rows of totals that were skipped */
    size_t first_total;
    size_t kept_sum; /* an item that adds up others, or WHOLE_ARGUMENT */
    size_t labels_filled;
    bool skipped_years;
} remarks;

/* For a list with at least one row. */
remarks assign_roles(column_rows *sheet);

#endif

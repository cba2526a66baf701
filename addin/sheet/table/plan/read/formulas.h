/* Whether a formula summarises the column that it stands in. */
#ifndef PLAN_FORMULAS_H
#define PLAN_FORMULAS_H

#include "sheet.h"

/* Rows and columns count from 0 at A1. */
typedef struct formula_site {
    const reference *sheet;
    size_t row;
    size_t column;
    size_t first_row;                                    /* of the list, under its header */
    cell heading;                                        /* of that column */
    bool (*is_safe)(const void *context, size_t column); /* it cannot depend on the plan */
    const void *context;
} formula_site;

typedef struct formula_sense {
    bool is_summary;
    bool is_above_items;
    bool is_copy;         /* of one cell of its column, as =C4 is in C5 */
    size_t first_row;     /* of those that it reads in its column */
    bool reads_elsewhere; /* a summary that reads other columns than safe ones */
} formula_sense;

formula_sense read_formula(cell formula, const formula_site *site);

#endif

/* Whether a formula summarises the column that it stands in. */
#ifndef PLAN_FORMULAS_H
#define PLAN_FORMULAS_H

#include "sheet.h"

/* Rows and columns count from 0 at A1. */
typedef struct formula_site {
    const reference *sheet;
    size_t row;
    size_t column;
    bool (*is_in_use)(const void *context, size_t column); /* by the question */
    const void *context;
} formula_site;

typedef struct formula_sense {
    bool is_summary;
    bool is_above_items;
    bool copies_above;    /* as =C4 does in C5 */
    size_t first_row;     /* of those that it reads in its column */
    bool reads_elsewhere; /* such as a column that shows the plan */
} formula_sense;

formula_sense read_formula(cell formula, const formula_site *site);

/* Whether it names one of our functions. */
bool calls_mdlk(cell formula);

#endif

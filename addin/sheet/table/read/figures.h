/* The items' amounts in the columns that the goal and the rules add up. */
#ifndef TABLE_FIGURES_H
#define TABLE_FIGURES_H

#include "table/read/quantities.h"
#include "table/read/rule_table.h"

typedef struct figure_uses {
    const column_set *columns;
    uint32_t goal; /* a slot, or NONE */
    bool maximise;
    const rule_table *rules;
} figure_uses;

/* Returns one run of `items->count` amounts for each slot, for the caller to free. */
double *read_figures(complaint *faults, const item_rows *items, quantities *bounds,
                     figure_uses uses);

#endif

/* The items, as the solvers take them. */
#ifndef SHEET_ITEMS_H
#define SHEET_ITEMS_H

#include "columns/read/divisions.h"
#include "columns/read/rows.h"

/* Starts zeroed. */
typedef struct item_list {
    size_t count;
    uint32_t *position; /* where each stands in `costs`, rising */
    double *cost;
    double *weight;
    uint32_t *division;
} item_list;

static inline const double *amounts_of(const item_list *items, bool costs) {
    return costs ? items->cost : items->weight;
}

/* Takes the rows that are left as items, or complains. Also gives `divisions` their names. */
void collect_items(complaint *faults, const argument_list *list, const column_rows *sheet,
                   item_list *items, division_list *divisions);
void items_release(item_list *items);

#endif

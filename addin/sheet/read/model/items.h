/* costs, weights and division: which positions are items, and what they hold. */
#ifndef SHEET_ITEMS_H
#define SHEET_ITEMS_H

#include "read/model/divisions.h"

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

/* Also gives `divisions` their names. */
void read_items(complaint *faults, const argument_list *list, item_list *items,
                division_list *divisions);
void items_release(item_list *items);

#endif

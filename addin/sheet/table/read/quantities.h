/* lower and upper: how many of each item a plan takes at least and at most. */
#ifndef TABLE_QUANTITIES_H
#define TABLE_QUANTITIES_H

#include "table/read/field.h"
#include "table/read/rows.h"

/* Per item. Starts zeroed. */
typedef struct quantities {
    double *lower;
    double *upper;
    /* A row that is ruled out may hold anything. The later stages mark it here in place of a
     * complaint, as nothing can be said of a plan with it. */
    bool *is_unreadable;
} quantities;

void read_quantities(quantities *bounds, complaint *faults, message *notes, const item_rows *items,
                     const field *lower, const field *upper);
void quantities_release(quantities *bounds);

/* For a fault in an item's row: true, with the item marked, if it calls for no complaint. */
static inline bool excuse(quantities *bounds, size_t item) {
    return bounds->is_unreadable[item] = bounds->upper[item] == 0;
}

#endif

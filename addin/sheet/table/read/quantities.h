/* How many of each item a plan takes at least and at most: lower and upper, or Must, Never and
 * Quantity. */
#ifndef TABLE_QUANTITIES_H
#define TABLE_QUANTITIES_H

#include "table/read/choice_arguments.h"

/* Per item. Starts zeroed. */
typedef struct quantities {
    double *lower;
    double *upper;
    /* A row that is ruled out may hold anything. The later stages mark it here in place of a
     * complaint, as nothing can be said of a plan with it. */
    bool *is_unreadable;
    bool *is_current; /* in the planner's own plan; NULL if the question has none */
} quantities;

void read_quantities(choice *read);
void quantities_release(quantities *bounds);

/* For a fault in an item's row: true, with the item marked, if it calls for no complaint. */
static inline bool excuse(quantities *bounds, size_t item) {
    return bounds->is_unreadable[item] = bounds->upper[item] == 0;
}

#endif

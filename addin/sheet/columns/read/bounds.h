/* lower and upper. */
#ifndef SHEET_BOUNDS_H
#define SHEET_BOUNDS_H

#include "columns/read/items.h"

/* Per item, or NULL if left out. */
typedef struct item_bounds {
    double *lower;
    double *upper;
} item_bounds;

static inline bool is_ruled_out(const item_bounds *bounds, size_t item) {
    return bounds->upper && bounds->upper[item] == 0;
}

item_bounds read_bounds(complaint *faults, const item_list *items);
void bounds_release(item_bounds *bounds);

#endif

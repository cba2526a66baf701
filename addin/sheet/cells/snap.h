/* =5000.1-4990 is 10.100000000000364 in binary, and the planner means 10.1. The core has the rule.
 */
#ifndef SHEET_SNAP_H
#define SHEET_SNAP_H

#include "mdlk.h"

#include <math.h>
#include <stdbool.h>

/* The last decimal place that some amounts use. Starts zeroed. */
typedef struct decimal_unit {
    int decimals;
} decimal_unit;

static inline void unit_admit(decimal_unit *unit, double amount) {
    unit->decimals = mdlk_decimals(amount, unit->decimals);
}

/* Other limits are never snapped, so their amounts need not be looked at. */
static inline bool looks_computed(double limit) {
    return isfinite(limit) && limit != floor(limit);
}

static inline double snap_to_unit(double limit, decimal_unit unit) {
    return mdlk_snap(limit, unit.decimals);
}

#endif

/* =5000.1-4990 is 10.100000000000364 in binary, and the planner means 10.1. */
#ifndef SHEET_SNAP_H
#define SHEET_SNAP_H

#include <stdbool.h>

/* The largest power of ten, at most 1, of which some amounts are all multiples. Starts zeroed. */
typedef struct decimal_unit {
    unsigned char decimals;
} decimal_unit;

void unit_admit(decimal_unit *unit, double amount);

/* False for a decimal of at most 12 digits, a whole number, an infinity or NaN. Those are never
 * snapped, so their amounts need not be looked at. */
bool looks_computed(double limit);

/* The nearest multiple of the unit if the limit looks computed and differs from it only by
 * rounding. Otherwise the limit. */
double snap_to_unit(double limit, decimal_unit unit);

#endif

/* The divisions' minimums or caps, in whichever form they come. */
#ifndef SHEET_LIMITS_H
#define SHEET_LIMITS_H

#include "columns/read/bounds.h"

void read_limits(complaint *faults, const limit_kind *kind, const item_list *items,
                 const item_bounds *bounds, division_list *divisions);

#endif

/* The divisions' minimums or caps, in whichever form they come. */
#ifndef SHEET_LIMITS_H
#define SHEET_LIMITS_H

#include "read/model/items.h"

void read_limits(complaint *faults, const item_list *items, division_list *divisions);

#endif

/* Takes the rounding out of targets and limits that a formula has computed. */
#ifndef SHEET_COMPUTED_H
#define SHEET_COMPUTED_H

#include "columns/read/bounds.h"

/* `amounts` are the items' costs or their weights, whichever the numbers are compared with. */
void snap_targets(const item_list *items, const item_bounds *bounds, const double *amounts,
                  double *targets, size_t count);

/* Each limit goes by the amounts of its own division. False if out of memory. */
bool snap_limits(const item_list *items, const item_bounds *bounds, const double *amounts,
                 division_list *divisions);

#endif

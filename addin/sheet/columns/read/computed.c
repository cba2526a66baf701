#include "columns/read/computed.h"

#include "mdlk.h"

#include <math.h>
#include <stdlib.h>

/* Other limits are never snapped, so their amounts need not be looked at. */
static bool any_looks_computed(const double *numbers, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (isfinite(numbers[i]) && numbers[i] != floor(numbers[i]))
            return true;
    return false;
}

void snap_targets(const item_list *items, const item_bounds *bounds, const double *amounts,
                  double *targets, size_t count) {
    if (!any_looks_computed(targets, count))
        return;
    int decimals = 0;
    for (size_t item = 0; item < items->count; item++)
        if (!is_ruled_out(bounds, item))
            decimals = mdlk_decimals(amounts[item], decimals);
    for (size_t i = 0; i < count; i++)
        targets[i] = mdlk_snap(targets[i], decimals);
}

bool snap_limits(const item_list *items, const item_bounds *bounds, const double *amounts,
                 division_list *divisions) {
    const size_t count = divisions->staffed_count;
    if (count == 0 || !any_looks_computed(divisions->limit, count))
        return true;
    int *decimals = calloc(count, sizeof *decimals);
    if (!decimals)
        return false;
    for (size_t item = 0; item < items->count; item++) {
        const uint32_t division = items->division[item];
        if (!is_ruled_out(bounds, item))
            decimals[division] = mdlk_decimals(amounts[item], decimals[division]);
    }
    for (size_t division = 0; division < count; division++)
        divisions->limit[division] = mdlk_snap(divisions->limit[division], decimals[division]);
    free(decimals);
    return true;
}

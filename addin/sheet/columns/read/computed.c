#include "columns/read/computed.h"

#include "cells/snap.h"

#include <stdlib.h>

static bool any_looks_computed(const double *numbers, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (looks_computed(numbers[i]))
            return true;
    return false;
}

void snap_targets(const item_list *items, const item_bounds *bounds, const double *amounts,
                  double *targets, size_t count) {
    if (!any_looks_computed(targets, count))
        return;
    decimal_unit unit = {0};
    for (size_t item = 0; item < items->count; item++)
        if (!is_ruled_out(bounds, item))
            unit_admit(&unit, amounts[item]);
    for (size_t i = 0; i < count; i++)
        targets[i] = snap_to_unit(targets[i], unit);
}

bool snap_limits(const item_list *items, const item_bounds *bounds, const double *amounts,
                 division_list *divisions) {
    const size_t count = divisions->staffed_count;
    if (count == 0 || !any_looks_computed(divisions->limit, count))
        return true;
    decimal_unit *units = calloc(count, sizeof *units);
    if (!units)
        return false;
    for (size_t item = 0; item < items->count; item++)
        if (!is_ruled_out(bounds, item))
            unit_admit(&units[items->division[item]], amounts[item]);
    for (size_t division = 0; division < count; division++)
        divisions->limit[division] = snap_to_unit(divisions->limit[division], units[division]);
    free(units);
    return true;
}

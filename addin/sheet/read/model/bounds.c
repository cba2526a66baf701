#include "read/model/bounds.h"

#include "read/model/layout.h"
#include "read/range.h"

#include <stdlib.h>

static double read_bound(complaint *faults, argument which, size_t position, double if_blank) {
    double bound = if_blank;
    if (read_optional(faults, which, position, read_number, &bound) == READ_NUMBER &&
        (bound < 0 || bound > 1))
        complain(faults, which, position,
                 "{} is not a share. Use a number from 0 to 1, or leave it blank.",
                 VALUES(cell_of(&faults->arguments[which], position)));
    return bound;
}

static double *read_side(complaint *faults, const item_list *items, argument which,
                         double if_blank) {
    const range *cells = &faults->arguments[which];
    const bool for_all = cell_count(cells) == 1;
    if (cell_count(cells) == 0)
        return NULL;
    if (!for_all && !lines_up(cells, &faults->arguments[ARGUMENT_COSTS])) {
        complain_of_shape(faults, which);
        return NULL;
    }
    double *bounds = malloc(items->count * sizeof *bounds);
    if (!has_memory(faults, bounds != NULL))
        return NULL;
    for (size_t item = 0; item < items->count; item++)
        bounds[item] =
            for_all && item > 0
                ? bounds[0]
                : read_bound(faults, which, for_all ? 0 : items->position[item], if_blank);
    return bounds;
}

item_bounds read_bounds(complaint *faults, const item_list *items) {
    item_bounds bounds;
    bounds.lower = read_side(faults, items, ARGUMENT_LOWER, 0);
    bounds.upper = read_side(faults, items, ARGUMENT_UPPER, 1);
    if (!bounds.lower || !bounds.upper || !is_clean(faults))
        return bounds;
    const bool one_lower = cell_count(&faults->arguments[ARGUMENT_LOWER]) == 1;
    for (size_t item = 0; item < items->count; item++)
        if (bounds.lower[item] > bounds.upper[item])
            complain(faults, one_lower ? ARGUMENT_UPPER : ARGUMENT_LOWER, items->position[item],
                     "the lower bound {} is above the upper bound {}. Change one of them.",
                     VALUES(number_cell(bounds.lower[item]), number_cell(bounds.upper[item])));
    return bounds;
}

void bounds_release(item_bounds *bounds) {
    free(bounds->lower);
    free(bounds->upper);
}

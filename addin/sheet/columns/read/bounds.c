#include "columns/read/bounds.h"

#include "cells/range.h"

#include <stdlib.h>

/* A row that is ruled out may hold anything, but a commitment still contradicts that. */
static double read_bound(complaint *faults, argument which, size_t position, bool is_lenient) {
    const bool is_lower = which == ARGUMENT_LOWER;
    const cell value = cell_of(&faults->arguments[which], position);
    double bound = is_lower ? 0 : 1;
    const reading verdict = (is_lower ? read_lower : read_upper)(value, &bound);
    if (verdict == READ_BLANK || (verdict == READ_NUMBER && bound >= 0 && bound <= 1))
        return bound;
    if (is_lenient)
        return 0;
    if (verdict == READ_NUMBER || verdict == READ_WORDS)
        complain(
            faults, which, position,
            N_("{text} is not a share. Use yes or no, or a number from 0 to 1, or leave it blank."),
            VALUES(a_value(value)));
    else
        complain_of_number(faults, which, position, verdict);
    return 0;
}

static double *read_side(complaint *faults, const item_list *items, argument which,
                         const item_bounds *so_far) {
    const range *cells = &faults->arguments[which];
    const bool for_all = cell_count(cells) == 1;
    if (is_omitted(cells))
        return NULL;
    double *bounds = malloc(items->count * sizeof *bounds);
    if (!has_memory(faults, bounds != NULL))
        return NULL;
    for (size_t item = 0; item < items->count; item++)
        if (for_all)
            bounds[item] = item > 0 ? bounds[0] : read_bound(faults, which, 0, false);
        else
            bounds[item] =
                read_bound(faults, which, items->position[item], is_ruled_out(so_far, item));
    return bounds;
}

item_bounds read_bounds(complaint *faults, const item_list *items) {
    item_bounds bounds = {0};
    bounds.upper = read_side(faults, items, ARGUMENT_UPPER, &bounds);
    bounds.lower = read_side(faults, items, ARGUMENT_LOWER, &bounds);
    if (!bounds.lower || !bounds.upper || !is_clean(faults))
        return bounds;
    const bool one_lower = cell_count(&faults->arguments[ARGUMENT_LOWER]) == 1;
    for (size_t item = 0; item < items->count; item++)
        if (bounds.lower[item] > bounds.upper[item])
            complain(
                faults, one_lower ? ARGUMENT_UPPER : ARGUMENT_LOWER, items->position[item],
                N_("The lower bound {lower} is above the upper bound {upper}. Change one of them."),
                VALUES(an_amount(bounds.lower[item]), an_amount(bounds.upper[item])));
    return bounds;
}

void bounds_release(item_bounds *bounds) {
    free(bounds->lower);
    free(bounds->upper);
}

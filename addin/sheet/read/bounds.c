/* lower and upper. */
#include "read/model.h"
#include "read/range.h"

#include <stdlib.h>

static double read_bound(model *read, argument which, size_t position, double if_blank) {
    double bound = if_blank;
    if (read_optional(&read->faults, which, position, read_number, &bound) == READ_NUMBER &&
        (bound < 0 || bound > 1))
        complain(&read->faults, which, position,
                 "{} is not a share. Use a number from 0 to 1, or leave it blank.",
                 VALUES(cell_of(&read->arguments[which], position)));
    return bound;
}

static double *read_side(model *read, argument which, double if_blank) {
    const range *cells = &read->arguments[which];
    const bool for_all = cell_count(cells) == 1;
    if (cell_count(cells) == 0)
        return NULL;
    if (!for_all && !lines_up(cells, &read->arguments[ARGUMENT_COSTS])) {
        complain_of_shape(read, which);
        return NULL;
    }
    double *bounds = malloc(read->item_count * sizeof *bounds);
    if (!has_memory(&read->faults, bounds != NULL))
        return NULL;
    for (size_t item = 0; item < read->item_count; item++)
        bounds[item] = for_all && item > 0
                           ? bounds[0]
                           : read_bound(read, which, for_all ? 0 : read->position[item], if_blank);
    return bounds;
}

void read_bounds(model *read) {
    read->lower = read_side(read, ARGUMENT_LOWER, 0);
    read->upper = read_side(read, ARGUMENT_UPPER, 1);
    if (!read->lower || !read->upper || !is_clean(&read->faults))
        return;
    const bool one_lower = cell_count(&read->arguments[ARGUMENT_LOWER]) == 1;
    for (size_t item = 0; item < read->item_count; item++)
        if (read->lower[item] > read->upper[item])
            complain(&read->faults, one_lower ? ARGUMENT_UPPER : ARGUMENT_LOWER,
                     read->position[item],
                     "the lower bound {} is above the upper bound {}. Change one of them.",
                     VALUES(number_cell(read->lower[item]), number_cell(read->upper[item])));
}

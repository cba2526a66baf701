#include "columns/read/targets.h"

#include "cells/range.h"

#include <stdlib.h>

double *read_targets(complaint *faults, const argument_list *list) {
    const size_t count = cell_count(&faults->arguments[ARGUMENT_TARGET]);
    double *targets = malloc(count * sizeof *targets);
    if (!has_memory(faults, targets != NULL))
        return NULL;
    for (size_t position = 0; position < count; position++) {
        targets[position] = NAN;
        read_optional(faults, ARGUMENT_TARGET, position, read_number, &targets[position]);
    }
    if (!list->takes_many_targets && (count > 1 || isnan(targets[0])))
        complain(faults, ARGUMENT_TARGET, WHOLE_ARGUMENT, N_("Give one number."), NULL);
    return targets;
}

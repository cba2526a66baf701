#include "read/model/model.h"

#include "read/model/limits.h"
#include "read/range.h"

#include <stdlib.h>

static const char *const names[ARGUMENT_COUNT] = {"costs", "weights", "division", "b0",    "bi",
                                                  "lower", "upper",   "gap",      "effort"};

static void check_sizes(complaint *faults) {
    for (argument which = ARGUMENT_COSTS; which <= ARGUMENT_UPPER; which++) {
        const range *cells = &faults->arguments[which];
        check_size(faults, which);
        if (is_clean(faults) && cell_count(cells) == 0 && which < ARGUMENT_LOWER)
            complain(faults, which, WHOLE_ARGUMENT,
                     "the argument is missing. Give costs; weights; division; b0; bi, with 0 for "
                     "a target that you do not need.",
                     NULL);
    }
}

outcome model_read(model *read, const range *arguments, target_form form) {
    *read = (model){.faults = {.arguments = arguments, .names = names}};
    complaint *faults = &read->faults;
    check_sizes(faults);
    if (is_clean(faults))
        read_items(faults, &read->items, &read->divisions);
    if (is_clean(faults))
        read->targets = read_targets(faults, form);
    if (is_clean(faults))
        read_limits(faults, &read->items, &read->divisions);
    if (is_clean(faults))
        read->bounds = read_bounds(faults, &read->items);
    say_more(&faults->line, faults->more);
    return faults->verdict;
}

void model_release(model *read) {
    items_release(&read->items);
    divisions_release(&read->divisions);
    bounds_release(&read->bounds);
    free(read->targets);
}

mdlk_problem problem_of(const model *read) {
    return (mdlk_problem){
        .item_count = read->items.count,
        .cost = read->items.cost,
        .weight = read->items.weight,
        .division = read->items.division,
        .lower = read->bounds.lower,
        .upper = read->bounds.upper,
        .division_count = read->divisions.names.count,
        .minimum = read->divisions.limit,
        .target = read->targets[0],
    };
}

#include "read/model/model.h"

#include "read/model/computed.h"
#include "read/model/limits.h"
#include "read/range.h"

#include <stdlib.h>

static void check_sizes(complaint *faults) {
    for (argument which = ARGUMENT_COSTS; which <= ARGUMENT_UPPER; which++) {
        check_size(faults, which);
        if (is_omitted(&faults->arguments[which]) &&
            (which <= ARGUMENT_WEIGHTS || which == ARGUMENT_TARGET))
            complain(faults, which, WHOLE_ARGUMENT,
                     "the argument is missing. The first, second and fourth are required. Keep the "
                     "semicolon of one that you leave out.",
                     NULL);
    }
}

static void snap_computed(model *read) {
    const item_list *items = &read->items;
    snap_targets(items, &read->bounds, amounts_of(items, read->list->target_is_budget),
                 read->targets, cell_count(&read->faults.arguments[ARGUMENT_TARGET]));
    has_memory(&read->faults,
               snap_limits(items, &read->bounds, amounts_of(items, read->list->limits->is_on_costs),
                           &read->divisions));
}

outcome model_read(model *read, const range *arguments, const argument_list *list) {
    *read = (model){.list = list, .faults = {.arguments = arguments, .names = list->names}};
    complaint *faults = &read->faults;
    check_sizes(faults);
    if (is_clean(faults))
        read_items(faults, list, &read->items, &read->divisions);
    if (is_clean(faults))
        read->targets = read_targets(faults, list);
    if (is_clean(faults))
        read->bounds = read_bounds(faults, &read->items);
    if (is_clean(faults))
        read_limits(faults, list->limits, &read->items, &read->bounds, &read->divisions);
    if (is_clean(faults))
        snap_computed(read);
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

mdlk_funding funding_of(const model *read) {
    const mdlk_problem same = problem_of(read);
    return (mdlk_funding){same.item_count,     same.cost,           same.weight,
                          same.division,       same.lower,          same.upper,
                          same.division_count, .cap = same.minimum, .budget = same.target};
}

#include "columns/read/model.h"

#include "cells/range.h"
#include "columns/read/computed.h"
#include "columns/read/limits.h"

#include <stdlib.h>

static void check_sizes(complaint *faults) {
    for (argument which = ARGUMENT_COSTS; which <= ARGUMENT_UPPER; which++) {
        check_size(faults, which);
        if (is_omitted(&faults->arguments[which]) &&
            (which <= ARGUMENT_WEIGHTS || which == ARGUMENT_TARGET))
            complain(faults, which, WHOLE_ARGUMENT,
                     N_("The argument is missing. The first, second and fourth are required. Keep "
                        "the semicolon of one that you leave out."),
                     NULL);
    }
}

static void read_items(model *read) {
    complaint *faults = &read->faults;
    column_rows sheet = {0};
    read_column_rows(faults, &sheet);
    if (is_clean(faults) && sheet.list.count > 0)
        read->noted = assign_roles(&sheet);
    if (is_clean(faults))
        collect_items(faults, read->list, &sheet, &read->items, &read->divisions);
    column_rows_release(&sheet);
}

static bool is_fraction(double number) {
    return number > 0 && number < 1;
}

/* Where no cost is so small, a cap below 1 can only be a share. Beside such caps, 1 is 100%. */
static bool apply_shares(model *read) {
    double *caps = read->divisions.limit;
    const size_t count = read->divisions.names.count;
    size_t shares = 0;
    for (size_t division = 0; division < count; division++)
        shares += is_fraction(caps[division]);
    for (size_t item = 0; shares > 0 && item < read->items.count; item++)
        if (is_fraction(fabs(read->items.cost[item])) && !is_ruled_out(&read->bounds, item))
            return false;
    for (size_t division = 0; shares > 0 && division < count; division++)
        if (is_fraction(caps[division]) || caps[division] == 1)
            caps[division] = as_shown(caps[division] * read->targets[0]);
    return shares > 0;
}

static void snap_computed(model *read) {
    const item_list *items = &read->items;
    snap_targets(items, &read->bounds, amounts_of(items, read->list->target_is_budget),
                 read->targets, cell_count(&read->faults.arguments[ARGUMENT_TARGET]));
    if (read->list->limits->is_on_costs)
        read->has_shares = apply_shares(read);
    has_memory(&read->faults,
               snap_limits(items, &read->bounds, amounts_of(items, read->list->limits->is_on_costs),
                           &read->divisions));
}

outcome model_read(model *read, const range *arguments, const argument_list *list) {
    *read = (model){.list = list, .faults = {.arguments = arguments, .names = list->names}};
    complaint *faults = &read->faults;
    check_sizes(faults);
    if (is_clean(faults))
        check_shapes(faults);
    if (is_clean(faults))
        read_items(read);
    if (is_clean(faults))
        read->targets = read_targets(faults, list);
    if (is_clean(faults))
        read->bounds = read_bounds(faults, &read->items);
    if (is_clean(faults))
        read_limits(faults, list->limits, &read->items, &read->bounds, &read->divisions);
    if (is_clean(faults))
        snap_computed(read);
    conclude(faults);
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

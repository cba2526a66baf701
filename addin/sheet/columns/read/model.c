#include "columns/read/model.h"

#include "cells/range.h"
#include "columns/read/computed.h"
#include "columns/read/fill_down.h"
#include "columns/read/limits.h"
#include "columns/read/subtotals.h"
#include "columns/read/totals.h"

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

/* Labels are filled down twice. Whether a blank one marks a total depends on whether blanks are the
 * rule, and only without the totals is it plain which labels are written twice. */
static remarks assign_roles(complaint *faults, row_list *sheet) {
    const header_findings headers = mark_headers(faults, sheet);
    remarks noted = {.skipped_years = headers.has_years};
    const sheet_row *kept_sum = NULL;
    if (is_clean(faults))
        fill_down(faults, sheet, headers, false);
    if (is_clean(faults))
        kept_sum = mark_totals(faults, sheet);
    if (is_clean(faults))
        mark_summaries(faults, sheet);
    if (is_clean(faults))
        noted.labels_filled = fill_down(faults, sheet, headers, true);
    if (is_clean(faults))
        check_subtotals(faults, sheet);
    if (kept_sum && kept_sum->role == ROLE_ITEM) {
        noted.sums_kept = 1;
        noted.kept_sum = kept_sum->position;
    }
    for (size_t index = 0; index < sheet->count; index++)
        if (sheet->rows[index].role == ROLE_TOTAL && noted.totals++ == 0)
            noted.first_total = sheet->rows[index].position;
    return noted;
}

static void read_items(model *read) {
    complaint *faults = &read->faults;
    row_list sheet = {0};
    read_rows(faults, &sheet);
    if (is_clean(faults) && sheet.count > 0)
        read->noted = assign_roles(faults, &sheet);
    if (is_clean(faults))
        collect_items(faults, read->list, &sheet, &read->items, &read->divisions);
    rows_release(&sheet);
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

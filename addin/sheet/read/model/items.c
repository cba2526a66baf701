#include "read/model/items.h"

#include "read/model/layout.h"
#include "read/range.h"
#include "text/heading.h"

#include <stdlib.h>

static bool could_be_heading(cell value) {
    double unused;
    const reading verdict = read_number(value, &unused);
    return verdict == READ_BLANK || verdict == READ_WORDS;
}

/* The first position below the titles and headers. */
static size_t skip_headings(const range *costs, const range *weights) {
    size_t position = 0;
    while (position < cell_count(costs) && could_be_heading(cell_of(costs, position)) &&
           could_be_heading(cell_of(weights, position)))
        position++;
    return is_block(costs) ? position - position % costs->columns : position;
}

static bool names_division(complaint *faults, division_list *divisions, size_t position) {
    return is_label(
        find_division(faults, divisions, cell_of(&faults->arguments[ARGUMENT_DIVISION], position)));
}

/* A row such as "12k", "30-40" is no header, but a first item that would vanish without a word. */
static void check_headings(complaint *faults, division_list *divisions, size_t end,
                           labelling layout) {
    for (size_t position = 0; position < end; position++) {
        const cell cost = cell_of(&faults->arguments[ARGUMENT_COSTS], position);
        const cell weight = cell_of(&faults->arguments[ARGUMENT_WEIGHTS], position);
        const bool in_cost = is_failed_number(cost);
        const bool in_weight = is_failed_number(weight);
        if ((in_cost && in_weight && (has_digit(cost) || has_digit(weight))) ||
            ((in_cost || in_weight) && layout == LABEL_PER_ITEM &&
             names_division(faults, divisions, position)))
            complain_of_number(faults, in_cost ? ARGUMENT_COSTS : ARGUMENT_WEIGHTS, position,
                               READ_WORDS);
    }
}

static uint32_t read_label(complaint *faults, division_list *divisions, size_t position) {
    const uint32_t division =
        labels_add(&divisions->names, label_at(faults->arguments, position), position);
    if (is_label(division))
        return division;
    if (division == LABEL_BLANK)
        complain(faults, ARGUMENT_DIVISION, position,
                 "the item has no division. Type one in every row: with merged cells only the "
                 "first has it. Leave out a row of totals.",
                 NULL);
    else if (has_memory(faults, division != LABEL_NO_MEMORY))
        complain_of_number(faults, ARGUMENT_DIVISION, position, READ_ERROR);
    return division;
}

static void read_item(complaint *faults, const argument_list *list, item_list *items,
                      division_list *divisions, size_t position, labelling layout) {
    const range *costs = &faults->arguments[ARGUMENT_COSTS];
    const range *weights = &faults->arguments[ARGUMENT_WEIGHTS];
    const size_t item = items->count;
    const reading cost = read_number(cell_of(costs, position), &items->cost[item]);
    const reading weight = read_number(cell_of(weights, position), &items->weight[item]);
    if (cost == READ_BLANK && weight == READ_BLANK)
        return;
    /* Beside a stray word, the word is the fault and not the blank. */
    if (cost != READ_NUMBER && (cost != READ_BLANK || weight == READ_NUMBER))
        complain_of_number(faults, ARGUMENT_COSTS, position, cost);
    if (weight != READ_NUMBER && (weight != READ_BLANK || cost == READ_NUMBER))
        complain_of_number(faults, ARGUMENT_WEIGHTS, position, weight);
    if (weight == READ_NUMBER && items->weight[item] < 0 && !list->takes_negative_weights)
        complain(faults, ARGUMENT_WEIGHTS, position, "{} is negative. An item delivers 0 or more.",
                 VALUES(cell_of(weights, position)));
    items->division[item] = read_label(faults, divisions, label_position(layout, costs, position));
    items->position[item] = (uint32_t)position;
    items->count++;
}

void read_items(complaint *faults, const argument_list *list, item_list *items,
                division_list *divisions) {
    const range *costs = &faults->arguments[ARGUMENT_COSTS];
    const range *weights = &faults->arguments[ARGUMENT_WEIGHTS];
    const labelling layout = labelling_of(faults->arguments);
    if (!lines_up(costs, weights))
        complain_of_shape(faults, ARGUMENT_WEIGHTS);
    if (layout == LABELS_MISFIT)
        complain_of_shape(faults, ARGUMENT_DIVISION);
    if (!is_clean(faults))
        return;

    const size_t count = cell_count(costs);
    const size_t first = skip_headings(costs, weights);
    if (first == count) {
        complain(faults, ARGUMENT_COSTS, WHOLE_ARGUMENT,
                 "there are no items. Select the cells that hold the numbers.", NULL);
        return;
    }
    items->position = malloc(count * sizeof *items->position);
    items->cost = malloc(count * sizeof *items->cost);
    items->weight = malloc(count * sizeof *items->weight);
    items->division = malloc(count * sizeof *items->division);
    if (!has_memory(faults, items->position && items->cost && items->weight && items->division))
        return;
    for (size_t position = first; position < count && faults->verdict != OUTCOME_NO_MEMORY;
         position++)
        read_item(faults, list, items, divisions, position, layout);
    divisions->staffed_count = divisions->names.count;
    if (is_clean(faults))
        check_headings(faults, divisions, first, layout);
}

void items_release(item_list *items) {
    free(items->position);
    free(items->cost);
    free(items->weight);
    free(items->division);
}

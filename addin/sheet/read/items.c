/* costs, weights and division: which positions are items, and what they hold. */
#include "read/model.h"
#include "read/range.h"
#include "text/heading.h"

#include <stdlib.h>

typedef enum labelling {
    LABEL_PER_ITEM,
    LABEL_FOR_ALL,
    LABEL_PER_ROW,
    LABEL_PER_COLUMN,
    LABELS_MISFIT
} labelling;

static labelling labelling_of(const range *arguments) {
    const range *costs = &arguments[ARGUMENT_COSTS];
    const range *labels = &arguments[ARGUMENT_DIVISION];
    if (lines_up(costs, labels))
        return LABEL_PER_ITEM;
    if (cell_count(labels) == 1)
        return LABEL_FOR_ALL;
    if (!is_block(costs) || is_block(labels))
        return LABELS_MISFIT;
    const bool fits_rows = cell_count(labels) == costs->rows;
    const bool fits_columns = cell_count(labels) == costs->columns;
    if (fits_rows && (labels->columns == 1 || !fits_columns))
        return LABEL_PER_ROW;
    return fits_columns ? LABEL_PER_COLUMN : LABELS_MISFIT;
}

static size_t position_by(labelling layout, const range *costs, size_t position) {
    switch (layout) {
    case LABEL_PER_ITEM:
        return position;
    case LABEL_PER_ROW:
        return position / costs->columns;
    case LABEL_PER_COLUMN:
        return position % costs->columns;
    default:
        return 0;
    }
}

size_t label_position(const range *arguments, size_t position) {
    return position_by(labelling_of(arguments), &arguments[ARGUMENT_COSTS], position);
}

void complain_of_shape(model *read, argument which) {
    const range *cells = &read->arguments[which];
    const range *costs = &read->arguments[ARGUMENT_COSTS];
    complain(&read->faults, which, WHOLE_ARGUMENT,
             "the range has {} row{s} and {} column{s}, but costs has {} and {}. Select ranges of "
             "the same size.",
             VALUES(count_cell(cells->rows), count_cell(cells->columns), count_cell(costs->rows),
                    count_cell(costs->columns)));
}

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

static bool names_division(model *read, size_t position) {
    return is_label(find_division(read, cell_of(&read->arguments[ARGUMENT_DIVISION], position)));
}

/* A row such as "12k", "30-40" is no header, but a first item that would vanish without a word. */
static void check_headings(model *read, size_t end, labelling layout) {
    for (size_t position = 0; position < end; position++) {
        const cell cost = cell_of(&read->arguments[ARGUMENT_COSTS], position);
        const cell weight = cell_of(&read->arguments[ARGUMENT_WEIGHTS], position);
        const bool in_cost = is_failed_number(cost);
        const bool in_weight = is_failed_number(weight);
        if ((in_cost && in_weight && (has_digit(cost) || has_digit(weight))) ||
            ((in_cost || in_weight) && layout == LABEL_PER_ITEM && names_division(read, position)))
            complain_of_number(&read->faults, in_cost ? ARGUMENT_COSTS : ARGUMENT_WEIGHTS, position,
                               READ_WORDS);
    }
}

static uint32_t read_label(model *read, size_t position) {
    const uint32_t division = labels_add(
        &read->divisions, cell_of(&read->arguments[ARGUMENT_DIVISION], position), position);
    if (is_label(division))
        return division;
    if (division == LABEL_BLANK)
        complain(&read->faults, ARGUMENT_DIVISION, position,
                 "the item has no division. Type one in every row: with merged cells only the "
                 "first has it. Leave out a row of totals.",
                 NULL);
    else if (has_memory(&read->faults, division != LABEL_NO_MEMORY))
        complain_of_number(&read->faults, ARGUMENT_DIVISION, position, READ_ERROR);
    return division;
}

static void read_item(model *read, size_t position, labelling layout) {
    const range *costs = &read->arguments[ARGUMENT_COSTS];
    const range *weights = &read->arguments[ARGUMENT_WEIGHTS];
    const size_t item = read->item_count;
    const reading cost = read_number(cell_of(costs, position), &read->cost[item]);
    const reading weight = read_number(cell_of(weights, position), &read->weight[item]);
    if (cost == READ_BLANK && weight == READ_BLANK)
        return;
    /* Beside a stray word, the word is the fault and not the blank. */
    if (cost != READ_NUMBER && (cost != READ_BLANK || weight == READ_NUMBER))
        complain_of_number(&read->faults, ARGUMENT_COSTS, position, cost);
    if (weight != READ_NUMBER && (weight != READ_BLANK || cost == READ_NUMBER))
        complain_of_number(&read->faults, ARGUMENT_WEIGHTS, position, weight);
    if (weight == READ_NUMBER && read->weight[item] < 0)
        complain(&read->faults, ARGUMENT_WEIGHTS, position,
                 "{} is negative. An item delivers 0 or more.", VALUES(cell_of(weights, position)));
    read->division[item] = read_label(read, position_by(layout, costs, position));
    read->position[item] = (uint32_t)position;
    read->item_count++;
}

void read_items(model *read) {
    const range *costs = &read->arguments[ARGUMENT_COSTS];
    const range *weights = &read->arguments[ARGUMENT_WEIGHTS];
    const labelling layout = labelling_of(read->arguments);
    if (!lines_up(costs, weights))
        complain_of_shape(read, ARGUMENT_WEIGHTS);
    if (layout == LABELS_MISFIT)
        complain_of_shape(read, ARGUMENT_DIVISION);
    if (!is_clean(&read->faults))
        return;

    const size_t count = cell_count(costs);
    const size_t first = skip_headings(costs, weights);
    if (first == count) {
        complain(&read->faults, ARGUMENT_COSTS, WHOLE_ARGUMENT,
                 "there are no items. Select the cells that hold the numbers.", NULL);
        return;
    }
    read->position = malloc(count * sizeof *read->position);
    read->cost = malloc(count * sizeof *read->cost);
    read->weight = malloc(count * sizeof *read->weight);
    read->division = malloc(count * sizeof *read->division);
    if (!has_memory(&read->faults, read->position && read->cost && read->weight && read->division))
        return;
    for (size_t position = first; position < count && read->faults.verdict != OUTCOME_NO_MEMORY;
         position++)
        read_item(read, position, layout);
    read->staffed_count = read->divisions.count;
    if (is_clean(&read->faults))
        check_headings(read, first, layout);
}

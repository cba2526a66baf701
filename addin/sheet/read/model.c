#include "read/model.h"

#include "read/range.h"

#include <stdlib.h>

static const char *const names[ARGUMENT_COUNT] = {"costs", "weights", "division", "b0",    "bi",
                                                  "lower", "upper",   "gap",      "effort"};

uint32_t find_division(model *read, cell written) {
    const uint32_t division = labels_find(&read->divisions, written);
    has_memory(&read->faults, division != LABEL_NO_MEMORY);
    return division;
}

bool reserve_minimums(model *read, size_t extra) {
    read->minimum = calloc(read->staffed_count + extra, sizeof *read->minimum);
    read->listed = calloc(read->staffed_count + extra, sizeof *read->listed);
    return has_memory(&read->faults, read->minimum && read->listed);
}

static void check_sizes(model *read) {
    for (argument which = ARGUMENT_COSTS; which <= ARGUMENT_UPPER; which++) {
        const range *cells = &read->arguments[which];
        if (cells->rows > 0 && cells->columns > MAX_CELLS / cells->rows)
            complain(&read->faults, which, WHOLE_ARGUMENT,
                     "{} cells are more than the limit of {}. Select only the cells in use.",
                     VALUES(number_cell((double)cells->rows * (double)cells->columns),
                            count_cell(MAX_CELLS)));
        else if (cell_count(cells) == 0 && which < ARGUMENT_LOWER)
            complain(&read->faults, which, WHOLE_ARGUMENT,
                     "the argument is missing. Give costs; weights; division; b0; bi, with 0 for "
                     "a target that you do not need.",
                     NULL);
    }
}

static void read_targets(model *read, target_form form) {
    const size_t count = cell_count(&read->arguments[ARGUMENT_TARGET]);
    read->targets = malloc(count * sizeof *read->targets);
    if (!has_memory(&read->faults, read->targets != NULL))
        return;
    for (size_t position = 0; position < count; position++) {
        read->targets[position] = NAN;
        read_optional(&read->faults, ARGUMENT_TARGET, position, read_number,
                      &read->targets[position]);
    }
    if (form == ONE_TARGET && (count > 1 || isnan(read->targets[0])))
        complain(&read->faults, ARGUMENT_TARGET, WHOLE_ARGUMENT, "give one number.", NULL);
}

/* Two cells: a division with its minimum, or a heading over one number, or a list of two? */
static bool is_table_of_one(model *read) {
    const range *cells = &read->arguments[ARGUMENT_MINIMUMS];
    const uint32_t first = find_division(read, cell_of(cells, 0));
    double number;
    if (first == LABEL_NO_MEMORY)
        return false;
    if (!is_label(first)) /* a word beside the number is a name, if a wrong one */
        return cells->rows == 1 && read_number(cell_of(cells, 0), &number) == READ_WORDS;
    if (!label_number(&read->divisions, first, &number))
        return true;
    return read->staffed_count == 1 && number != 1 && number != 2;
}

static void read_minimums(model *read) {
    const range *cells = &read->arguments[ARGUMENT_MINIMUMS];
    if (cells->rows > 2 && cells->columns > 2)
        complain(&read->faults, ARGUMENT_MINIMUMS, WHOLE_ARGUMENT,
                 "the range has {} rows and {} columns. Select two columns: the names of the "
                 "divisions and their minimums.",
                 VALUES(count_cell(cells->rows), count_cell(cells->columns)));
    else if (is_block(cells) || (cell_count(cells) == 2 && is_table_of_one(read)))
        read_table(read);
    else if (is_clean(&read->faults))
        read_list(read);
}

outcome model_read(model *read, const range *arguments, target_form form) {
    *read = (model){.arguments = arguments, .faults = {.arguments = arguments, .names = names}};
    complaint *faults = &read->faults;
    check_sizes(read);
    if (is_clean(faults))
        read_items(read);
    if (is_clean(faults))
        read_targets(read, form);
    if (is_clean(faults))
        read_minimums(read);
    if (is_clean(faults))
        read_bounds(read);
    say_more(&faults->line, faults->more);
    if (is_clean(faults))
        read->problem = (mdlk_problem){
            .item_count = read->item_count,
            .cost = read->cost,
            .weight = read->weight,
            .division = read->division,
            .lower = read->lower,
            .upper = read->upper,
            .division_count = read->divisions.count,
            .minimum = read->minimum,
            .target = read->targets[0],
        };
    return faults->verdict;
}

void model_release(model *read) {
    free(read->position);
    free(read->cost);
    free(read->weight);
    free(read->division);
    free(read->lower);
    free(read->upper);
    labels_release(&read->divisions);
    free(read->minimum);
    free(read->listed);
    free(read->targets);
}

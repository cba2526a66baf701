#include "columns/read/layout.h"

#include "cells/range.h"

labelling labelling_of(const range *arguments) {
    const range *costs = &arguments[ARGUMENT_COSTS];
    const range *labels = &arguments[ARGUMENT_DIVISION];
    if (is_omitted(labels))
        return LABELS_OMITTED;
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

size_t label_position(labelling layout, const range *costs, size_t position) {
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

cell sole_division(void) {
    return (cell)LITERAL(u"All");
}

cell label_at(const range *arguments, size_t position) {
    const range *labels = &arguments[ARGUMENT_DIVISION];
    return is_omitted(labels) ? sole_division() : cell_of(labels, position);
}

cell bound_at(const range *bounds, size_t position) {
    return cell_of(bounds, cell_count(bounds) == 1 ? 0 : position);
}

size_t line_width(const range *arguments) {
    return is_block(&arguments[ARGUMENT_COSTS]) ? arguments[ARGUMENT_COSTS].columns : 1;
}

static void complain_of_shape(complaint *faults, argument which) {
    const range *cells = &faults->arguments[which];
    const range *costs = &faults->arguments[ARGUMENT_COSTS];
    complain(faults, which, WHOLE_ARGUMENT,
             N_("The range is {rows} by {columns} cells, but the costs are {cost_rows} by "
                "{cost_columns}. Select ranges of the same size."),
             VALUES(a_count(cells->rows), a_count(cells->columns), a_count(costs->rows),
                    a_count(costs->columns)));
}

void check_shapes(complaint *faults) {
    const range *arguments = faults->arguments;
    if (!lines_up(&arguments[ARGUMENT_COSTS], &arguments[ARGUMENT_WEIGHTS]))
        complain_of_shape(faults, ARGUMENT_WEIGHTS);
    if (labelling_of(arguments) == LABELS_MISFIT)
        complain_of_shape(faults, ARGUMENT_DIVISION);
    for (argument which = ARGUMENT_LOWER; which <= ARGUMENT_UPPER; which++)
        if (cell_count(&arguments[which]) > 1 &&
            !lines_up(&arguments[ARGUMENT_COSTS], &arguments[which]))
            complain_of_shape(faults, which);
}

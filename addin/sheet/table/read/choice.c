#include "table/read/choice.h"

#include "cells/places.h"

#include <stdlib.h>

cell column_title(const choice *read, uint32_t column) {
    return column == NONE ? (cell){.kind = CELL_EMPTY}
                          : as_displayed(&read->faults, CHOICE_TABLE,
                                         heading_row(&read->header, column), column);
}

cell figure_title(const choice *read, uint32_t slot) {
    return column_title(read, slot == NONE ? NONE : read->figure_columns.column[slot]);
}

cell shown_name(const choice *read, size_t item) {
    return as_displayed(&read->faults, CHOICE_TABLE, read->items.row[item], read->name_column);
}

cell shown_value(const choice *read, const label *value, uint32_t column) {
    if (value->written.kind != CELL_NUMBER)
        return value->written;
    const cell shown = as_displayed(&read->faults, CHOICE_TABLE, value->position, column);
    return is_blank(shown) ? value->written : shown;
}

cell scope_label(const choice *read, const scope *over) {
    const question_line *line = line_of(read, over);
    if (over->picked.value)
        return shown_value(read, over->picked.value, line->where);
    return is_blank(line->is) ? line->is : shown_part(&read->faults, line, PART_IS);
}

double figure_of(const choice *read, size_t item, uint32_t slot, uint32_t delay) {
    if (slot == NONE)
        return 1;
    const latitude *leeway = &read->leeway;
    const size_t entry = slot * read->items.count + item;
    if (delay == 0)
        return read->amounts[entry];
    const uint32_t period = leeway->period[entry];
    if (period > 0 && period <= delay)
        return 0;
    double divisor = 1;
    for (uint32_t step = 0; step < delay; step++) {
        slot = period > 0 ? leeway->earlier[slot] : slot;
        divisor *= 1 + leeway->rate[entry];
    }
    return read->amounts[slot * read->items.count + item] / divisor;
}

void *new_per_item(const choice *read, size_t size) {
    return calloc(read->items.count + 1, size);
}

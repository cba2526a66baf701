#include "table/read/field.h"

static bool reads_as_bound(choice_argument which, cell value) {
    double unused;
    return (which == CHOICE_LOWER || which == CHOICE_UPPER) &&
           read_upper(value, &unused) != READ_WORDS;
}

cell field_name(const complaint *faults, choice_argument which) {
    const range *cells = &faults->arguments[which];
    return cell_count(cells) == 1 && !reads_as_bound(which, cell_of(cells, 0))
               ? cell_of(cells, 0)
               : (cell){.kind = CELL_EMPTY};
}

/* A text such as "No" or "2026" is a column's name if the table has that column. */
static field read_one_cell(complaint *faults, table_header *header, choice_argument which) {
    const range *table = &faults->arguments[CHOICE_TABLE];
    const cell value = cell_of(&faults->arguments[which], 0);
    const uint32_t name = labels_find(&header->names, value);
    has_memory(faults, name != LABEL_NO_MEMORY);
    if (reads_as_bound(which, value) && (value.kind == CELL_NUMBER || !is_label(name)))
        return (field){&faults->arguments[which], which, 0, 0};
    const uint32_t column = column_named(header, faults, which, 0, value);
    return column == NONE ? (field){0} : (field){table, CHOICE_TABLE, column, table->columns};
}

field read_field(complaint *faults, table_header *header, choice_argument which) {
    const range *table = &faults->arguments[CHOICE_TABLE];
    const range *cells = &faults->arguments[which];
    if (cell_count(cells) <= 1)
        return cell_count(cells) == 0 ? (field){0} : read_one_cell(faults, header, which);
    if (!is_block(cells) && cell_count(cells) == table->rows)
        return (field){cells, which, 0, 1};
    complain(faults, which, WHOLE_ARGUMENT,
             "the range has {} row{s} and {} column{s}, but the table has {} row{s}. Select one "
             "column from the table's first row to its last, or give a column's name.",
             VALUES(count_cell(cells->rows), count_cell(cells->columns), count_cell(table->rows)));
    return (field){0};
}

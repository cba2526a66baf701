#include "table/list/field.h"

static bool reads_as_bound(table_argument which, cell value) {
    double unused;
    return (which == TABLE_LOWER || which == TABLE_UPPER) &&
           read_upper(value, &unused) != READ_WORDS;
}

cell field_name(const complaint *faults, table_argument which) {
    const range *cells = &faults->arguments[which];
    return cell_count(cells) == 1 && !reads_as_bound(which, cell_of(cells, 0))
               ? cell_of(cells, 0)
               : (cell){.kind = CELL_EMPTY};
}

/* A text such as "No" or "2026" is a column's name if the table has that column. */
static field read_one_cell(complaint *faults, table_header *header, table_argument which) {
    const range *table = &faults->arguments[TABLE_LIST];
    const cell value = cell_of(&faults->arguments[which], 0);
    const uint32_t name = labels_find(&header->names, value);
    has_memory(faults, name != LABEL_NO_MEMORY);
    if (reads_as_bound(which, value) && (value.kind == CELL_NUMBER || !is_label(name)))
        return (field){&faults->arguments[which], which, 0, 0};
    const uint32_t column = column_named(header, faults, which, 0, value);
    return column == NONE ? (field){0} : (field){table, TABLE_LIST, column, table->columns};
}

field read_field(complaint *faults, table_header *header, table_argument which) {
    const range *table = &faults->arguments[TABLE_LIST];
    const range *cells = &faults->arguments[which];
    if (cell_count(cells) <= 1)
        return cell_count(cells) == 0 ? (field){0} : read_one_cell(faults, header, which);
    if (!is_block(cells) && cell_count(cells) == table->rows)
        return (field){cells, which, 0, 1};
    complain(faults, which, WHOLE_ARGUMENT,
             N_("The range is {rows} by {columns} cells, but the table ends in row {last}. Select "
                "one column from the table's first row to its last, or give a column's name."),
             VALUES(a_count(cells->rows), a_count(cells->columns), a_count(table->rows)));
    return (field){0};
}

#include "select/read/field.h"

static bool is_number_for_all(const complaint *faults, choice_argument which) {
    double unused;
    return (which == CHOICE_LOWER || which == CHOICE_UPPER) &&
           read_number(cell_of(&faults->arguments[which], 0), &unused) != READ_WORDS;
}

cell field_name(const complaint *faults, choice_argument which) {
    const range *cells = &faults->arguments[which];
    return cell_count(cells) == 1 && !is_number_for_all(faults, which) ? cell_of(cells, 0)
                                                                       : (cell){.kind = CELL_EMPTY};
}

field read_field(complaint *faults, table_header *header, choice_argument which) {
    const range *table = &faults->arguments[CHOICE_TABLE];
    const range *cells = &faults->arguments[which];
    if (cell_count(cells) == 0)
        return (field){0};
    if (cell_count(cells) == 1 && is_number_for_all(faults, which))
        return (field){cells, which, 0, 0};
    if (cell_count(cells) == 1) {
        const uint32_t column = column_named(header, faults, which, 0, cell_of(cells, 0));
        return column == NONE ? (field){0} : (field){table, CHOICE_TABLE, column, table->columns};
    }
    if (!is_block(cells) && cell_count(cells) == table->rows)
        return (field){cells, which, 0, 1};
    complain(faults, which, WHOLE_ARGUMENT,
             "the range has {} row{s} and {} column{s}, but the table has {} row{s}. Select one "
             "column from the table's first row to its last, or give a column's name.",
             VALUES(count_cell(cells->rows), count_cell(cells->columns), count_cell(table->rows)));
    return (field){0};
}

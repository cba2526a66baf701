#include "table/read/columns.h"

#include "table/read/several.h"

uint32_t find_column(table_reader *reader, const question_line *line, line_cell part) {
    return column_named(&reader->problem->header, &reader->faults, line->argument,
                        position_of_cell(line, part),
                        part == UNDER_WHERE ? line->where_name : line->column_name);
}

void take_figures(table_reader *reader, question_line *line) {
    line->figure = names_several(reader, line->column_name)
                       ? take_combination(reader, line)
                       : columns_add(&reader->problem->figure_columns,
                                     find_column(reader, line, UNDER_COLUMN));
    line->grouping = columns_add(&reader->problem->group_columns, line->where);
}

void take_total(table_reader *reader, question_line *line) {
    take_figures(reader, line);
    const combination *several = combination_taken(reader->problem, line);
    for (size_t i = 0; line->figure != NONE && i < (several ? several->count : 1); i++) {
        const uint32_t slot = several ? several->slots[i] : line->figure;
        *uses_of(reader, slot) |= isfinite(line->limit[AT_MOST]) ? USE_ADDED | USE_COST : USE_ADDED;
        if (reader->first_added == NONE)
            reader->first_added = slot;
    }
}

void take_cells(table_reader *reader, question_line *line) {
    const uint32_t column = find_column(reader, line, UNDER_COLUMN);
    if (column != NONE)
        line->cells = (field){reader->table, TABLE_LIST, column, reader->table->columns};
    columns_add(&reader->details, field_column(&line->cells));
}

void want_columns(table_reader *reader, label_set *wanted, bool takes_apart) {
    const question *asked = &reader->problem->asked;
    for (size_t i = 0; i < asked->count && is_clean(&reader->faults); i++) {
        const question_line *line = &asked->lines[i];
        if (line->kind->take_column && (line->kind->takes_periods || takes_apart))
            want_several(&reader->faults, wanted, line->column_name, takes_apart);
        else if (line->kind->take_column)
            has_memory(&reader->faults,
                       labels_add(wanted, line->column_name, 0) != LABEL_NO_MEMORY);
        has_memory(&reader->faults, labels_add(wanted, line->where_name, 0) != LABEL_NO_MEMORY);
    }
}

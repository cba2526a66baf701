#include "table/read/columns.h"

#include "text/parts.h"

uint32_t find_column(table_reader *reader, const question_line *line, line_cell part) {
    return column_named(&reader->problem->header, &reader->faults, line->argument,
                        line->position + part,
                        part == UNDER_WHERE ? line->where_name : line->column_name);
}

void take_figures(table_reader *reader, question_line *line) {
    line->figure =
        columns_add(&reader->problem->figure_columns, find_column(reader, line, UNDER_COLUMN));
    line->grouping = columns_add(&reader->problem->group_columns, line->where);
}

void take_total(table_reader *reader, question_line *line) {
    take_figures(reader, line);
    if (line->figure == NONE)
        return;
    *uses_of(reader, line->figure) |=
        isfinite(line->limit[AT_MOST]) ? USE_ADDED | USE_COST : USE_ADDED;
    if (reader->first_added == NONE)
        reader->first_added = line->figure;
}

void take_cells(table_reader *reader, question_line *line) {
    const uint32_t column = find_column(reader, line, UNDER_COLUMN);
    if (column != NONE)
        line->cells = (field){reader->table, TABLE_LIST, column, reader->table->columns};
    columns_add(&reader->details, field_column(&line->cells));
}

typedef struct slot_list {
    table_reader *reader;
    const question_line *line;
    uint32_t *slots;
    size_t count;
} slot_list;

static bool is_heading(void *context, cell name) {
    table_reader *reader = ((slot_list *)context)->reader;
    return is_column_name(&reader->problem->header, &reader->faults, name);
}

static void add_slot(void *context, cell name) {
    slot_list *list = context;
    table_problem *problem = list->reader->problem;
    complaint *faults = &list->reader->faults;
    const uint32_t slot = columns_add(
        &problem->figure_columns,
        column_named(&problem->header, faults, list->line->argument, list->line->position, name));
    for (size_t i = 0; i < list->count && slot != NONE; i++)
        if (list->slots[i] == slot)
            complain_of_line(faults, list->line, UNDER_COLUMN,
                             N_("{heading} is named twice. Name each column once."),
                             VALUES(a_name(name)));
    if (list->count == MOST_PERIODS)
        complain_of_line(faults, list->line, UNDER_COLUMN,
                         N_("There are more than the limit of {most} columns. Name fewer."),
                         VALUES(a_count(MOST_PERIODS)));
    else
        list->slots[list->count++] = slot;
}

size_t take_several(table_reader *reader, const question_line *line, uint32_t slots[MOST_PERIODS]) {
    slot_list list = {reader, line, slots, 0};
    visit_parts(line->column_name, (part_visitor){is_heading, add_slot, &list});
    return list.count;
}

typedef struct wish_list {
    complaint *faults;
    label_set *wanted;
    cell whole;
} wish_list;

/* Until the header is known, only the strongest separator parts names. */
static bool is_within_list(void *context, cell text) {
    return text.length < ((const wish_list *)context)->whole.length;
}

static void want(void *context, cell name) {
    const wish_list *wishes = context;
    has_memory(wishes->faults, labels_add(wishes->wanted, name, 0) != LABEL_NO_MEMORY);
}

void want_columns(table_reader *reader, label_set *wanted) {
    const question *asked = &reader->problem->asked;
    for (size_t i = 0; i < asked->count && is_clean(&reader->faults); i++) {
        const question_line *line = &asked->lines[i];
        wish_list wishes = {&reader->faults, wanted, line->column_name};
        if (line->kind->takes_several_columns)
            visit_parts(line->column_name, (part_visitor){is_within_list, want, &wishes});
        else
            want(&wishes, line->column_name);
        want(&wishes, line->where_name);
    }
}

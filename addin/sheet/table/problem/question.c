#include "table/problem/question.h"

#include "text/heading.h"

#include <stdlib.h>

bool question_start(question *asked, size_t most_lines) {
    asked->lines = calloc(most_lines + 1, sizeof *asked->lines);
    return asked->lines != NULL;
}

void question_release(question *asked) {
    free(asked->lines);
}

question_line *question_add(question *asked, const line_kind *kind, const complaint *faults,
                            table_argument argument, size_t position) {
    asked->lines[asked->count] = (question_line){.kind = kind,
                                                 .index = (uint32_t)asked->count,
                                                 .argument = argument,
                                                 .block = &faults->arguments[argument],
                                                 .position = position,
                                                 .limit = {-INFINITY, INFINITY},
                                                 .where = NONE,
                                                 .figure = NONE,
                                                 .grouping = NONE,
                                                 .picked_count = SIZE_MAX};
    return &asked->lines[asked->count++];
}

static cell unless_dash(cell value) {
    return is_blank_or_dash(value) ? (cell){.kind = CELL_EMPTY} : value;
}

static void read_is(question_line *line, complaint *faults, bool names_group) {
    const cell is = written_cell(line, UNDER_IS);
    line->is = is_blank(line->where_name) || is_blank(is) ? unless_dash(is) : is;
    if (names_group && is_dash(line->is))
        complain_of_line(
            faults, line, UNDER_IS,
            N_("A dash under Is names no group. Type a value, or clear the cell for each value."),
            NULL);
    else if (is_blank(line->where_name) && !is_blank(line->is))
        complain_of_line(faults, line, UNDER_WHERE,
                         N_("Is says {value}, but Where is blank. Name the column that holds it."),
                         VALUES(a_name(shown_cell(line, UNDER_IS))));
}

void read_line(question_line *line, complaint *faults, bool names_group) {
    line->column_name = unless_dash(written_cell(line, UNDER_COLUMN));
    line->where_name = unless_dash(written_cell(line, UNDER_WHERE));
    read_is(line, faults, names_group);
    read_optional(faults, line->argument, line->position + UNDER_AT_LEAST, read_amount,
                  &line->limit[AT_LEAST]);
    if (is_dash(written_cell(line, UNDER_AT_MOST)))
        complain_of_line(
            faults, line, UNDER_AT_MOST,
            N_("A dash under At most may mean 0 or no limit. Type 0, or clear the cell."), NULL);
    else
        read_optional(faults, line->argument, line->position + UNDER_AT_MOST, read_number,
                      &line->limit[AT_MOST]);
}

static bool is_caption(cell value) {
    double unused;
    return read_amount(value, &unused) == READ_WORDS && !is_failed_number(value);
}

bool is_header_of_lines(const range *cells, size_t position) {
    return is_caption(cell_of(cells, position + UNDER_AT_LEAST)) &&
           is_caption(cell_of(cells, position + UNDER_AT_MOST));
}

message line_label(const question_line *line, line_cell part) {
    if (line->block->place)
        return cell_label(line->block, line->position + part);
    message place = {0};
    say(&place, N_("row {row} of the rules"),
        VALUES(row_number(line->block, line->position / line->block->columns)));
    return place;
}

bool ask_alike(const question_line *first, const question_line *second) {
    return first->kind == second->kind && read_alike(first->column_name, second->column_name) &&
           read_alike(first->where_name, second->where_name) && read_alike(first->is, second->is);
}

size_t count_lines(const question *asked, const line_kind *kind) {
    size_t count = 0;
    for (size_t i = 0; i < asked->count; i++)
        count += asked->lines[i].kind == kind;
    return count;
}

cell shown_cell(const question_line *line, line_cell part) {
    const size_t position = position_of_cell(line, part);
    return as_displayed(line->block, position / line->block->columns,
                        position % line->block->columns);
}

bool is_typed_as_percentage(complaint *faults, const question_line *line, limit_side side) {
    const size_t columns = line->block->columns;
    const size_t position = line->position + cell_of_limit(side);
    bool has_failed = false;
    const bool is_typed_so =
        isfinite(line->limit[side]) &&
        is_percentage(line->block, position / columns, position % columns, &has_failed);
    return has_memory(faults, !has_failed) && is_typed_so;
}

void check_count(complaint *faults, const question_line *line) {
    const double most = isfinite(line->limit[AT_MOST]) ? as_shown(line->limit[AT_MOST]) : 0;
    if (most < 0 || most != floor(most) || is_typed_as_percentage(faults, line, AT_MOST))
        complain_of_line(
            faults, line, UNDER_AT_MOST,
            N_("{number} is no count. Use a whole number of 0 or more, or leave it blank."),
            VALUES(an_amount(most)));
}

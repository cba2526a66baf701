#include "table/read/question.h"

#include "cells/places.h"
#include "text/heading.h"
#include "text/parts.h"

#include <stdlib.h>

bool question_start(question *asked, size_t most_lines) {
    asked->lines = calloc(most_lines + 1, sizeof *asked->lines);
    return asked->lines != NULL;
}

void question_release(question *asked) {
    free(asked->lines);
}

question_line *question_add(question *asked, line_kind kind, choice_argument argument,
                            size_t position) {
    asked->of_kind[kind]++;
    asked->lines[asked->count] = (question_line){.kind = kind,
                                                 .argument = argument,
                                                 .position = position,
                                                 .limit = {-INFINITY, INFINITY},
                                                 .where = NONE,
                                                 .figure = NONE,
                                                 .grouping = NONE};
    return &asked->lines[asked->count++];
}

static cell written_part(const complaint *faults, const question_line *line, line_part part) {
    return cell_of(&faults->arguments[line->argument], line->position + part);
}

static cell unless_dash(cell value) {
    return is_blank_or_dash(value) ? (cell){.kind = CELL_EMPTY} : value;
}

static void read_is(question_line *line, complaint *faults) {
    const cell is = written_part(faults, line, PART_IS);
    line->is = unless_dash(is);
    if (!is_blank(line->where_name) && is_dash(is))
        complain_of_line(
            faults, line, PART_IS,
            "a dash under Is names no group. Type a value, or clear the cell for each value.",
            NULL);
    else if (is_blank(line->where_name) && !is_blank(line->is))
        complain_of_line(faults, line, PART_WHERE,
                         "Is says {#}, but Where is blank. Name the column that holds it.",
                         VALUES(shown_part(faults, line, PART_IS)));
}

void read_line(question_line *line, complaint *faults) {
    line->column_name = unless_dash(written_part(faults, line, PART_COLUMN));
    line->where_name = unless_dash(written_part(faults, line, PART_WHERE));
    read_is(line, faults);
    read_optional(faults, line->argument, line->position + PART_AT_LEAST, read_amount,
                  &line->limit[AT_LEAST]);
    if (is_dash(written_part(faults, line, PART_AT_MOST)))
        complain_of_line(faults, line, PART_AT_MOST,
                         "a dash under At most may mean 0 or no limit. Type 0, or clear the cell.",
                         NULL);
    else
        read_optional(faults, line->argument, line->position + PART_AT_MOST, read_number,
                      &line->limit[AT_MOST]);
}

static bool is_caption(cell value) {
    double unused;
    return read_amount(value, &unused) == READ_WORDS && !is_failed_number(value);
}

bool is_header_of_lines(const range *cells, size_t position) {
    return is_caption(cell_of(cells, position + PART_AT_LEAST)) &&
           is_caption(cell_of(cells, position + PART_AT_MOST));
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

void want_columns(const question *asked, complaint *faults, label_set *wanted) {
    for (size_t i = 0; i < asked->count && is_clean(faults); i++) {
        const question_line *line = &asked->lines[i];
        wish_list wishes = {faults, wanted, line->column_name};
        if (line->kind == LINE_DELAY)
            visit_parts(line->column_name, (part_visitor){is_within_list, want, &wishes});
        else
            want(&wishes, line->column_name);
        want(&wishes, line->where_name);
    }
}

void say_line_place(message *text, const complaint *faults, const question_line *line,
                    line_part part) {
    const size_t columns = faults->arguments[line->argument].columns;
    const size_t row = line->position / columns;
    if (faults->places)
        say_address(text, &faults->places[line->argument], row, line->position % columns + part);
    else
        say(text, "row {#} of the rules", VALUES(count_cell(row + 1)));
}

const question_line *first_line(const question *asked, line_kind kind) {
    for (size_t i = 0; i < asked->count && asked->of_kind[kind] > 0; i++)
        if (asked->lines[i].kind == kind)
            return &asked->lines[i];
    return NULL;
}

const question_line *first_goal(const question *asked) {
    const question_line *line = asked->lines;
    while (!is_goal(line))
        line++;
    return line;
}

cell shown_part(const complaint *faults, const question_line *line, line_part part) {
    const size_t columns = faults->arguments[line->argument].columns;
    const size_t position = line->position + part;
    return as_displayed(faults, line->argument, position / columns, position % columns);
}

bool is_typed_as_percentage(complaint *faults, const question_line *line, limit_side side) {
    const size_t columns = faults->arguments[line->argument].columns;
    const size_t position = line->position + part_of_limit(side);
    return isfinite(line->limit[side]) &&
           is_percentage(faults, line->argument, position / columns, position % columns);
}

#include "table/read/rule_table.h"

#include "text/heading.h"

#include <stdlib.h>

/* A dash is a blank. */
static cell part_of(const range *cells, size_t row, rule_part part) {
    const cell value = cell_in(cells, row, part);
    return is_dash(value) ? (cell){.kind = CELL_EMPTY} : value;
}

static bool is_blank_from(const range *cells, size_t row, rule_part first) {
    for (rule_part part = first; part < RULE_PARTS; part++)
        if (!is_blank(part_of(cells, row, part)))
            return false;
    return true;
}

static bool is_caption(cell value) {
    double unused;
    return read_amount(value, &unused) == READ_WORDS && !is_failed_number(value);
}

/* In any language, a header has words where a rule has its limits. */
static bool is_header(const range *cells, size_t row) {
    return is_caption(cell_in(cells, row, RULE_AT_LEAST)) &&
           is_caption(cell_in(cells, row, RULE_AT_MOST));
}

/* Rows without limits above the header are titles. */
static size_t first_rule_row(const range *cells) {
    size_t row = 0;
    while (row < cells->rows && is_blank_from(cells, row, RULE_AT_LEAST))
        row++;
    return row < cells->rows && is_header(cells, row) ? row : 0;
}

void find_rules(rule_table *rules, complaint *faults, label_set *wanted) {
    const range *cells = &faults->arguments[CHOICE_RULES];
    if (cells->columns != RULE_PARTS) {
        complain(faults, CHOICE_RULES, WHOLE_ARGUMENT,
                 "the range has {} column{s}. Select five: Total of, Where, Is, At least and At "
                 "most.",
                 VALUES(count_cell(cells->columns)));
        return;
    }
    rules->first_row = first_rule_row(cells);
    for (size_t row = rules->first_row; row < cells->rows && is_clean(faults); row++) {
        if (is_blank_from(cells, row, RULE_TOTAL_OF))
            continue;
        rules->end_row = row + 1;
        if (is_header(cells, row))
            continue;
        if (++rules->count > MDLK_MAX_RULES)
            complain(faults, CHOICE_RULES, WHOLE_ARGUMENT,
                     "there are more than the limit of {} rules.",
                     VALUES(count_cell(MDLK_MAX_RULES)));
        for (rule_part part = RULE_TOTAL_OF; part <= RULE_WHERE; part++)
            has_memory(faults, labels_add(wanted, part_of(cells, row, part), 0) != LABEL_NO_MEMORY);
    }
}

/* A row that names the table's columns is a rule with words for its limits, and no header. */
static void check_header(complaint *faults, table_header *header, size_t row) {
    const range *cells = &faults->arguments[CHOICE_RULES];
    const uint32_t total_of = labels_find(&header->names, part_of(cells, row, RULE_TOTAL_OF));
    const uint32_t where = labels_find(&header->names, part_of(cells, row, RULE_WHERE));
    if (has_memory(faults, total_of != LABEL_NO_MEMORY && where != LABEL_NO_MEMORY) &&
        total_of != LABEL_UNKNOWN && where != LABEL_UNKNOWN &&
        (is_label(total_of) || is_label(where)))
        complain_of_number(faults, CHOICE_RULES, rule_position(row, RULE_AT_LEAST), READ_WORDS);
}

static void read_limits(rule_line *line, complaint *faults) {
    const size_t at_most = rule_position(line->row, RULE_AT_MOST);
    read_optional(faults, CHOICE_RULES, rule_position(line->row, RULE_AT_LEAST), read_amount,
                  &line->at_least);
    if (is_dash(cell_of(&faults->arguments[CHOICE_RULES], at_most)))
        complain(faults, CHOICE_RULES, at_most,
                 "a dash under At most may mean 0 or no limit. Type 0, or clear the cell.", NULL);
    else
        read_optional(faults, CHOICE_RULES, at_most, read_number, &line->at_most);
}

static void read_is(rule_line *line, complaint *faults) {
    const range *cells = &faults->arguments[CHOICE_RULES];
    const size_t position = rule_position(line->row, RULE_IS);
    const bool has_where = !is_blank(part_of(cells, line->row, RULE_WHERE));
    line->is = part_of(cells, line->row, RULE_IS);
    if (has_where && is_dash(cell_of(cells, position)))
        complain(faults, CHOICE_RULES, position,
                 "a dash under Is names no group. Type a value, or clear the cell for each value.",
                 NULL);
    else if (!has_where && !is_blank(line->is))
        complain(faults, CHOICE_RULES, rule_position(line->row, RULE_WHERE),
                 "Is says {#}, but Where is blank. Name the column that holds it.",
                 VALUES(line->is));
}

static uint32_t read_column(complaint *faults, table_header *header, size_t row, rule_part part) {
    return column_named(header, faults, CHOICE_RULES, rule_position(row, part),
                        part_of(&faults->arguments[CHOICE_RULES], row, part));
}

void read_rules(rule_table *rules, complaint *faults, table_header *header, column_set *figures,
                column_set *groupings) {
    const range *cells = &faults->arguments[CHOICE_RULES];
    rule_line *line = rules->lines = calloc(rules->count + 1, sizeof *rules->lines);
    if (!has_memory(faults, line != NULL))
        return;
    for (size_t row = rules->first_row; row < rules->end_row; row++) {
        if (is_header(cells, row)) {
            check_header(faults, header, row);
        } else if (!is_blank_from(cells, row, RULE_TOTAL_OF)) {
            *line = (rule_line){.row = (uint32_t)row, .at_least = -INFINITY, .at_most = INFINITY};
            line->figure = columns_add(figures, read_column(faults, header, row, RULE_TOTAL_OF));
            line->grouping = columns_add(groupings, read_column(faults, header, row, RULE_WHERE));
            read_is(line, faults);
            read_limits(line++, faults);
        }
    }
}

void rule_table_release(rule_table *rules) {
    free(rules->lines);
}

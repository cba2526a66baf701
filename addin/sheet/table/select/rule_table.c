#include "table/select/rule_table.h"

static bool is_blank_from(const range *cells, size_t row, line_part first) {
    for (line_part part = first; part < LINE_PARTS; part++)
        if (!is_blank_or_dash(cell_in(cells, row, part)))
            return false;
    return true;
}

static bool is_header(const range *cells, size_t row) {
    return is_header_of_lines(cells, row * LINE_PARTS);
}

static bool is_rule_row(const range *cells, size_t row) {
    return !is_blank_from(cells, row, PART_COLUMN) && !is_header(cells, row);
}

/* Rows without limits above the header are titles. */
static size_t first_rule_row(const range *cells) {
    size_t row = 0;
    while (row < cells->rows && is_blank_from(cells, row, PART_AT_LEAST))
        row++;
    return row < cells->rows && is_header(cells, row) ? row : 0;
}

rule_rows find_rules(complaint *faults) {
    const range *cells = &faults->arguments[CHOICE_RULES];
    if (cells->columns != LINE_PARTS) {
        complain(faults, CHOICE_RULES, WHOLE_ARGUMENT,
                 "the range has {} column{s}. Select five: Total of, Where, Is, At least and At "
                 "most.",
                 VALUES(count_cell(cells->columns)));
        return (rule_rows){0};
    }
    rule_rows rows = {.first = first_rule_row(cells)};
    for (size_t row = rows.first; row < cells->rows; row++) {
        if (is_blank_from(cells, row, PART_COLUMN))
            continue;
        rows.end = row + 1;
        rows.count += !is_header(cells, row);
        if (rows.count > MDLK_MAX_RULES) {
            complain(faults, CHOICE_RULES, WHOLE_ARGUMENT,
                     "there are more than the limit of {} rules.",
                     VALUES(count_cell(MDLK_MAX_RULES)));
            return (rule_rows){0};
        }
    }
    return rows;
}

void read_rules(question *asked, complaint *faults, rule_rows rows) {
    for (size_t row = rows.first; row < rows.end; row++)
        if (is_rule_row(&faults->arguments[CHOICE_RULES], row))
            read_line(question_add(asked, LINE_TOTAL, CHOICE_RULES, row * LINE_PARTS), faults);
}

void check_rule_headers(complaint *faults, table_header *header, rule_rows rows) {
    const range *cells = &faults->arguments[CHOICE_RULES];
    for (size_t row = rows.first; row < rows.end; row++) {
        size_t names = 0;
        size_t blanks = 0;
        for (line_part part = PART_COLUMN; part <= PART_WHERE && is_header(cells, row); part++) {
            blanks += is_blank_or_dash(cell_in(cells, row, part));
            names += is_column_name(header, faults, cell_in(cells, row, part));
        }
        if (names > 0 && names + blanks >= 2)
            complain_of_number(faults, CHOICE_RULES, row * LINE_PARTS + PART_AT_LEAST, READ_WORDS);
    }
}

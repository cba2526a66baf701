#include "table/select/rule_table.h"

#include "table/lines/kinds.h"

static bool is_blank_from(const range *cells, size_t row, line_cell first) {
    for (line_cell part = first; part < LINE_CELLS; part++)
        if (!is_blank_or_dash(cell_in(cells, row, part)))
            return false;
    return true;
}

static bool is_header(const range *cells, size_t row) {
    return is_header_of_lines(cells, row * LINE_CELLS);
}

static bool is_rule_row(const range *cells, size_t row) {
    return !is_blank_from(cells, row, UNDER_COLUMN) && !is_header(cells, row);
}

/* Rows without limits above the header are titles. */
static size_t first_rule_row(const range *cells) {
    size_t row = 0;
    while (row < cells->rows && is_blank_from(cells, row, UNDER_AT_LEAST))
        row++;
    return row < cells->rows && is_header(cells, row) ? row : 0;
}

rule_rows find_rules(complaint *faults) {
    const range *cells = &faults->arguments[TABLE_RULES];
    if (cells->columns != LINE_CELLS) {
        complain(faults, TABLE_RULES, WHOLE_ARGUMENT,
                 PLURAL("The range has {count} column. Select five: Total of, Where, Is, At least "
                        "and At most.",
                        "The range has {count} columns. Select five: Total of, Where, Is, At least "
                        "and At most."),
                 VALUES(a_count(cells->columns)));
        return (rule_rows){0};
    }
    rule_rows rows = {.first = first_rule_row(cells)};
    for (size_t row = rows.first; row < cells->rows; row++) {
        if (is_blank_from(cells, row, UNDER_COLUMN))
            continue;
        rows.end = row + 1;
        rows.count += !is_header(cells, row);
        if (rows.count > MDLK_MAX_RULES) {
            complain(faults, TABLE_RULES, WHOLE_ARGUMENT,
                     N_("There are more than the limit of {most} rules."),
                     VALUES(a_count(MDLK_MAX_RULES)));
            return (rule_rows){0};
        }
    }
    return rows;
}

void read_rules(question *asked, complaint *faults, rule_rows rows) {
    for (size_t row = rows.first; row < rows.end; row++)
        if (is_rule_row(&faults->arguments[TABLE_RULES], row))
            read_line(question_add(asked, &total_line, faults, TABLE_RULES, row * LINE_CELLS),
                      faults, true);
}

void check_rule_headers(complaint *faults, table_header *header, rule_rows rows) {
    const range *cells = &faults->arguments[TABLE_RULES];
    for (size_t row = rows.first; row < rows.end; row++) {
        size_t names = 0;
        size_t blanks = 0;
        for (line_cell part = UNDER_COLUMN; part <= UNDER_WHERE && is_header(cells, row); part++) {
            blanks += is_blank_or_dash(cell_in(cells, row, part));
            names += is_column_name(header, faults, cell_in(cells, row, part));
        }
        if (names > 0 && names + blanks >= 2)
            complain_of_number(faults, TABLE_RULES, row * LINE_CELLS + UNDER_AT_LEAST, READ_WORDS);
    }
}

#include "table/reader.h"

#include "table/lines/kinds.h"
#include "table/list/doubts.h"
#include "table/problem/remarks.h"
#include "table/read/columns.h"
#include "table/read/figures.h"
#include "table/read/groups.h"
#include "table/read/quantities.h"
#include "table/read/several.h"
#include "table/read/shares.h"
#include "text/heading.h"

#include <assert.h>
#include <stdlib.h>

/* The names may have their heading in a second row, beside the units of the figures. */
static bool has_second_row(const table_reader *reader) {
    const size_t next = reader->problem->header.row + 1;
    if (reader->problem->header.top < reader->problem->header.row || next == reader->table->rows ||
        !is_blank(
            cell_in(reader->table, reader->problem->header.row, reader->problem->name_column)))
        return false;
    bool has_word = false;
    for (uint32_t slot = 0; slot < reader->problem->figure_columns.count; slot++) {
        const cell value =
            cell_in(reader->table, next, reader->problem->figure_columns.column[slot]);
        double number = 0;
        const reading verdict = read_amount(value, &number);
        if (verdict != READ_BLANK && (verdict != READ_WORDS || is_failed_number(value)))
            return false;
        has_word |= verdict == READ_WORDS;
    }
    return has_word;
}

/* Official forms number their columns, as 1, 2, 3 or (1), (2), (3). An item could have such
 * figures, but not where the next one has a word. */
static bool has_column_numbers(const table_reader *reader, size_t next) {
    size_t count = 0;
    bool is_over_word = false;
    for (size_t column = 0; next + 1 < reader->table->rows && column < reader->table->columns;
         column++) {
        double number = 0;
        const reading verdict = read_number(cell_in(reader->table, next, column), &number);
        if (verdict == READ_BLANK)
            continue;
        if (verdict != READ_NUMBER || fabs(number) != (double)++count)
            return false;
        const cell below = cell_in(reader->table, next + 1, column);
        is_over_word |= read_amount(below, &number) == READ_WORDS && !is_failed_number(below);
    }
    return count >= 3 && is_over_word;
}

static bool lacks_numbers(const range *table, size_t row) {
    double unused;
    for (size_t column = 0; row < table->rows && column < table->columns; column++)
        if (read_number(cell_in(table, row, column), &unused) == READ_NUMBER)
            return false;
    return true;
}

void find_columns(table_reader *reader) {
    table_problem *problem = reader->problem;
    reader->first_added = NONE;
    reader->uses = calloc(reader->table->columns + 1, sizeof *reader->uses);
    if (!has_memory(&reader->faults, reader->uses &&
                                         columns_start(&problem->figure_columns, reader->table) &&
                                         columns_start(&problem->group_columns, reader->table) &&
                                         columns_start(&reader->details, reader->table)))
        return;
    for (size_t i = 0; i < problem->asked.count; i++) {
        question_line *line = &problem->asked.lines[i];
        line->where = find_column(reader, line, UNDER_WHERE);
        columns_add(&reader->details, line->where);
        if (line->kind->take_column)
            line->kind->take_column(reader, line);
    }
    number_combinations(problem);
    if (is_clean(&reader->faults) && has_second_row(reader)) {
        problem->header.row++;
        problem->header.is_named_below[problem->name_column] = true;
    }
    /* A row of units may stand between the headings and their numbers. */
    const size_t next =
        problem->header.row + 1 + lacks_numbers(reader->table, problem->header.row + 1);
    if (is_clean(&reader->faults) && has_column_numbers(reader, next))
        problem->header.row = next;
}

static void let_lines_act(table_reader *reader, read_stage stage) {
    for (const line_kind *const *kind = line_kinds; *kind && is_clean(&reader->faults); kind++)
        if ((*kind)->read[stage] && count_lines(&reader->problem->asked, *kind) > 0)
            (*kind)->read[stage](reader, *kind);
}

static void read_rows(table_reader *reader) {
    table_problem *problem = reader->problem;
    let_lines_act(reader, BEFORE_ROWS);
    const row_sources from = {
        problem->header.top, problem->header.row, problem->name_column, &problem->figure_columns,
        &reader->details,    &reader->upper,      reader->known};
    if (is_clean(&reader->faults))
        find_items(&problem->items, &reader->faults, from);
    let_lines_act(reader, WITH_ROWS);
    /* Only a question of lines can say Keep, so no other has a doubtful row taken from it. */
    if (is_clean(&reader->faults))
        review_doubts(&problem->items, &reader->faults, &from, reader->table->place != NULL);
    if (is_clean(&reader->faults))
        note_doubts(&problem->notes, problem);
    if (is_clean(&reader->faults) && reader->table->place &&
        problem->figure_columns.successor[problem->name_column])
        note(&problem->notes,
             N_("The figures under {column} also serve as the projects' names. For others, add a "
                "line Name."),
             VALUES(a_name(names_title(problem))));
}

static void read_quantities(table_reader *reader) {
    read_bounds_of_items(reader);
    let_lines_act(reader, WITH_OVERRULES);
    let_lines_act(reader, WITH_EXCLUSIONS);
    let_lines_act(reader, WITH_QUANTITIES);
    let_lines_act(reader, WITH_COMMITMENTS);
}

static void read_rules(table_reader *reader) {
    const question *asked = &reader->problem->asked;
    let_lines_act(reader, WITH_LINKS);
    for (size_t i = 0; i < asked->count && is_clean(&reader->faults); i++)
        if (asked->lines[i].kind->state)
            asked->lines[i].kind->state(reader, &asked->lines[i]);
    assert(reader->problem->goal_count > 0 || !is_clean(&reader->faults));
}

outcome read_items(table_reader *reader) {
    static void (*const steps[])(table_reader *) = {read_rows,  read_quantities, read_groups,
                                                    read_rules, read_figures,    settle_limits};
    for (size_t i = 0; i < sizeof steps / sizeof *steps && is_clean(&reader->faults); i++)
        steps[i](reader);
    let_lines_act(reader, AFTER_FIGURES);
    conclude(&reader->faults);
    return reader->faults.verdict;
}

void reader_release(table_reader *reader) {
    free(reader->known);
    columns_release(&reader->details);
    free(reader->uses);
    free(reader->has_quantity);
    free(reader->is_overruled);
}

/* The part `lines`: each line of the question as a sentence, or its fault. The reader stops at the
 * first fault, so each faulty line is switched off in turn and the rest are read again. */
#include "table/plan/parts/parts.h"
#include "table/plan/read/lines.h"
#include "table/problem/totals.h"

#include <stdlib.h>

enum {
    SENTENCE_COLUMNS = 2,
    MOST_FAULTS = 50
};

static cell *row_for(const answer *result, const range *arguments, size_t argument,
                     size_t position) {
    const size_t row = stacked_row(arguments, argument, position / QUESTION_COLUMNS);
    return row < result->rows ? result->cells + row * SENTENCE_COLUMNS : NULL;
}

/* The rules of a line, which are the next in `rules` from `*next` on if it has any there. */
static void take_rules(stated_line *stated, const table_rule *rules, size_t count, size_t *next) {
    for (; *next < count && rules[*next].sum.line == stated->line; ++*next)
        if (stated->rule_count++ == 0)
            stated->rules = &rules[*next];
}

/* `plan` is NULL for none. */
static bool write_sentences(const plan_input *input, const decision *plan, answer *result) {
    const table_problem *problem = &input->problem;
    const bool is_whole = is_clean(&input->reader.faults);
    size_t next_rule = 0;
    size_t next_aim = 0;
    for (size_t i = 0; i < problem->asked.count; i++) {
        const question_line *line = &problem->asked.lines[i];
        stated_line stated = {.problem = problem, .line = line};
        take_rules(&stated, problem->rules, is_whole ? problem->rule_count : 0, &next_rule);
        take_rules(&stated, problem->aims, is_whole ? problem->aim_count : 0, &next_aim);
        cell *row = row_for(result, input->arguments, line->argument, line->position);
        if (!row || row->kind != CELL_EMPTY ||
            (line->argument == TABLE_RULES && line->shown_row == SIZE_MAX))
            continue;
        message text = part_for(&problem->notes);
        line->kind->describe(&text, &stated);
        if (!answer_keep(result, &text, row))
            return false;
        if (plan && stated.rule_count == 1)
            row[1] = number_if_finite(rule_total(problem, plan, stated.rules));
        for (size_t column = 0; line->shown_row < result->rows && column < SENTENCE_COLUMNS;
             column++)
            result->cells[line->shown_row * SENTENCE_COLUMNS + column] = row[column];
    }
    return true;
}

static void write_switched_off(const plan_input *input, table_argument argument, answer *result) {
    const range *cells = &input->arguments[argument];
    for (size_t position = 0; position < cell_count(cells); position++) {
        cell *row = row_for(result, input->arguments, argument, position);
        if (row && !is_blank(cell_of(cells, position)) &&
            is_blank_or_dash(cell_in(cells, position / QUESTION_COLUMNS, 0)) &&
            row->kind == CELL_EMPTY)
            *row = own_title(
                &input->problem,
                N_("This line is switched off. To use it, choose its kind in the first cell."));
    }
}

static bool reads_column(const table_problem *problem, const question_line *line, size_t column) {
    return field_column(&line->cells) == column ||
           (line->figure < problem->figure_columns.count &&
            column_of_slot(problem, line->figure) == column);
}

/* A fault in a cell of the list stands beside the first line that reads its column. */
static bool write_fault_of_list(const plan_input *input, bool *is_off, answer *result,
                                bool *has_room) {
    const complaint *faults = &input->reader.faults;
    const table_problem *problem = &input->problem;
    bool is_told = false;
    for (size_t i = 0; i < problem->asked.count && *has_room; i++) {
        const question_line *line = &problem->asked.lines[i];
        cell *row = row_for(result, input->arguments, line->argument, line->position);
        if (!row || row->kind != CELL_EMPTY ||
            !reads_column(problem, line, faults->position % problem->table->columns))
            continue;
        message text = part_for(&problem->notes);
        line->kind->describe(&text, &(stated_line){.problem = problem, .line = line});
        if (!is_told)
            say_message(&text, &faults->line);
        is_told = true;
        is_off[(size_t)(row - result->cells) / SENTENCE_COLUMNS] = true;
        *has_room = answer_keep(result, &text, row);
    }
    return is_told && *has_room;
}

/* Returns whether the fault is one of a line that has had none yet. */
static bool write_fault(const plan_input *input, bool *is_off, answer *result, bool *has_room) {
    const complaint *faults = &input->reader.faults;
    if (faults->verdict != OUTCOME_BAD_INPUT || faults->position == WHOLE_ARGUMENT)
        return false;
    if (faults->argument == TABLE_LIST)
        return write_fault_of_list(input, is_off, result, has_room);
    cell *row = row_for(result, input->arguments, faults->argument, faults->position);
    if (!row || row->kind != CELL_EMPTY)
        return false;
    is_off[(size_t)(row - result->cells) / SENTENCE_COLUMNS] = true;
    *has_room = answer_keep(result, &faults->line, row);
    if (*has_room)
        *row = (cell){CELL_TEXT,
                      faults->end_of_explanation - faults->explanation,
                      {.text = row->text + faults->explanation}};
    return *has_room;
}

/* Returns whether there was memory for it. */
static bool write_faulty_question(const plan_inquiry *asked, bool *is_off, answer *result) {
    plan_input *again = calloc(1, sizeof *again);
    bool has_room = again != NULL;
    plan_source source = asked->source;
    source.is_off = is_off;
    const plan_input *latest = &asked->input;
    for (size_t faults = 0;
         has_room && write_fault(latest, is_off, result, &has_room) && faults < MOST_FAULTS;
         faults++) {
        plan_input_release(again);
        has_room = read_references(again, source) != OUTCOME_NO_MEMORY;
        latest = again;
    }
    /* Past so many faults, a line that has none of its own may not have been looked at. */
    if (has_room &&
        (is_clean(&latest->reader.faults) || latest->reader.faults.argument == TABLE_LIST))
        has_room = write_sentences(latest, NULL, result);
    if (again)
        plan_input_release(again);
    free(again);
    return has_room;
}

outcome write_lines(plan_inquiry *asked, bool *is_faulty, answer *result) {
    const plan_input *input = &asked->input;
    const size_t rows = stacked_row(input->arguments, TABLE_INSTEAD,
                                    rows_of_block(&input->arguments[TABLE_INSTEAD]));
    if (asked->verdict == OUTCOME_NO_MEMORY || rows == 0)
        return asked->verdict;
    if (answer_table(result, rows, SENTENCE_COLUMNS) != OUTCOME_ANSWERED)
        return OUTCOME_NO_MEMORY;

    const bool has_room =
        asked->verdict == OUTCOME_ANSWERED
            ? write_sentences(input, is_answered(asked) ? asked->best.plan : NULL, result)
            : write_faulty_question(asked, is_faulty, result);
    write_switched_off(input, TABLE_RULES, result);
    write_switched_off(input, TABLE_INSTEAD, result);
    return has_room ? OUTCOME_ANSWERED : OUTCOME_NO_MEMORY;
}

outcome explain_lines(plan_inquiry *asked, answer *result) {
    bool is_faulty[MOST_STACKED_ROWS] = {0};
    return write_lines(asked, is_faulty, result);
}

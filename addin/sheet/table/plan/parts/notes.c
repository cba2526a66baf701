/* The parts `notes` and `terms`: the question's sentences as a sheet shows them beside its lines,
 * and as a paper states them. */
#include "table/lines/kinds.h"
#include "table/plan/parts/padding.h"
#include "table/plan/parts/parts.h"
#include "table/plan/read/lines.h"
#include "table/problem/phrases.h"
#include "table/problem/remarks.h"

#include <stdlib.h>

enum {
    ROOM_TO_TYPE = 2 /* rows between the last line and the notes below it */
};

typedef struct note_table {
    const table_problem *problem;
    answer *result;
    size_t rows; /* in use */
    bool out_of_memory;
} note_table;

static cell said(note_table *table, wording words, const filling *values) {
    message line = part_for(&table->problem->notes);
    cell kept = {0};
    say(&line, words, values);
    table->out_of_memory |= !answer_keep(table->result, &line, &kept);
    return kept;
}

static void add_note(note_table *table, result_row_kind kind, cell text, cell figure) {
    cell *row = table->result->cells + table->rows++ * NOTES_COLUMNS;
    row[0] = text;
    row[1] = figure;
    row[NOTES_KIND_COLUMN] = count_cell(kind);
}

static void add_skipped(note_table *table) {
    const table_problem *problem = table->problem;
    const size_t first = table->rows;
    for (size_t row = 0; row < problem->items.end; row++) {
        if (!is_skipped(&problem->items, row))
            continue;
        if (table->rows == first)
            add_note(table, KIND_TOTAL,
                     own_title(problem, N_("Rows of your list that are skipped")),
                     own_title(problem, NC_("heading", "Row")));
        const cell name = name_of_row(problem, row);
        const filling why = a_phrase(reason_for(problem->items.remark[row]), NULL);
        add_note(table, KIND_PLAIN,
                 is_blank(name) ? said(table, N_("No name: {reason}"), &why)
                                : said(table, N_("{project}: {reason}"), VALUES(a_name(name), why)),
                 row_number(problem->table, row).value);
    }
}

/* A line for each group has a rule for each, and so no total of its own. */
static void add_groups(note_table *table, const decision *plan, const table_rule *rules,
                       size_t count) {
    const table_problem *problem = table->problem;
    for (size_t i = 0; i < count; i++) {
        const item_sum *sum = &rules[i].sum;
        if (sum->what != OF_FIGURES || sum->line->where == NONE || !is_blank(sum->line->is))
            continue;
        if (i == 0 || rules[i - 1].sum.line != sum->line)
            add_note(table, KIND_TOTAL,
                     said(table, NC_("heading", "{column} by {group}"),
                          VALUES(a_title(total_title(problem, sum->slot)),
                                 a_title(column_title(problem, sum->line->where)))),
                     own_title(problem, sum->line->is_average ? NC_("heading", "Average")
                                                              : NC_("heading", "Total")));
        const cell group = group_label(problem, sum);
        const message limits =
            has_limit(sum->line) ? limits_phrase(problem, &rules[i]) : (message){0};
        const double total = rule_total(problem, plan, &rules[i]);
        add_note(
            table, KIND_PLAIN,
            limits.length > 0
                ? said(table, N_("{group}: {limits}"), VALUES(a_title(group), a_message(&limits)))
                : group,
            isfinite(total) ? said(table, u"{total}", VALUES(a_figure(problem, sum->slot, total)))
                            : (cell){0});
    }
}

/* For MDLK.WHATIF it lines up with the lines to try, and has nothing below them. */
outcome explain_notes(plan_inquiry *asked, answer *result) {
    const table_problem *problem = &asked->input.problem;
    bool is_faulty[MOST_STACKED_ROWS] = {0};
    outcome verdict = write_lines(asked, is_faulty, result);
    const size_t lines = result->rows;
    const size_t most = lines + ROOM_TO_TYPE + 1 + problem->items.end +
                        2 * (problem->rule_count + problem->aim_count);
    if (verdict == OUTCOME_ANSWERED)
        verdict = pad_answer(result, lines, most, NOTES_COLUMNS);
    if (verdict != OUTCOME_ANSWERED)
        return verdict;
    note_table table = {.problem = problem, .result = result};
    const size_t first =
        stacked_row(asked->input.arguments, asked->source.instead ? TABLE_INSTEAD : TABLE_RULES, 0);
    size_t end = 1;
    for (size_t row = first; row < lines; row++) {
        const cell *line = result->cells + row * NOTES_COLUMNS;
        end = line->length > 0 ? table.rows + 1 : end;
        if (row == first && line->length == 0)
            add_note(&table, KIND_HEADER, own_title(problem, NC_("heading", "What it says")),
                     own_title(problem, NC_("heading", "In the plan")));
        else
            add_note(&table, is_faulty[row] ? KIND_FAULT : KIND_PLAIN, line[0], line[1]);
    }
    if (!asked->source.instead && asked->verdict == OUTCOME_ANSWERED) {
        table.rows = end + ROOM_TO_TYPE;
        add_skipped(&table);
        if (is_answered(asked)) {
            add_groups(&table, asked->best.plan, problem->rules, problem->rule_count);
            add_groups(&table, asked->best.plan, problem->aims, problem->aim_count);
        }
    }
    result->rows = table.rows;
    return table.out_of_memory ? OUTCOME_NO_MEMORY : OUTCOME_ANSWERED;
}

static bool decides_anything(const question_line *line) {
    const line_kind *kind = line->kind;
    return kind != &name_line && kind != &group_by_line && kind != &search_line &&
           kind != &language_line && (!kind->is_rule || has_limit(line));
}

outcome explain_terms(plan_inquiry *asked, answer *result) {
    const table_problem *problem = &asked->input.problem;
    const outcome verdict = explain_lines(asked, result);
    if (verdict != OUTCOME_ANSWERED)
        return verdict;
    const answer lines = *result;
    if (answer_table(result, problem->asked.count, 1) != OUTCOME_ANSWERED) {
        free(lines.cells);
        return OUTCOME_NO_MEMORY;
    }
    note_table table = {.problem = problem, .result = result};
    for (size_t i = 0; i < problem->asked.count; i++) {
        const question_line *line = &problem->asked.lines[i];
        const size_t place =
            stacked_row(asked->input.arguments, line->argument, line->position / QUESTION_COLUMNS);
        const cell *row = lines.cells + place * lines.columns;
        if (decides_anything(line))
            result->cells[table.rows++] =
                row[1].kind == CELL_NUMBER
                    ? said(&table, N_("{sentence} In the plan: {total}."),
                           VALUES(a_text(*row), a_figure(problem, line->figure, row[1].number)))
                    : *row;
    }
    free(lines.cells);
    result->rows = table.rows;
    return table.out_of_memory ? OUTCOME_NO_MEMORY : OUTCOME_ANSWERED;
}

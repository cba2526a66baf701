/* Aim: a Total that may be missed, by as little as possible. */
#include "table/read/columns.h"
#include "table/read/rules.h"
#include "table/read/sentences.h"

#include <assert.h>
#include <stdlib.h>

static void check_limits(complaint *faults, const question_line *line) {
    if (!has_limit(line))
        complain_of_line(faults, line, UNDER_AT_LEAST,
                         N_("Aim needs a number under At least or At most. Type one."), NULL);
}

/* A figure that only counts towards a minimum must not let a blank cost pass for 0. */
static void take_aimed(table_reader *reader, question_line *line) {
    (isfinite(line->limit[AT_MOST]) ? take_total : take_figures)(reader, line);
}

/* The misses come before all other goals, wherever their lines stand. */
static void add_first_goal(table_reader *reader, const line_kind *kind) {
    table_problem *problem = reader->problem;
    (void)kind;
    assert(problem->goal_count == 0);
    problem->goals[problem->goal_count++].sum = (item_sum){.what = OF_MISSES, .slot = NONE};
}

static void state_aim(table_reader *reader, const question_line *line) {
    add_rules(reader, (item_sum){.line = line, .what = OF_FIGURES, .slot = line->figure});
}

static void check_aim(complaint *faults, const table_rule *aim) {

    for (limit_side side = AT_LEAST; side < SIDES; side++)
        if (aim->limit[side] == 0 && is_clean(faults))
            complain_of_line(
                faults, aim->sum.line, cell_of_limit(side),
                N_("A miss counts as a fraction of the limit, so Aim cannot have a limit of 0. "
                   "Clear the cell, type another, or make the line a Total."),
                NULL);
}

/* Aims are read as rules are. From here on, the problem's rules are only those that must hold. */
static void set_aims_apart(table_reader *reader, const line_kind *kind) {
    table_problem *problem = reader->problem;
    assert(!problem->varied); /* it would point into the rules that move */
    problem->aims = calloc(problem->rule_count + 1, sizeof *problem->aims);
    if (!has_memory(&reader->faults, problem->aims != NULL))
        return;
    const size_t count = problem->rule_count;
    problem->rule_count = 0;
    for (size_t i = 0; i < count; i++)
        if (problem->rules[i].sum.line->kind == kind) {
            check_aim(&reader->faults, &problem->rules[i]);
            problem->aims[problem->aim_count++] = problem->rules[i];
        } else {
            problem->rules[problem->rule_count++] = problem->rules[i];
        }
}

static void describe_aim(message *text, const stated_line *stated) {
    say_rule(text, stated, N_("{who} should get {amount}, or come as near as possible."));
}

const line_kind aim_line = {
    .word = NC_("line", "Aim"),
    .takes = TAKES_COLUMN | TAKES_PICK | TAKES_LIMITS,
    .may_be_missed = true,
    .is_rule = true,
    .takes_shares = true,
    .check = check_limits,
    .take_column = take_aimed,
    .read[WITH_LINKS] = add_first_goal,
    .read[AFTER_FIGURES] = set_aims_apart,
    .state = state_aim,
    .describe = describe_aim,
};

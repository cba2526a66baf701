/* MDLK.SELECT.CHECK: what the other functions make of a problem, in a line. */
#include "results/result.h"
#include "table/answer/clash_words.h"
#include "table/answer/solution.h"
#include "table/lines/kinds.h"
#include "table/select/arguments.h"
#include "table/select/handlers.h"

#include <stdlib.h>

enum {
    MOST_GROUPINGS = 4
};

/* A value too many is a misspelt one. */
static void say_groups(message *line, const table_problem *problem) {
    for (uint32_t slot = 0; slot < problem->group_columns.count && slot < MOST_GROUPINGS; slot++)
        say(line, PLURAL("{column} has {count} value.", "{column} has {count} values."),
            VALUES(a_name(column_title(problem, problem->group_columns.column[slot])),
                   a_count(count_groups(&problem->groupings[slot]))));
}

static void summarise(message *line, const solution *best) {
    const table_problem *problem = best->problem;
    const wording items = PLURAL("{count} item", "{count} items");
    say(line,
        problem->link_count > 0 ? N_("OK: {items} under {rules} and {links}.")
                                : N_("OK: {items} under {rules}."),
        VALUES(a_phrase(items, VALUES(a_count(problem->items.count))),
               a_phrase(PLURAL("{count} rule", "{count} rules"),
                        VALUES(a_count(count_lines(&problem->asked, &total_line)))),
               a_phrase(PLURAL("{count} link", "{count} links"),
                        VALUES(a_count(problem->link_count)))));
    say_groups(line, problem);
    const size_t chosen = count_funded(problem, best->plan);
    const uint32_t goal = problem->goals->sum.slot;
    const double value = best->ranks[0].value;
    const filling taken = a_phrase(items, VALUES(a_count(chosen)));
    if (goal != NONE)
        say(line, N_("The plan takes {items}, for a total {column} of {total}."),
            VALUES(taken, a_name(figure_title(problem, goal)), a_result(value)));
    else
        say(line,
            value == (double)chosen ? N_("The plan takes {items}.")
                                    : N_("The plan takes {items}, {pieces} pieces in all."),
            VALUES(taken, an_amount(value)));
}

static mdlk_status describe(message *line, memo *recent, const table_problem *problem) {
    solution best;
    clash found = {0};
    mdlk_status status = find_solution(&best, problem, recent);
    if (status == MDLK_IMPOSSIBLE) {
        status = explain_clash(line, recent, problem, &found);
    } else if (status != MDLK_OK) {
        say_failure(line, status);
    } else {
        if (best.ranks[0].proof == MDLK_GAVE_UP)
            say(line, N_("The search ran out of steps (Err:523)."), NULL);
        else
            summarise(line, &best);
        say_standing(line, best.ranks[0], problem->settings.gap);
    }
    free(found.of_rule);
    solution_release(&best);
    say_message(line, &problem->notes);
    return status;
}

outcome answer_select_check(const sheet_call *request, answer *result) {
    table_problem problem;
    message line;
    outcome verdict = read_arguments(&problem, &line, request->arguments, MDLK_DEFAULT_SELECT_GAP);
    if (verdict == OUTCOME_ANSWERED)
        verdict = outcome_of(describe(&line, request->recent, &problem));
    if (verdict != OUTCOME_NO_MEMORY)
        verdict = answer_line(result, &line);
    problem_release(&problem);
    return verdict;
}

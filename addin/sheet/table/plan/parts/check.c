/* The part `check`: the result in one line, or why there is none and what would help. */
#include "table/plan/parts/current.h"
#include "table/plan/parts/goals.h"
#include "table/plan/parts/no_plan.h"
#include "table/plan/parts/parts.h"
#include "table/problem/phrases.h"
#include "table/problem/remarks.h"

#define SEARCH_LONGER N_("To search longer, add a line Search with 10 under At most.")

static void say_funded(message *line, const solution *best) {
    const table_problem *problem = best->problem;
    size_t in_part = 0;
    size_t delayed = 0;
    for (size_t item = 0; item < problem->items.count; item++) {
        in_part += best->plan[item].share > 0 && best->plan[item].share < 1;
        delayed += best->plan[item].delay > 0;
    }
    const message totals = main_totals_phrase(problem, best->plan);
    say(line,
        PLURAL("OK: the plan funds {funded} of {count} project, with {totals}.",
               "OK: the plan funds {funded} of {count} projects, with {totals}."),
        VALUES(a_count(count_funded(problem, best->plan)), a_count(problem->items.count),
               a_message(&totals)));
    if (in_part > 0)
        say(line, PLURAL("{count} is funded in part.", "{count} are funded in part."),
            VALUES(a_count(in_part)));
    if (delayed > 0)
        say(line, PLURAL("{count} starts later.", "{count} start later."),
            VALUES(a_count(delayed)));
}

static void say_result(message *line, const solution *best) {
    const table_problem *problem = best->problem;
    say_funded(line, best);
    say_goals(line, best);
    if (!is_fully_proved(best) && !problem->has_search_line)
        say(line, SEARCH_LONGER, NULL);
}

outcome describe_solution(message *line, solution *best, mdlk_status status) {
    const table_problem *problem = best->problem;
    const bool has_plan = is_planned(best, status);
    if (has_plan) {
        say_result(line, best);
    } else if (status == MDLK_OK) {
        say(line,
            N_("The search ended with no plan, and no proof that there is none (Err:523). Loosen a "
               "rule."),
            NULL);
        say(line, SEARCH_LONGER, NULL);
    } else if (status == MDLK_IMPOSSIBLE) {
        status = say_no_plan(line, best);
    } else {
        say_failure(line, status);
    }
    if (status == MDLK_OUT_OF_MEMORY || (problem->is_current && !say_current(line, best, has_plan)))
        return OUTCOME_NO_MEMORY;
    say_rows_read(line, problem);
    say_message(line, &problem->notes);
    return OUTCOME_ANSWERED;
}

/* The part `check`: the result in one line, or why there is none and what would help. And `level`,
 * which sums that up. */
#include "saved_sheets.h"
#include "table/plan/parts/current.h"
#include "table/plan/parts/goals.h"
#include "table/plan/parts/no_plan.h"
#include "table/plan/parts/original.h"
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
    line->has_doubt |= !is_fully_proved(best);
    if (!is_fully_proved(best) && !problem->has_search_line)
        say(line, SEARCH_LONGER, NULL);
}

/* Any share of a prerequisite is enough for Needs, which is rarely what a planner means. */
static void note_sliver(message *line, const solution *best) {
    const table_problem *problem = best->problem;
    for (size_t i = 0; problem->least_steps && i < problem->link_count; i++) {
        const item_link link = problem->links[i];
        if (!link.is_need || link.named == NONE || best->plan[link.item].share == 0 ||
            problem->least_steps[link.named] != 1 || best->plan[link.named].share >= 1)
            continue;
        note(line,
             N_("{project} needs {other}, which gets only {share}%. To ask for more, give the line "
                "In part a share under At least."),
             VALUES(a_name(shown_name(problem, link.item)), a_name(shown_name(problem, link.named)),
                    a_percentage(best->plan[link.named].share)));
        return;
    }
}

/* It fails only for a lack of memory. */
static outcome describe_solution(message *line, plan_inquiry *asked) {
    solution *best = &asked->best;
    mdlk_status status = asked->status;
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
    if (status == MDLK_OUT_OF_MEMORY || (asked->original && !say_original(line, asked)) ||
        (problem->is_current && !asked->original && !say_current(line, best, has_plan)))
        return OUTCOME_NO_MEMORY;
    say_rows_read(line, problem);
    if (has_plan)
        note_sliver(line, best);
    say_message(line, &problem->notes);
    return OUTCOME_ANSWERED;
}

outcome explain_check(plan_inquiry *asked, answer *result) {
    message *line = &asked->input.reader.faults.line;
    const outcome verdict =
        asked->verdict == OUTCOME_ANSWERED ? describe_solution(line, asked) : asked->verdict;
    return verdict == OUTCOME_NO_MEMORY ? verdict : answer_line(result, line);
}

outcome explain_level(plan_inquiry *asked, answer *result) {
    message line = {0};
    if (asked->verdict == OUTCOME_NO_MEMORY ||
        (is_answered(asked) && describe_solution(&line, asked) != OUTCOME_ANSWERED) ||
        answer_table(result, 1, 1) != OUTCOME_ANSWERED)
        return OUTCOME_NO_MEMORY;
    *result->cells = number_cell(!is_answered(asked) ? LEVEL_NO_PLAN
                                 : line.has_doubt    ? LEVEL_IN_DOUBT
                                                     : LEVEL_PROVED);
    return OUTCOME_ANSWERED;
}

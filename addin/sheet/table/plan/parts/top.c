/* The part `top`: the best plans, and the projects on which they differ. */
#include "table/answer/alternatives.h"
#include "table/plan/parts/parts.h"
#include "table/plan/parts/proof_cells.h"

#include <stdlib.h>

#define ROUNDING 1e-12 /* of a total */

enum {
    TOP_PLANS = 5
};

static bool differs(const best_plans *found, size_t item_count, size_t item, bool in_delay) {
    const decision first = found->plans[item];
    for (size_t plan = 1; plan < found->count; plan++) {
        const decision other = found->plans[plan * item_count + item];
        if (!isnan(found->ranks[plan].value) &&
            (in_delay ? other.delay != first.delay : other.share != first.share))
            return true;
    }
    return false;
}

static bool write_difference(const table_problem *problem, const best_plans *found, size_t item,
                             bool in_delay, answer *result, cell *row) {
    row[0] = shown_name(problem, item);
    for (size_t plan = 0; plan < TOP_PLANS; plan++) {
        const decision decided = found->plans[plan * problem->items.count + item];
        if (!isnan(found->ranks[plan].value) && (!in_delay || decided.share > 0))
            row[plan + 1] = number_cell(in_delay ? decided.delay : decided.share);
    }
    message title = part_for(&problem->notes);
    say(&title, NC_("heading", "{project}, delay"), VALUES(a_text(*row)));
    return !in_delay || answer_keep(result, &title, row);
}

/* By the question's goals. That can be if the first is not proved. */
static bool is_second_better(const table_problem *problem, const best_plans *found) {
    for (size_t i = 0; !isnan(found->ranks[1].value) && i < problem->goal_count; i++) {
        const table_goal *goal = &problem->goals[i];
        const double first = total_of(problem, found->plans, &goal->sum);
        const double second = total_of(problem, found->plans + problem->items.count, &goal->sum);
        if (fabs(second - first) > ROUNDING * fabs(first))
            return (second > first) == goal->maximise;
    }
    return false;
}

static bool write_better_plan(const table_problem *problem, answer *result, cell *row) {
    message line = part_for(&problem->notes);
    note(&line, N_("Plan 2 is better than the plan shown. To search longer, add a line Search."),
         NULL);
    return answer_keep(result, &line, row);
}

static outcome write_top(const table_problem *problem, const best_plans *found, answer *result) {
    const size_t count = problem->items.count;
    const size_t columns = TOP_PLANS + 1;
    size_t rows = 3;
    for (size_t i = 0; i < 2 * count; i++)
        rows += differs(found, count, i / 2, i % 2);
    const bool has_note = is_second_better(problem, found);
    if (answer_table(result, rows + has_note, columns) != OUTCOME_ANSWERED ||
        (has_note && !write_better_plan(problem, result, result->cells + rows * columns)))
        return OUTCOME_NO_MEMORY;
    cell *last = result->cells + (rows - 1) * columns;
    result->cells[0] = names_title(problem);
    result->cells[columns] = goal_title(problem);
    last[0] = own_title(problem, NC_("heading", "Proved"));
    for (size_t plan = 0; plan < TOP_PLANS; plan++) {
        const bool is_proved = found->ranks[plan].proof == MDLK_OPTIMAL;
        message title = part_for(&problem->notes);
        say(&title, NC_("heading", "Plan {number}"), VALUES(a_count(plan + 1)));
        if (!answer_keep(result, &title, &result->cells[plan + 1]))
            return OUTCOME_NO_MEMORY;
        result->cells[columns + plan + 1] = if_there(found->ranks[plan].value, is_proved);
        last[plan + 1] = yes_or_no(problem, is_proved);
    }
    cell *row = result->cells + columns;
    for (size_t i = 0; i < 2 * count; i++)
        if (differs(found, count, i / 2, i % 2) &&
            !write_difference(problem, found, i / 2, i % 2, result, row += columns))
            return OUTCOME_NO_MEMORY;
    return OUTCOME_ANSWERED;
}

outcome show_top(solution *best, answer *result) {
    best_plans found = {.count = TOP_PLANS};
    outcome verdict = outcome_of(find_best_plans(best, 0, &found));
    if (verdict == OUTCOME_ANSWERED)
        verdict = write_top(best->problem, &found, result);
    free(found.plans);
    return verdict;
}

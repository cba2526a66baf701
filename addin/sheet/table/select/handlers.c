/* MDLK.SELECT and its companions but for CHECK: views of one search, and two that go on from it. */
#include "table/select/handlers.h"

#include "table/answer/alternatives.h"
#include "table/answer/views.h"
#include "table/select/arguments.h"

#include <stdlib.h>

/* ITEMS and TOP compare close values, so by default they show only what is proved. */
#define WHAT_IF_GAP 0.0

enum {
    MOST_TOP_CELLS = 4 * MAX_CELLS
};

typedef struct selection_call {
    table_problem problem;
    solution best;
} selection_call;

static outcome start_call(selection_call *call, const range *arguments, memo *recent, double gap) {
    call->best = (solution){0};
    message unused;
    const outcome verdict = read_arguments(&call->problem, &unused, arguments, gap);
    return verdict == OUTCOME_ANSWERED
               ? outcome_of(find_solution(&call->best, &call->problem, recent))
               : verdict;
}

static outcome end_call(selection_call *call, outcome verdict) {
    solution_release(&call->best);
    problem_release(&call->problem);
    return verdict;
}

static outcome with_plan(const sheet_call *request, double default_gap,
                         outcome (*show)(solution *best, answer *result), answer *result) {
    selection_call call;
    outcome verdict = start_call(&call, request->arguments, request->recent, default_gap);
    if (verdict == OUTCOME_ANSWERED)
        verdict = call.best.ranks[0].proof == MDLK_GAVE_UP && show != show_standing
                      ? OUTCOME_GAVE_UP
                      : show(&call.best, result);
    return end_call(&call, verdict);
}

outcome answer_select(const sheet_call *request, answer *result) {
    return with_plan(request, MDLK_DEFAULT_SELECT_GAP, show_shares, result);
}

outcome answer_select_info(const sheet_call *request, answer *result) {
    return with_plan(request, MDLK_DEFAULT_SELECT_GAP, show_standing, result);
}

outcome answer_select_rules(const sheet_call *request, answer *result) {
    return with_plan(request, MDLK_DEFAULT_SELECT_GAP, show_rules, result);
}

static outcome show_losses(solution *best, answer *result) {
    const table_problem *problem = best->problem;
    mdlk_loss *losses = new_per_item(problem, sizeof *losses);
    outcome verdict = losses ? outcome_of(find_reversals(best, problem->settings.gap, losses))
                             : OUTCOME_NO_MEMORY;
    if (verdict == OUTCOME_ANSWERED)
        verdict = answer_beside_table(result, problem, 2);
    for (size_t item = 0; losses && verdict == OUTCOME_ANSWERED && item < problem->items.count;
         item++) {
        cell *row = row_of_item(result, problem, item);
        row[0] = number_cell(best->plan[item].share);
        row[1] = loss_cell(losses[item]);
    }
    free(losses);
    return verdict;
}

outcome answer_select_items(const sheet_call *request, answer *result) {
    return with_plan(request, WHAT_IF_GAP, show_losses, result);
}

/* 0 if it is no count. */
static size_t read_count(const range *cells, size_t table_rows) {
    double count = 0;
    if (cells->rows != 1 || cells->columns != 1 ||
        read_number(cell_of(cells, 0), &count) != READ_NUMBER)
        return 0;
    count = as_shown(count);
    return count >= 1 && count <= MDLK_MAX_PLANS && count == floor(count) &&
                   count * (double)table_rows <= MOST_TOP_CELLS
               ? (size_t)count
               : 0;
}

static void write_plan(answer *result, const table_problem *problem, const best_plans *found,
                       size_t plan) {
    const standing rank = found->ranks[plan];
    if (rank.proof == MDLK_GAVE_UP || isnan(rank.value)) {
        for (size_t row = 0; row < result->rows; row++)
            result->cells[row * result->columns + plan] =
                (cell){.kind = rank.proof == MDLK_GAVE_UP ? CELL_UNPROVED : CELL_UNREACHABLE};
        return;
    }
    result->cells[problem->header.row * result->columns + plan] = number_cell(rank.value);
    for (size_t item = 0; item < problem->items.count; item++)
        row_of_item(result, problem, item)[plan] =
            number_cell(found->plans[plan * problem->items.count + item].share);
}

outcome answer_select_top(const sheet_call *request, answer *result) {
    const range *arguments = request->arguments + 1;
    best_plans found = {.count = read_count(request->arguments, arguments[TABLE_LIST].rows)};
    if (found.count == 0)
        return OUTCOME_BAD_INPUT;
    selection_call call;
    outcome verdict = start_call(&call, arguments, request->recent, WHAT_IF_GAP);
    if (verdict == OUTCOME_ANSWERED)
        verdict = outcome_of(find_best_plans(&call.best, call.problem.settings.gap, &found));
    if (verdict == OUTCOME_ANSWERED)
        verdict = answer_beside_table(result, &call.problem, found.count);
    for (size_t plan = 0; verdict == OUTCOME_ANSWERED && plan < found.count; plan++)
        write_plan(result, &call.problem, &found, plan);
    free(found.plans);
    return end_call(&call, verdict);
}

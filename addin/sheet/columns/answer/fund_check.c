/* MDLK.FUND.CHECK: what MDLK.FUND makes of its arguments, in a line. */
#include "cells/range.h"
#include "columns/answer/answer.h"
#include "columns/answer/summary.h"
#include "columns/answer/whole.h"

#include <stdlib.h>

static bool commits_any(const model *read, size_t division) {
    for (size_t item = 0; read->bounds.lower && item < read->items.count; item++)
        if (read->bounds.lower[item] > 0 &&
            (division == SIZE_MAX || read->items.division[item] == division))
            return true;
    return false;
}

static void explain_excess(model *read, bool is_cap, mdlk_fault fault) {
    message *line = &read->faults.line;
    const double limit = is_cap ? read->divisions.limit[fault.index] : read->targets[0];
    const bool is_committed = commits_any(read, is_cap ? fault.index : SIZE_MAX);
    const filling name =
        is_cap ? a_name(read->divisions.names.labels[fault.index].written) : (filling){0};
    say(line,
        is_committed ? N_("{limit} is {amount}, but what is committed (lower) costs at least "
                          "{cost}: {excess} over. Raise it, or commit less.")
                     : N_("{limit} is {amount}, but every plan costs at least {cost}: {excess} "
                          "over. Raise it."),
        VALUES(a_phrase(is_cap ? N_("The cap of division {name}") : N_("The budget"), &name),
               an_amount(limit), an_amount(fault.available), a_result(fault.available - limit)));
}

static void explain(model *read, mdlk_status status, mdlk_fault fault) {
    if (status == MDLK_OVER_CAP || status == MDLK_OVER_BUDGET)
        explain_excess(read, status == MDLK_OVER_CAP, fault);
    else if (status == MDLK_NO_WHOLE_SHARE)
        say_no_whole_share(read, fault.index);
    else
        say_failure(&read->faults.line, status);
    say_more(&read->faults.line, fault.others);
}

/* A plan of nothing is legal, but more often the work of an empty cell. */
static void note_lone_zero(model *read, argument which) {
    const range *cells = &read->faults.arguments[which];
    if (cell_count(cells) != 1 || cell_of(cells, 0).kind != CELL_NUMBER ||
        cell_of(cells, 0).number != 0)
        return;
    note(&read->faults.line,
         N_("{argument}: 0 allows nothing, and a reference to one blank cell counts as 0."),
         VALUES(a_phrase(read->faults.names[which], NULL)));
}

static void summarise(model *read, const whole_plan *plan) {
    message *line = &read->faults.line;
    size_t funded = 0;
    for (size_t item = 0; item < read->items.count; item++)
        funded += plan->x[item] > 0;
    say_counts(read);
    say(line, N_("The plan funds {count}, delivers {benefit}, and spends {cost} of {budget}."),
        VALUES(a_count(funded), a_result(plan->found.value), a_result(plan->cost),
               a_result(read->targets[0])));
    say_standing(line, plan->found, plan->allowed_gap);
    note_lone_zero(read, ARGUMENT_TARGET);
    note_lone_zero(read, ARGUMENT_LIMITS);
    note_lone_zero(read, ARGUMENT_UPPER);
    say_notes(read);
}

static outcome describe(memo *recent, model *read) {
    whole_plan plan = {0};
    const outcome verdict = find_whole_plan(recent, read, &plan);
    if (plan.status != MDLK_OK) {
        explain(read, plan.status, plan.fault);
    } else if (verdict == OUTCOME_ANSWERED && plan.found.proof == MDLK_GAVE_UP) {
        say(&read->faults.line, N_("The search ran out of steps."), NULL);
        say_standing(&read->faults.line, plan.found, plan.allowed_gap);
    } else if (verdict == OUTCOME_ANSWERED) {
        summarise(read, &plan);
    }
    free(plan.x);
    return verdict;
}

outcome answer_fund_check(const sheet_call *request, answer *result) {
    return with_explanation(request, &for_funding, describe, result);
}

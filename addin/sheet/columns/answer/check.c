/* MDLK.CHECK: what the other functions make of a model, in a line. */
#include "cells/range.h"
#include "columns/answer/answer.h"
#include "columns/answer/summary.h"
#include "results/proof.h"

#include <stdlib.h>

static void explain_division(const model *read, mdlk_fault fault, message *line) {
    const cell name = read->divisions.names.labels[fault.index].written;
    const double minimum = read->divisions.limit[fault.index];
    if (fault.index >= read->divisions.staffed_count)
        say(line,
            N_("Division {name} needs {limit} but has no items. Mend its spelling, or take it out "
               "of the minimums (bi)."),
            VALUES(a_name(name), an_amount(minimum)));
    else
        say(line,
            N_("Division {name} needs {limit} but its items give at most {available}: {difference} "
               "short. Lower its minimum (bi), or add items."),
            VALUES(a_name(name), an_amount(minimum), an_amount(fault.available),
                   a_result(minimum - fault.available)));
}

static void explain(model *read, const mdlk_problem *problem, mdlk_status status, mdlk_fault fault,
                    message *line) {
    if (status == MDLK_DIVISION_SHORT)
        explain_division(read, fault, line);
    else if (status == MDLK_TOTAL_SHORT)
        say(line,
            N_("The total (b0) needs {limit} but all items give at most {available}: {difference} "
               "short. Lower it, or add items."),
            VALUES(an_amount(problem->target), an_amount(fault.available),
                   a_result(problem->target - fault.available)));
    else if (status == MDLK_NO_WHOLE_SHARE)
        say_no_whole_share(read, fault.index);
    else
        say_failure(line, status);
    say_more(line, fault.others);
}

static void blame_upper(const model *read, message *line) {
    size_t capped = 0;
    for (size_t item = 0; read->bounds.upper && item < read->items.count; item++)
        capped += read->bounds.upper[item] < 1;
    if (capped > 0)
        note(line,
             PLURAL("The exclusions (upper) hold back {count} item.",
                    "The exclusions (upper) hold back {count} items."),
             VALUES(a_count(capped)));
}

/* Bounds between 0 and 1 can leave MDLK a plan and MDLK.BINARY none. */
static mdlk_status check_whole_items(model *read, double *x, message *line) {
    if (!read->bounds.upper)
        return MDLK_OK;
    mdlk_binary_plan plan = {.x = x};
    mdlk_fault fault;
    const double no_search = MDLK_SMALLEST;
    const mdlk_problem problem = problem_of(read);
    const mdlk_status status = mdlk_solve_binary(&problem, 0, no_search, &plan, &fault);
    if (outcome_of(status) == OUTCOME_UNREACHABLE) {
        say(line, N_("But MDLK.BINARY, for which an upper below 1 is 0, has no plan."), NULL);
        explain(read, &problem, status, fault, line);
    }
    return status;
}

/* MDLK.REACH has a budget in b0, and no answer if that does not pay for the minimums. */
static void mention_budgets(const model *read, double least_cost, message *line) {
    for (size_t i = 0; i < cell_count(&read->faults.arguments[ARGUMENT_TARGET]); i++)
        if (read->targets[i] < least_cost) {
            say(line,
                read->bounds.lower ? N_("The minimums alone cost {cost}, with what is committed.")
                                   : N_("The minimums alone cost {cost}."),
                VALUES(a_result(least_cost)));
            return;
        }
}

static double highest_target(const model *read) {
    double highest = 0;
    for (size_t i = 0; i < cell_count(&read->faults.arguments[ARGUMENT_TARGET]); i++)
        highest = fmax(highest, read->targets[i]);
    return highest;
}

/* For MDLK.COST, whose targets fail one by one. */
static void list_unreachable(model *read, double available, message *line) {
    size_t first = 0;
    size_t count = 0;
    for (size_t i = 0; i < cell_count(&read->faults.arguments[ARGUMENT_TARGET]); i++)
        if (read->targets[i] - available >= read->targets[i] * MDLK_TOLERANCE &&
            read->targets[i] > 0 && count++ == 0)
            first = i;
    say_place(&read->faults, ARGUMENT_TARGET, first);
    say(line,
        N_("As a target it needs {limit} but all items give at most {available}: {difference} "
           "short."),
        VALUES(an_amount(read->targets[first]), an_amount(available),
               a_result(read->targets[first] - available)));
    say_more(line, count > 0 ? count - 1 : 0);
}

static mdlk_status say_verdict(model *read, double *x, message *line) {
    const size_t target_count = cell_count(&read->faults.arguments[ARGUMENT_TARGET]);
    const bool one_target = target_count == 1 && !isnan(read->targets[0]);
    if (!one_target)
        say(line,
            N_("The total (b0): give one number. Only MDLK.COST and MDLK.REACH take several cells "
               "or a blank."),
            NULL);
    mdlk_problem problem = problem_of(read);
    problem.target = highest_target(read);
    mdlk_plan plan = {.x = x};
    mdlk_fault fault;
    mdlk_status status = mdlk_solve(&problem, NULL, &plan, &fault);
    if (status == MDLK_TOTAL_SHORT && !one_target) {
        list_unreachable(read, fault.available, line);
    } else if (status != MDLK_OK) {
        explain(read, &problem, status, fault, line);
        blame_upper(read, line);
    } else if (!one_target) {
        say(line, N_("The other arguments are sound."), NULL);
    } else {
        say_counts(read);
        say(line, N_("Least cost with shares: {cost}."), VALUES(a_result(plan.cost)));
        if (check_whole_items(read, x, line) == MDLK_OUT_OF_MEMORY)
            return MDLK_OUT_OF_MEMORY;
    }
    const bool has_plan = status == MDLK_OK;
    if (has_plan || status == MDLK_TOTAL_SHORT) {
        problem.target = 0;
        status = mdlk_solve(&problem, NULL, &plan, NULL);
        if (status == MDLK_OK)
            mention_budgets(read, plan.cost, line);
    }
    if (has_plan)
        say_notes(read);
    return status;
}

static outcome describe(memo *recent, model *read) {
    (void)recent;
    double *x = malloc(read->items.count * sizeof *x);
    const outcome verdict =
        x ? outcome_of(say_verdict(read, x, &read->faults.line)) : OUTCOME_NO_MEMORY;
    free(x);
    return verdict;
}

outcome answer_check(const sheet_call *request, answer *result) {
    return with_explanation(request, &for_many_targets, describe, result);
}

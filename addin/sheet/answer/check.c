/* MDLK.CHECK: what the other functions make of a model, in a line. */
#include "answer/answer.h"
#include "read/range.h"

#include <stdlib.h>
#include <string.h>

static void explain_division(const model *read, mdlk_fault fault, message *line) {
    const cell name = read->divisions.names.labels[fault.index].written;
    const double minimum = read->divisions.limit[fault.index];
    if (fault.index >= read->divisions.staffed_count)
        say(line, "Division {} needs {} but has no items. Mend its spelling, or take it out of bi.",
            VALUES(name, number_cell(minimum)));
    else
        say(line,
            "Division {} needs {} but its items give at most {}: {~} short. Lower its minimum in "
            "bi, or add items.",
            VALUES(name, number_cell(minimum), number_cell(fault.available),
                   number_cell(minimum - fault.available)));
}

static void explain(model *read, const mdlk_problem *problem, mdlk_status status, mdlk_fault fault,
                    message *line) {
    if (status == MDLK_DIVISION_SHORT) {
        explain_division(read, fault, line);
    } else if (status == MDLK_TOTAL_SHORT) {
        say(line,
            "The total, b0, needs {} but all items give at most {}: {~} short. Lower b0, or add "
            "items.",
            VALUES(number_cell(problem->target), number_cell(fault.available),
                   number_cell(problem->target - fault.available)));
    } else if (status == MDLK_NO_WHOLE_SHARE) {
        say_place(&read->faults, ARGUMENT_LOWER, read->items.position[fault.index]);
        say(line, "bounds of {} and {} allow neither 0 nor 1. Widen one of them.",
            VALUES(number_cell(read->bounds.lower[fault.index]),
                   number_cell(read->bounds.upper[fault.index])));
    } else {
        say(line, mdlk_status_message(status), NULL);
    }
    say_more(line, fault.others);
}

static void blame_upper(const model *read, message *line) {
    size_t capped = 0;
    for (size_t item = 0; read->bounds.upper && item < read->items.count; item++)
        capped += read->bounds.upper[item] < 1;
    if (capped > 0)
        say(line, " Note that upper holds back {} item{s}.", VALUES(count_cell(capped)));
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
        say(line, " But MDLK.BINARY, for which an upper below 1 is 0, has no plan. ", NULL);
        explain(read, &problem, status, fault, line);
    }
    return status;
}

static void summarise(const model *read, double cost, message *line) {
    const size_t skipped = cell_count(&read->faults.arguments[ARGUMENT_COSTS]) - read->items.count;
    say(line, "OK: {} item{s} in {} division{s}, ",
        VALUES(count_cell(read->items.count), count_cell(read->divisions.names.count)));
    say(line,
        read->faults.arguments[ARGUMENT_COSTS].columns == 1 ? "{} row{s} skipped."
                                                            : "{} cell{s} skipped.",
        VALUES(count_cell(skipped)));
    say(line, " Least cost with shares: {~}.", VALUES(number_cell(cost)));
}

/* MDLK.REACH has a budget in b0, and no answer if that does not pay for the minimums. */
static void mention_budgets(const model *read, double least_cost, message *line) {
    for (size_t i = 0; i < cell_count(&read->faults.arguments[ARGUMENT_TARGET]); i++)
        if (read->targets[i] < least_cost) {
            say(line, " The minimums alone cost {~}.", VALUES(number_cell(least_cost)));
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
    say(line, "as a target it needs {} but all items give at most {}: {~} short.",
        VALUES(number_cell(read->targets[first]), number_cell(available),
               number_cell(read->targets[first] - available)));
    say_more(line, count > 0 ? count - 1 : 0);
}

static mdlk_status describe(model *read, double *x, message *line) {
    const size_t target_count = cell_count(&read->faults.arguments[ARGUMENT_TARGET]);
    const bool one_target = target_count == 1 && !isnan(read->targets[0]);
    if (!one_target)
        say(line,
            "b0: give one number. Only MDLK.COST and MDLK.REACH take several cells or a blank. ",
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
        say(line, "The other arguments are sound.", NULL);
    } else {
        summarise(read, plan.cost, line);
        if (check_whole_items(read, x, line) == MDLK_OUT_OF_MEMORY)
            return MDLK_OUT_OF_MEMORY;
    }
    if (status == MDLK_OK || status == MDLK_TOTAL_SHORT) {
        problem.target = 0;
        status = mdlk_solve(&problem, NULL, &plan, NULL);
        if (status == MDLK_OK)
            mention_budgets(read, plan.cost, line);
    }
    return status;
}

outcome answer_check(const sheet_call *request, answer *result) {
    model read;
    outcome verdict = model_read(&read, request->arguments, MANY_TARGETS);
    message *line = &read.faults.line;
    if (verdict == OUTCOME_ANSWERED) {
        double *x = malloc(read.items.count * sizeof *x);
        verdict = x ? outcome_of(describe(&read, x, line)) : OUTCOME_NO_MEMORY;
        free(x);
    }
    if (verdict != OUTCOME_NO_MEMORY)
        verdict = answer_table(result, 1, 1, line->length);
    if (verdict == OUTCOME_ANSWERED) {
        memcpy(result->own_text, line->text, line->length * sizeof *line->text);
        result->cells[0] = (cell){CELL_TEXT, line->length, {.text = result->own_text}};
    }
    model_release(&read);
    return verdict;
}

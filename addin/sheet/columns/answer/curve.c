/* MDLK.COST and MDLK.REACH. */
#include "cells/range.h"
#include "columns/answer/answer.h"

#include <stdlib.h>

typedef mdlk_status (*curve_reader)(const mdlk_problem *, size_t, const double *, double *,
                                    mdlk_fault *);

static outcome answer_each(const model *read, curve_reader read_curve, answer *result) {
    const range *questions = &read->faults.arguments[ARGUMENT_TARGET];
    const size_t count = cell_count(questions);
    double *values = calloc(count, sizeof *values);
    if (!values)
        return OUTCOME_NO_MEMORY;
    size_t used_rows = 0;
    for (size_t i = 0; i < count; i++)
        if (!isnan(read->targets[i])) {
            values[i] = read->targets[i];
            used_rows = i / questions->columns + 1;
        }

    const mdlk_problem problem = problem_of(read);
    outcome verdict =
        outcome_of(read_curve(&problem, used_rows * questions->columns, values, values, NULL));
    const bool minimums_fail = verdict == OUTCOME_UNREACHABLE;
    if (verdict == OUTCOME_ANSWERED || minimums_fail)
        verdict = answer_lined_up(result, questions->rows, questions->columns, used_rows, count);
    for (size_t i = 0; verdict == OUTCOME_ANSWERED && i < count; i++)
        if (!isnan(read->targets[i]))
            result->cells[i] = minimums_fail || isnan(values[i]) ? (cell){.kind = CELL_UNREACHABLE}
                                                                 : number_cell(values[i]);
    free(values);
    return verdict;
}

static outcome find_costs(const sheet_call *request, model *read, answer *result) {
    (void)request;
    return answer_each(read, mdlk_least_costs, result);
}

static outcome find_reaches(const sheet_call *request, model *read, answer *result) {
    (void)request;
    return answer_each(read, mdlk_reach, result);
}

outcome answer_cost(const sheet_call *request, answer *result) {
    return with_model(request, &for_many_targets, find_costs, result);
}

outcome answer_reach(const sheet_call *request, answer *result) {
    return with_model(request, &for_many_budgets, find_reaches, result);
}

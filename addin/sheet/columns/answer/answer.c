#include "columns/answer/answer.h"

#include "cells/range.h"

outcome with_model(const sheet_call *request, const argument_list *list, model_solver solve,
                   answer *result) {
    model read;
    outcome verdict = model_read(&read, request->arguments, list);
    if (verdict == OUTCOME_ANSWERED)
        verdict = solve(request, &read, result);
    model_release(&read);
    return verdict;
}

outcome with_explanation(const sheet_call *request, const argument_list *list,
                         model_describer describe, answer *result) {
    model read;
    outcome verdict = model_read(&read, request->arguments, list);
    if (verdict == OUTCOME_ANSWERED)
        verdict = describe(request->recent, &read);
    if (read.faults.verdict == OUTCOME_NO_MEMORY)
        verdict = OUTCOME_NO_MEMORY;
    if (verdict != OUTCOME_NO_MEMORY)
        verdict = answer_line(result, &read.faults.line);
    model_release(&read);
    return verdict;
}

outcome answer_shares(answer *result, const model *read, const double *x) {
    const range *costs = &read->faults.arguments[ARGUMENT_COSTS];
    const item_list *items = &read->items;
    const size_t used_rows = items->position[items->count - 1] / costs->columns + 1;
    const outcome verdict =
        answer_lined_up(result, costs->rows, costs->columns, used_rows, cell_count(costs));
    for (size_t item = 0; verdict == OUTCOME_ANSWERED && item < items->count; item++)
        result->cells[items->position[item]] = number_cell(x[item]);
    return verdict;
}

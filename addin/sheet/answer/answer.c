#include "answer/answer.h"

outcome with_model(const sheet_call *request, target_form form, model_solver solve,
                   answer *result) {
    model read;
    outcome verdict = model_read(&read, request->arguments, form);
    if (verdict == OUTCOME_ANSWERED)
        verdict = solve(request, &read, result);
    model_release(&read);
    return verdict;
}

outcome answer_shares(answer *result, const model *read, const double *x) {
    const range *costs = &read->faults.arguments[ARGUMENT_COSTS];
    const outcome verdict = answer_table(result, costs->rows, costs->columns, 0);
    for (size_t item = 0; verdict == OUTCOME_ANSWERED && item < read->items.count; item++)
        result->cells[read->items.position[item]] = number_cell(x[item]);
    return verdict;
}

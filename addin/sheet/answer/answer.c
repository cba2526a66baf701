#include "answer/answer.h"

#include <stdlib.h>

outcome with_model(const sheet_call *request, target_form form, model_solver solve,
                   answer *result) {
    model read;
    outcome verdict = model_read(&read, request->arguments, form);
    if (verdict == OUTCOME_ANSWERED)
        verdict = solve(request, &read, result);
    model_release(&read);
    return verdict;
}

outcome outcome_of(mdlk_status status) {
    switch (status) {
    case MDLK_OK:
        return OUTCOME_ANSWERED;
    case MDLK_OUT_OF_MEMORY:
        return OUTCOME_NO_MEMORY;
    case MDLK_DIVISION_SHORT:
    case MDLK_TOTAL_SHORT:
    case MDLK_NO_WHOLE_SHARE:
        return OUTCOME_UNREACHABLE;
    default:
        return OUTCOME_BAD_INPUT;
    }
}

outcome answer_table(answer *result, size_t rows, size_t columns, size_t text_room) {
    result->rows = rows;
    result->columns = columns;
    result->cells = calloc(rows, columns * sizeof *result->cells);
    if (text_room)
        result->own_text = calloc(text_room, sizeof *result->own_text);
    return result->cells && (result->own_text || !text_room) ? OUTCOME_ANSWERED : OUTCOME_NO_MEMORY;
}

outcome answer_shares(answer *result, const model *read, const double *x) {
    const range *costs = &read->arguments[ARGUMENT_COSTS];
    const outcome verdict = answer_table(result, costs->rows, costs->columns, 0);
    for (size_t item = 0; verdict == OUTCOME_ANSWERED && item < read->item_count; item++)
        result->cells[read->position[item]] = number_cell(x[item]);
    return verdict;
}

void answer_release(answer *result) {
    free(result->cells);
    free(result->own_text);
}

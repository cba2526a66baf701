/* Building answers, and the handlers that do. */
#ifndef SHEET_ANSWER_H
#define SHEET_ANSWER_H

#include "read/model.h"

outcome answer_plan(const sheet_call *request, answer *result);
outcome answer_check(const sheet_call *request, answer *result);
outcome answer_binary(const sheet_call *request, answer *result);
outcome answer_binary_info(const sheet_call *request, answer *result);
outcome answer_cost(const sheet_call *request, answer *result);
outcome answer_reach(const sheet_call *request, answer *result);
outcome answer_divisions(const sheet_call *request, answer *result);
outcome answer_items(const sheet_call *request, answer *result);

/* Reads the model, and has `solve` answer from it if it is sound. */
typedef outcome (*model_solver)(const sheet_call *request, model *read, answer *result);
outcome with_model(const sheet_call *request, target_form form, model_solver solve, answer *result);

outcome outcome_of(mdlk_status status);

/* Makes a table of empty cells, with room for `text_room` units of its own text. */
outcome answer_table(answer *result, size_t rows, size_t columns, size_t text_room);

/* x in the shape of `costs`. */
outcome answer_shares(answer *result, const model *read, const double *x);

/* A text cell for a literal such as u"Total". */
#define LITERAL(utf16)                                                                             \
    { .kind = CELL_TEXT, .length = sizeof(utf16) / sizeof(uint16_t) - 1, .text = (utf16) }

#endif

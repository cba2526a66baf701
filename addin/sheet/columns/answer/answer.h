/* Building answers, and the handlers that do. */
#ifndef SHEET_ANSWER_H
#define SHEET_ANSWER_H

#include "columns/read/model.h"
#include "results/result.h"

outcome answer_plan(const sheet_call *request, answer *result);
outcome answer_check(const sheet_call *request, answer *result);
outcome answer_binary(const sheet_call *request, answer *result);
outcome answer_binary_info(const sheet_call *request, answer *result);
outcome answer_cost(const sheet_call *request, answer *result);
outcome answer_reach(const sheet_call *request, answer *result);
outcome answer_divisions(const sheet_call *request, answer *result);
outcome answer_items(const sheet_call *request, answer *result);
outcome answer_fund(const sheet_call *request, answer *result);
outcome answer_fund_info(const sheet_call *request, answer *result);
outcome answer_fund_check(const sheet_call *request, answer *result);

/* Reads the model, and has `solve` answer from it if it is sound. */
typedef outcome (*model_solver)(const sheet_call *request, model *read, answer *result);
outcome with_model(const sheet_call *request, const argument_list *list, model_solver solve,
                   answer *result);

/* For a CHECK function. Answers with the complaint's line, which `describe` writes if the model is
 * sound. */
typedef outcome (*model_describer)(memo *recent, model *read);
outcome with_explanation(const sheet_call *request, const argument_list *list,
                         model_describer describe, answer *result);

/* x in the shape of `costs`. */
outcome answer_shares(answer *result, const model *read, const double *x);

#endif

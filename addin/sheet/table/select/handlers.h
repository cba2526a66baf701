/* MDLK.SELECT and its companions. */
#ifndef SELECT_HANDLERS_H
#define SELECT_HANDLERS_H

#include "sheet.h"

outcome answer_select(const sheet_call *request, answer *result);
outcome answer_select_info(const sheet_call *request, answer *result);
outcome answer_select_check(const sheet_call *request, answer *result);
outcome answer_select_rules(const sheet_call *request, answer *result);
outcome answer_select_items(const sheet_call *request, answer *result);
outcome answer_select_top(const sheet_call *request, answer *result);

#endif

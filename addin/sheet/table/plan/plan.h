/* MDLK.PLAN and MDLK.WHATIF. */
#ifndef PLAN_PLAN_H
#define PLAN_PLAN_H

#include "sheet.h"

outcome answer_plan_part(const sheet_call *request, answer *result);
outcome answer_what_if_part(const sheet_call *request, answer *result);

#endif

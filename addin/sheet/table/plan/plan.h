/* MDLK.PLAN. */
#ifndef PLAN_PLAN_H
#define PLAN_PLAN_H

#include "sheet.h"

outcome answer_plan_part(const sheet_call *request, answer *result);

#endif

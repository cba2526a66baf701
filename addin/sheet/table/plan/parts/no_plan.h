/* The check line of a question without a plan: the rules that clash, and limits that would do. */
#ifndef PLAN_NO_PLAN_H
#define PLAN_NO_PLAN_H

#include "table/answer/solution.h"

mdlk_status say_no_plan(message *line, solution *best);

#endif

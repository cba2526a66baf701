/* The parts of MDLK.PLAN. The table in plan.c says what each is given. */
#ifndef PLAN_PARTS_H
#define PLAN_PARTS_H

#include "table/answer/views.h"

/* `status` is that of the search. It fails only for a lack of memory. */
outcome describe_solution(message *line, solution *best, mdlk_status status);

outcome show_skipped(solution *best, answer *result);
outcome show_curve(solution *best, bool has_plan, answer *result);

outcome show_delays(solution *best, answer *result);
outcome show_funded(solution *best, answer *result);
outcome show_items(solution *best, answer *result);
outcome show_top(solution *best, answer *result);
outcome show_changes(solution *best, answer *result);

#endif

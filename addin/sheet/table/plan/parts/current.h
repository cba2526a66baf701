/* The planner's own present plan. */
#ifndef PLAN_CURRENT_H
#define PLAN_CURRENT_H

#include "table/answer/solution.h"

/* Appends what it delivers, the first rule that it breaks, and what the best plan gains if there is
 * one. False if out of memory. */
bool say_current(message *line, const solution *best, bool has_plan);

outcome show_changes_to_current(const solution *best, answer *result);

#endif

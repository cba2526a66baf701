/* What a plan comes to, in the planner's words. */
#ifndef PLAN_TOTAL_WORDS_H
#define PLAN_TOTAL_WORDS_H

#include "table/translate/pieces.h"

/* Appends one total, as in `"Cost" 75 where "Area" is "North"`. */
void say_total(message *line, const choice *read, const decision *plan, const scope *over);

/* Appends the totals of the goal and of the budget or target: `"Gain" 90 and "Cost" 75`. */
void say_main_totals(message *line, const choice *read, const decision *plan);

#endif

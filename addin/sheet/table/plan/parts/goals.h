/* What the check line says of a plan's goals, and of their proofs. */
#ifndef PLAN_GOALS_H
#define PLAN_GOALS_H

#include "table/answer/solution.h"

void say_goals(message *line, const solution *best);

#endif

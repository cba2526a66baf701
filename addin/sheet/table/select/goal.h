/* "max Benefit", as one text or as two cells. */
#ifndef SELECT_GOAL_H
#define SELECT_GOAL_H

#include "table/problem/question.h"

/* Adds its line to the question. */
void read_goal(question *asked, complaint *faults);

#endif

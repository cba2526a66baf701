/* "max Benefit", as one text or as two cells. */
#ifndef TABLE_GOAL_H
#define TABLE_GOAL_H

#include "table/read/choice_arguments.h"

typedef struct goal {
    bool maximise;
    cell name; /* of a column; blank for the number of items */
} goal;

goal read_goal(complaint *faults);

#endif

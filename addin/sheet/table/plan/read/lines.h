/* The question's block of cells, as lines. */
#ifndef PLAN_LINES_H
#define PLAN_LINES_H

#include "table/read/choice.h"

enum {
    QUESTION_COLUMNS = LINE_PARTS + 1, /* the first says what each line is */
    MOST_QUESTION_ROWS = 10000,
    MOST_GROUP_LINES = 3
};

/* Fills the question and the effort, or complains. */
void read_lines(choice *read);

#endif

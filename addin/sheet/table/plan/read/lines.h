/* The question's block of cells, as lines. */
#ifndef PLAN_LINES_H
#define PLAN_LINES_H

#include "table/read/state.h"

enum {
    QUESTION_COLUMNS = LINE_CELLS + 1, /* the first says what each line is */
    MOST_QUESTION_ROWS = 10000
};

/* Fills the question, or complains. */
void read_lines(table_reader *reader);

#endif

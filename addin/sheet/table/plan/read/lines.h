/* The question's block of cells, as lines. */
#ifndef PLAN_LINES_H
#define PLAN_LINES_H

#include "table/read/state.h"

enum {
    QUESTION_COLUMNS = LINE_CELLS + 1, /* the first says what each line is */
    MOST_QUESTION_ROWS = 10000,
    MOST_STACKED_ROWS = 2 * MOST_QUESTION_ROWS
};

/* The rows of the question's range that can hold a line. */
static inline size_t rows_of_block(const range *cells) {
    const size_t rows = cells->place ? cells->place->whole.rows : 0;
    return rows < MOST_QUESTION_ROWS ? rows : MOST_QUESTION_ROWS;
}

/* A row's place among those of the question, followed by those that amend it. */
static inline size_t stacked_row(const range *arguments, size_t argument, size_t row) {
    return (argument == TABLE_INSTEAD ? rows_of_block(&arguments[TABLE_RULES]) : 0) + row;
}

/* Fills the question, amended if the reader says so, or complains. `is_off` is NULL, or marks
 * stacked rows to pass over. The question then needs no goal. */
void read_lines(table_reader *reader, const bool *is_off);

#endif

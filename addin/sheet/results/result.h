/* Building results, whatever the arguments were. */
#ifndef SHEET_RESULT_H
#define SHEET_RESULT_H

#include "mdlk.h"
#include "text/message.h"

#include <math.h>

static inline cell number_if_finite(double number) {
    return isfinite(number) ? number_cell(number) : (cell){.kind = CELL_EMPTY};
}

outcome outcome_of(mdlk_status status);

/* Makes a table of empty cells. */
outcome answer_table(answer *result, size_t rows, size_t columns);

/* As answer_table, for a result with `rows` rows that lines up with a range of `range_cells` cells
 * and has nothing to say below its first `used_rows`. A long blank tail becomes zeros, as Calc
 * takes time quadratic in a result's empty cells. */
outcome answer_lined_up(answer *result, size_t rows, size_t columns, size_t used_rows,
                        size_t range_cells);

/* Writes `count` of our titles into cells side by side. */
void write_titles(cell *cells, const language *spoken, const wording *titles, size_t count);

/* A cell with a copy of the line, which the answer owns. False if out of memory. */
bool answer_keep(answer *result, const message *line, cell *copy);

/* One cell, with a copy of the line. */
outcome answer_line(answer *result, const message *line);

#endif

/* Cells as the numbers that they stand for. A blank leaves `number` alone, so it may hold a
 * default. */
#ifndef SHEET_READERS_H
#define SHEET_READERS_H

#include "text/number.h"

typedef reading (*cell_reader)(cell value, double *number);

/* As read_number, and a dash is 0. */
reading read_amount(cell value, double *number);

/* As read_number, with yes, Y and true for 1, and no, N and false for 0. */
reading read_upper(cell value, double *number);

/* Whether the cell is an upper bound of 0. */
bool rules_out(cell upper);

/* As read_upper, with x for 1 and a dash for 0. For an upper bound either could mean both. */
reading read_lower(cell value, double *number);

#endif

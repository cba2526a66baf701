/* Calc's `any` values as ranges, and answers as `any` values. */
#ifndef ADDIN_CELLS_H
#define ADDIN_CELLS_H

#include "binding.h"
#include "sheet.h"

/* Borrows the text. What is neither text nor a number is NaN. */
cell cell_from(const uno_Any *value);

/* The range borrows from `value`. False for a value that no formula can give. */
bool range_of(const uno_Any *value, range *cells);

/* Constructs `result`, unless memory runs out. */
bool construct_answer(uno_Any *result, const answer *table);

#endif

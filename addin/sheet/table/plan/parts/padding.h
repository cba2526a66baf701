/* Fitting a part to an array formula of fixed size. */
#ifndef PLAN_PADDING_H
#define PLAN_PADDING_H

#include "saved_sheets.h"
#include "sheet.h"

enum {

    MOST_LINED_UP_ROWS = 1 << 20
};

/* Pads the result with empty text to `rows` rows and at least `columns` columns. If its first
 * `used_rows` do not fit, the last row says how many are missing. */
outcome pad_answer(answer *result, size_t used_rows, size_t rows, size_t columns);

#endif

/* A cell as a number, whether it is stored as one or as text. */
#ifndef SHEET_NUMBER_H
#define SHEET_NUMBER_H

#include "mdlk.h"
#include "sheet.h"

#include <math.h>

typedef enum reading {
    READ_NUMBER,
    READ_BLANK,
    READ_WORDS,     /* text that is no number */
    READ_AMBIGUOUS, /* 1,234 */
    READ_OUT_OF_RANGE,
    READ_ERROR /* an error value, from a computed array */
} reading;

/* What stands before the decimals, as flags: texts that disagree leave it open. */
typedef enum decimal_mark {
    MARK_UNKNOWN,
    MARK_POINT,
    MARK_COMMA,
    MARK_EITHER
} decimal_mark;

/* The mark that a text with one reading shows: a point for 12.5, 1,234,567 and £1,200. */
decimal_mark mark_shown_by(cell value);

/* The mark only decides where the text has two readings. */
reading parse_with_mark(cell text, decimal_mark mark, double *number);

static inline reading accept_number(double value, double *number) {
    *number = value + 0.0; /* -0 becomes 0 */
    if ((fabs(value) >= MDLK_SMALLEST && fabs(value) <= MDLK_LARGEST) || value == 0)
        return READ_NUMBER;
    return isnan(value) ? READ_ERROR : READ_OUT_OF_RANGE;
}

/* Leaves `number` alone if the cell is blank, so it may hold a default. */
static inline reading read_number(cell value, double *number) {
    if (value.kind == CELL_NUMBER)
        return accept_number(value.number, number);
    return value.kind == CELL_TEXT ? parse_with_mark(value, MARK_UNKNOWN, number) : READ_BLANK;
}

/* The double nearest to `count` ASCII digits times ten to the `exponent`, in any locale. */
enum {
    MAX_DIGITS = 400
};
double decimal_value(const char *digits, size_t count, int exponent);

#endif

/* ">50" and the like, under Is. */
#ifndef TABLE_COMPARISON_H
#define TABLE_COMPARISON_H

#include "text/number.h"

/* As flags, so that <= is less or equal. */
enum {
    IS_LESS = 1,
    IS_EQUAL = 2,
    IS_GREATER = 4,
    IS_UNEQUAL = IS_LESS | IS_GREATER
};

typedef struct comparison {
    unsigned admits; /* 0 if the text starts with no sign */
    cell operand;
    reading read_as; /* a date such as 2027-03-31 is a number too */
    double number;
} comparison;

comparison read_comparison(cell text);

static inline bool admits_number(const comparison *test, double number) {
    return test->admits & (number < test->number   ? IS_LESS
                           : number > test->number ? IS_GREATER
                                                   : IS_EQUAL);
}

#endif

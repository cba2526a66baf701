#include "cells/readers.h"

#include "text/words.h"

reading read_amount(cell value, double *number) {
    const reading verdict = read_number(value, number);
    return verdict == READ_WORDS && is_dash(value) ? accept_number(0, number) : verdict;
}

reading read_upper(cell value, double *number) {
    const reading verdict = read_number(value, number);
    if (verdict != READ_WORDS)
        return verdict;
    if (is_one_of(value, WORDS("yes", "y", "true")))
        return accept_number(1, number);
    return is_one_of(value, WORDS("no", "n", "false")) ? accept_number(0, number) : READ_WORDS;
}

bool rules_out(cell upper) {
    double most = 1;
    return read_upper(upper, &most) == READ_NUMBER && most == 0;
}

reading read_lower(cell value, double *number) {
    const reading verdict = read_upper(value, number);
    if (verdict != READ_WORDS)
        return verdict;
    return is_one_of(value, WORDS("x")) ? accept_number(1, number) : read_amount(value, number);
}

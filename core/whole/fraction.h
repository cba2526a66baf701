/* Numbers as fractions with one denominator. This reaches further than a survey of decimals does:
 * to thirds and twelfths, and to decimals whose sizes lie up to eighteen digits apart. */
#ifndef MDLK_FRACTION_H
#define MDLK_FRACTION_H

#include <stdbool.h>
#include <stdint.h>

/* A number this short may be a few roundings off. Few others come that close by chance. */
#define SHORT_NUMERATOR 1e12

/* The least multiple of `denominator` that makes `value` whole too; 0 if there is none below 2^61,
 * or if `denominator` is 0. */
int64_t widen_denominator(int64_t denominator, double value);

/* Sets `numerator` to `value` times `denominator`, if that is a whole number up to 2^61 in size. */
bool numerator_over(int64_t denominator, double value, int64_t *numerator);

#endif

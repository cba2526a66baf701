/* Which decimal or fraction a double stands for. Every solver and the sheet ask here, and the rule
 * is stated in docs/whole-items.md, under "Numbers". */
#ifndef MDLK_FRACTION_H
#define MDLK_FRACTION_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

/* How far a price times a quantity may be from its decimal, as a share of its size. */
#define FEW_ROUNDINGS 0x1p-51

/* From here on, that would be a quarter of the way to the next numerator. */
#define NEAR_NUMERATOR (0.25 / FEW_ROUNDINGS)

/* Few numbers come that close to so short a numerator by chance. */
#define SHORT_NUMERATOR 1e12

/* A double keeps any decimal this long. One double in ten is such a decimal by chance, so an amount
 * is taken for one only if it looks like money. */
#define TYPED_NUMERATOR 1e15
#define MONEY_DENOMINATOR 1e4

/* The sizes of whole units add up to at most this, which leaves room for rounding up and for
 * differences. */
#define LARGEST_TOTAL 0x1p61

typedef enum reading {
    ANY_DECIMAL,  /* also one by chance, which does no harm where sums keep their tolerance */
    SURE_FRACTION /* thirds too, but nothing by chance: for sums that are compared exactly */
} reading;

static inline double nearest_whole(double value) {
    const double shift = copysign(0x1p52, value);
    return fabs(value) < 0x1p52 ? (value + shift) - shift : value;
}

static inline bool is_near_whole(double size) {
    return fabs(size - nearest_whole(size)) <= FEW_ROUNDINGS * size;
}

/* Whether `size` times `denominator` is whole: but for a few roundings or, if long, as typed. */
static inline bool is_whole_over(double denominator, double size) {
    const double scaled = size * denominator;
    if (scaled < NEAR_NUMERATOR)
        return is_near_whole(scaled);
    return (denominator == 1 || (denominator <= MONEY_DENOMINATOR && scaled < TYPED_NUMERATOR)) &&
           nearest_whole(scaled) / denominator == size;
}

static inline bool is_short_over(double denominator, double size) {
    return size * denominator < SHORT_NUMERATOR && is_whole_over(denominator, size);
}

/* The least multiple of `denominator` over which `size` is whole too, or 0 if there is none. */
double widen_denominator(double denominator, double size, reading way);

/* For an amount that the denominator was widened for as a SURE_FRACTION, up to LARGEST_TOTAL. */
int64_t numerator_over(double denominator, double amount);

/* The largest numerator that keeps an upper limit, which may be infinite. The result is cut to 2^62
 * in size, which no sum reaches. */
int64_t limit_over(double denominator, double limit);

#endif

#include "whole/fraction.h"

#include "whole/scale.h"

#define SHORT_PRODUCT 0x1p40 /* of a fraction's numerator and denominator */

/* One double in ten is some decimal of 15 digits, so only money is taken for one. */
#define LONG_NUMERATOR 1e15
enum {
    MOST_DECIMALS = 18,
    MONEY_DECIMALS = 4
};

typedef struct fraction {
    double numerator;
    double denominator; /* 0 for a number that is no fraction */
} fraction;

static bool is_short_over(double size, double denominator) {
    return size * denominator < SHORT_NUMERATOR && is_decimal(size, denominator);
}

static fraction as_decimal(double size, double longest, int decimals) {
    double power = 1;
    for (int digits = 0; digits <= decimals && size * power < longest; digits++) {
        const double numerator = nearest_whole(size * power);
        if (is_short_over(size, power) || numerator / power == size)
            return (fraction){numerator, power};
        power *= 10;
    }
    return (fraction){0};
}

/* Tries the convergents of the continued fraction, whose denominators grow exponentially. */
static fraction as_ratio(double size) {
    double previous = 0;
    double denominator = 1;
    double rest = size - floor(size);
    while (rest > 0 && fmax(size * denominator, 1) * denominator < SHORT_PRODUCT) {
        if (is_short_over(size, denominator))
            break;
        const double next = floor(1 / rest) * denominator + previous;
        rest = 1 / rest - floor(1 / rest);
        previous = denominator;
        denominator = next;
    }
    const double numerator = nearest_whole(size * denominator);
    const bool fits = numerator * denominator < SHORT_PRODUCT && is_short_over(size, denominator);
    return fits ? (fraction){numerator, denominator} : (fraction){0};
}

static fraction as_fraction(double size) {
    if (!(size <= LARGEST_TOTAL))
        return (fraction){0};
    if (size == nearest_whole(size))
        return (fraction){size, 1};
    fraction found = as_decimal(size, SHORT_NUMERATOR, MOST_DECIMALS);
    if (found.denominator == 0)
        found = as_ratio(size);
    return found.denominator == 0 ? as_decimal(size, LONG_NUMERATOR, MONEY_DECIMALS) : found;
}

int64_t widen_denominator(int64_t denominator, double value) {
    if (denominator == 0 || is_short_over(fabs(value), (double)denominator))
        return denominator;
    const int64_t own = (int64_t)as_fraction(fabs(value)).denominator;
    const int64_t missing = own / common_divisor(denominator, own);
    return (double)denominator * (double)missing < LARGEST_TOTAL ? denominator * missing : 0;
}

bool numerator_over(int64_t denominator, double value, int64_t *numerator) {
    const double size = fabs(value);
    if (is_short_over(size, (double)denominator)) {
        *numerator = (int64_t)nearest_whole(value * (double)denominator);
        return true;
    }
    const fraction own = as_fraction(size);
    if (own.denominator == 0 || denominator % (int64_t)own.denominator != 0 ||
        size * (double)denominator > LARGEST_TOTAL)
        return false;
    *numerator = (int64_t)copysign(own.numerator, value) * (denominator / (int64_t)own.denominator);
    return true;
}

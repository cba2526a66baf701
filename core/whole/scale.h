/* Numbers of any sign as whole numbers.
 *
 * Fractions are scaled exactly, by their common denominator. Other numbers are scaled by a power of
 * two, and the caller rounds each the way that keeps its bound, or its plan, true. */
#ifndef MDLK_SCALE_H
#define MDLK_SCALE_H

#include "whole/fraction.h"

/* Learns the common denominator from one number after another. */
typedef struct survey {
    reading way;
    double factor; /* 0 if there is none */
    double largest;
    double total; /* of the sizes; raise it for a number that counts more than once */
} survey;

typedef struct scaling {
    double factor;
    bool is_decimal; /* then nothing is rounded */
    int64_t divisor; /* common to the scaled numbers; 0 until scaling_share has seen one */
} scaling;

static inline survey survey_start(reading way) {
    return (survey){.way = way, .factor = 1};
}

static inline void survey_add(survey *seen, double value) {
    const double size = fabs(value);
    if (seen->factor != 0 && !(seen->way == ANY_DECIMAL ? is_whole_over(seen->factor, size)
                                                        : is_short_over(seen->factor, size)))
        seen->factor = widen_denominator(seen->factor, size, seen->way);
    seen->largest = size > seen->largest ? size : seen->largest;
    seen->total += size;
}

scaling scaling_for(survey seen);

/* These two are for the numbers that were surveyed, and leave the divisor in. */
static inline int64_t scaled_down(scaling scale, double value) {
    const double scaled = value * scale.factor;
    if (scale.is_decimal)
        return (int64_t)nearest_whole(scaled);
    const int64_t cut = (int64_t)scaled;
    return cut - ((double)cut > scaled);
}

static inline int64_t scaled_up(scaling scale, double value) {
    return -scaled_down(scale, -value);
}

/* As scaled_down, for numbers that were surveyed as a SURE_FRACTION, whose numerators may be too
 * long for a double. */
static inline int64_t exactly_or_down(scaling scale, double value) {
    return scale.is_decimal ? numerator_over(scale.factor, value) : scaled_down(scale, value);
}

/* For an upper limit on a sum of such numbers, as limit_over. */
int64_t limit_down(scaling scale, double limit);

/* The greatest common divisor of `divisor`, which is not negative, and `value`. */
static inline int64_t common_divisor(int64_t divisor, int64_t value) {
    int64_t rest = value < 0 ? -value : value;
    while (divisor != 1 && rest != 0) {
        const int64_t next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    return divisor;
}

/* Lowers the divisor to one that a scaled number shares. */
static inline void scaling_share(scaling *scale, int64_t scaled) {
    scale->divisor = common_divisor(scale->divisor, scaled);
}

/* A scaled number in units, which are what is left without the divisor. */
static inline int64_t units_down(scaling scale, int64_t scaled) {
    return scale.divisor > 1 ? scaled / scale.divisor - (scaled % scale.divisor < 0) : scaled;
}

static inline int64_t units_up(scaling scale, int64_t scaled) {
    return -units_down(scale, -scaled);
}

/* What one unit stands for. */
static inline double unit_size(scaling scale) {
    return (double)(scale.divisor ? scale.divisor : 1) / scale.factor;
}

/* What so many units stand for, to the nearest double. */
static inline double from_units(scaling scale, int64_t count) {
    return (double)(count * (scale.divisor ? scale.divisor : 1)) / scale.factor;
}

#endif

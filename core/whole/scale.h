/* Numbers of any sign as whole numbers.
 *
 * Decimals are scaled exactly, by a power of ten. Other numbers are scaled by a power of two, and
 * the caller rounds each the way that keeps its bound, or its plan, true. */
#ifndef MDLK_SCALE_H
#define MDLK_SCALE_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

/* The sizes of the scaled numbers add up to at most this, which leaves room for rounding up and
 * for differences. */
#define LARGEST_TOTAL 0x1p61
#define LARGEST_POWER_OF_TEN 1e22

/* Learns from one number after another how many decimals they need. */
typedef struct survey {
    double factor;
    double largest;
    double total; /* of the sizes; raise it for a number that counts more than once */
} survey;

typedef struct scaling {
    double factor;
    bool is_decimal; /* then nothing is rounded */
    int64_t divisor; /* common to the scaled numbers; 0 until scaling_share has seen one */
} scaling;

static inline double nearest_whole(double value) {
    const double shift = copysign(0x1p52, value);
    return fabs(value) < 0x1p52 ? (value + shift) - shift : value;
}

/* A typed decimal is off by one rounding, and one that was computed by a few. Where a few would
 * reach the next unit, only whole numbers and typed cents of up to 15 digits count. */
static inline bool is_decimal(double value, double factor) {
    const double scaled = fabs(value) * factor;
    if (scaled < 0x1p49)
        return fabs(scaled - ((scaled + 0x1p52) - 0x1p52)) <= 0x1p-51 * scaled;
    return (factor == 1 || (factor <= 100 && scaled < 0x1p50)) &&
           nearest_whole(scaled) / factor == fabs(value);
}

static inline survey survey_start(void) {
    return (survey){.factor = 1};
}

static inline void survey_add(survey *seen, double value) {
    const double size = fabs(value);
    while (seen->factor <= LARGEST_POWER_OF_TEN && !is_decimal(size, seen->factor))
        seen->factor *= 10;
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

/* These two are for a limit on a sum of such numbers, which may be infinite or have more decimals
 * than they. The result is cut to 2^62 in size, which no sum reaches. */
int64_t limit_down(scaling scale, double limit);
int64_t limit_up(scaling scale, double limit);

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

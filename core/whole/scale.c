#include "whole/scale.h"

scaling scaling_for(survey seen) {
    if (seen.factor <= LARGEST_POWER_OF_TEN && is_decimal(seen.largest, seen.factor) &&
        seen.total * seen.factor <= LARGEST_TOTAL)
        return (scaling){seen.factor, true, 0};
    int exponent;
    (void)frexp(seen.total, &exponent);
    return (scaling){ldexp(LARGEST_TOTAL, -exponent), false, 0};
}

int64_t limit_down(scaling scale, double limit) {
    const double scaled = fmin(fmax(limit * scale.factor, -2 * LARGEST_TOTAL), 2 * LARGEST_TOTAL);
    const double nearest = nearest_whole(scaled);
    /* From 2^49 on, is_decimal's few roundings would reach the next unit; these are the two that
     * typing and scaling make. */
    const bool is_large_decimal =
        scale.factor > 1 && fabs(scaled - nearest) <= 0x1p-52 * fabs(scaled);
    const bool is_whole = scale.is_decimal && (is_decimal(limit, scale.factor) || is_large_decimal);
    return (int64_t)(is_whole ? nearest : floor(scaled));
}

int64_t limit_up(scaling scale, double limit) {
    return -limit_down(scale, -limit);
}

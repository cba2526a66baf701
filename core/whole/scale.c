#include "whole/scale.h"

scaling scaling_for(survey seen) {
    const bool is_known = seen.way == SURE_FRACTION || is_whole_over(seen.factor, seen.largest);
    if (seen.factor != 0 && is_known && seen.total * seen.factor <= LARGEST_TOTAL)
        return (scaling){seen.factor, true, 0};
    int exponent;
    (void)frexp(seen.total, &exponent);
    return (scaling){ldexp(LARGEST_TOTAL, -exponent), false, 0};
}

int64_t limit_down(scaling scale, double limit) {
    if (scale.is_decimal)
        return limit_over(scale.factor, limit);
    return (int64_t)floor(fmin(fmax(limit * scale.factor, -2 * LARGEST_TOTAL), 2 * LARGEST_TOTAL));
}

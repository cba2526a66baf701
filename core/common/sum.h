/* Sums that carry their own rounding error, and what it means for one to meet a target. */
#ifndef MDLK_SUM_H
#define MDLK_SUM_H

#include "mdlk.h"

#include <float.h>
#include <stdbool.h>

_Static_assert(FLT_EVAL_METHOD == 0 || FLT_EVAL_METHOD == 16,
               "results are reproducible only if doubles are computed as doubles");

/* Numbers closer than this share of their size are equal to Calc, and so to us. */
#define TOLERANCE MDLK_TOLERANCE

/* A plain sum of a million weights can be off by far more than TOLERANCE. */
typedef struct sum {
    double rounded;
    double error;
} sum;

/* Knuth's two-sum. */
static inline void sum_add(sum *total, double term) {
    const double rounded = total->rounded + term;
    const double absorbed = rounded - total->rounded;
    total->error += (total->rounded - (rounded - absorbed)) + (term - absorbed);
    total->rounded = rounded;
}

static inline sum sum_plus(sum first, sum second) {
    sum_add(&first, second.rounded);
    first.error += second.error;
    return first;
}

static inline sum sum_minus(sum first, sum second) {
    return sum_plus(first, (sum){-second.rounded, -second.error});
}

static inline double sum_value(sum total) {
    return total.rounded + total.error;
}

double sum_products(const double *amount, const double *x, size_t count);

static inline double shortfall(sum delivered, double target) {
    return (target - delivered.rounded) - delivered.error;
}

static inline bool meets(sum delivered, double target) {
    return target <= 0 || shortfall(delivered, target) < target * TOLERANCE;
}

/* Whether there is more than rounding to spare. */
static inline bool exceeds(sum delivered, double target) {
    return -shortfall(delivered, target) > (target > 0 ? target * TOLERANCE : 0);
}

#endif

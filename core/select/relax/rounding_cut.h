/* Mixed-integer rounding of a sum of rows, in whole numbers alone, so that a cut is exactly valid.
 * Floating point only chooses which rounding to make. */
#ifndef MDLK_ROUNDING_CUT_H
#define MDLK_ROUNDING_CUT_H

#include "select/relax/relaxation.h"

/* One variable of the sum, measured from one of its bounds, so that it is not negative. */
typedef struct shifted_term {
    uint32_t variable;
    bool from_upper;
    int64_t amount;
    double value; /* in the linear solution */
} shifted_term;

typedef struct mir {
    const relaxation *relaxed;
    shifted_term *terms; /* the sum is terms <= limit */
    uint32_t count;
    int64_t limit;

    /* The cut, as amount * x <= cut_limit, over the `length` items that `item` lists. */
    int64_t *amount; /* per item */
    uint32_t *item;
    bool *is_listed;
    uint32_t length;
    int64_t cut_limit;
} mir;

/* The sizes of all terms in a sum of rows may add up to this. */
#define LARGEST_SUM 0x1p59

void mir_start(mir *work, const relaxation *relaxed, arena *memory);

/* Starts from the sum of multiple[k] * (amounts * x - total) = 0 over `count` rows. */
void mir_aggregate(mir *work, uint32_t count, const uint32_t *row, const int64_t *multiple);

/* Measures a term from its other bound. */
void mir_complement(mir *work, uint32_t term);

/* How far the solution lies beyond the cut for a divisor above 0, counting only items in the cut's
 * length. It is quick, and exact for a single row. */
double mir_estimate(const mir *work, int64_t divisor);

/* Makes that cut, with amounts of a moderate size, and returns the true distance. */
double mir_cut(mir *work, int64_t divisor);

#endif

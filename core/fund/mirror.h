/* A ledger's choices as the 0-1 problem: forgo the least weight whose cost covers the excess over
 * the budget and over each cap. The two kinds of amount swap their names in it. */
#ifndef MDLK_MIRROR_H
#define MDLK_MIRROR_H

#include "fund/ledger.h"

/* The 0-1 solver is exact for whole numbers below 2^53. Bookings that are not are rounded. */
typedef enum rounding {
    ROUND_NOTHING,
    ROUND_FOR_BOUND, /* every affordable plan remains, and some others get in */
    ROUND_FOR_PLAN   /* every plan is affordable */
} rounding;

typedef struct mirror {
    mdlk_problem
        problem;     /* its items are the choices from the last, so that ties favour the first */
    double weight;   /* of all choices */
    double *numbers; /* owns all the arrays of doubles */
    uint32_t *division;
} mirror;

static inline rounding first_rounding(const ledger *books) {
    return books->money.is_decimal && books->choice_cost < 0x1.fp52 ? ROUND_NOTHING
                                                                    : ROUND_FOR_BOUND;
}

/* False if out of memory. Release the mirror either way. */
bool mirror_build(mirror *image, const ledger *books, rounding way);
void mirror_release(mirror *image);

static inline size_t mirrored_item(const ledger *books, size_t index) {
    return books->choice[books->choice_count - 1 - index];
}

#endif

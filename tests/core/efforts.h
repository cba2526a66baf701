/* Running a check of the selection's solvers with enough effort, and with too little. */
#ifndef TESTS_EFFORTS_H
#define TESTS_EFFORTS_H

#include "check.h"

#ifndef TIMES
#define TIMES 1 /* raise it for a longer search for faults */
#endif

/* `check` returns how many of its answers are not proved: none at the default effort, and many at
 * efforts up to `too_little`. */
static inline void check_at_any_effort(size_t (*check)(uint64_t seed, double effort),
                                       uint64_t seeds, double too_little) {
    size_t unproved = 0;
    for (uint64_t seed = 0; seed < seeds * TIMES; seed++) {
        CHECK(seed, check(seed, 1) == 0);
        unproved += check(seed, too_little / 50 * (double)(1 + seed % 50));
    }
    assert_true(unproved > 500);
}

#endif

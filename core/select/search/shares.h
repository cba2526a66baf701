/* Pseudo-random numbers that vary the search for plans, and are the same in every run. */
#ifndef MDLK_SHARES_H
#define MDLK_SHARES_H

#include <stdint.h>

/* From 0 to below 1, by Knuth's linear congruence. */
static inline double next_share(uint64_t *seed) {
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (double)(*seed >> 32) * 0x1p-32;
}

#endif

/* Seeded random numbers, the same on every machine (SplitMix64). */
#ifndef TESTS_RANDOM_H
#define TESTS_RANDOM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct dice {
    uint64_t state;
} dice;

static inline uint64_t roll_bits(dice *die) {
    uint64_t bits = die->state += UINT64_C(0x9e3779b97f4a7c15);
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
    return bits ^ (bits >> 31);
}

static inline size_t roll_below(dice *die, size_t limit) {
    return limit ? (size_t)(roll_bits(die) % limit) : 0;
}

/* A whole number from `low` to `high`. */
static inline double roll(dice *die, int64_t low, int64_t high) {
    return (double)(low + (int64_t)(roll_bits(die) % (uint64_t)(high - low + 1)));
}

/* Above 0 and at most 1, with every bit random. */
static inline double roll_share(dice *die) {
    return (double)((roll_bits(die) >> 11) + 1) * 0x1p-53;
}

static inline bool one_in(dice *die, size_t chances) {
    return roll_below(die, chances) == 0;
}

#endif

/* The steps and the memory that a search may use. Both are counted, never measured, so a search
 * stops at the same point on every machine. A step is about a nanosecond of a current processor. */
#ifndef MDLK_ALLOWANCE_H
#define MDLK_ALLOWANCE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct allowance {
    int64_t steps;   /* left; negative once anything has run out, and it stays so */
    int64_t granted; /* steps at the start */
    size_t bytes;    /* left */
    bool is_full;    /* it ran out of bytes, so more steps would not have helped */
    bool out_of_memory;
    union block *blocks;
} allowance;

/* For one call of the library, which holds `other_bytes` besides what it allots. */
allowance standard_allowance(double effort, double other_bytes);

/* At most `steps` of the steps and all of the memory that `whole` has left. Do not use `whole`
 * again before the part has rejoined it. */
allowance allowance_part(const allowance *whole, int64_t steps);

/* Frees what the part allotted, and charges its steps to `whole`: all that it was granted, if it
 * ran out. `whole` then runs out only if it has nothing left, or the machine has no memory. */
void allowance_rejoin(allowance *whole, allowance *part);

/* Frees all that was allotted. */
void allowance_release(allowance *allowed);

static inline bool has_run_out(const allowance *allowed) {
    return allowed->steps < 0;
}

static inline void give_up(allowance *allowed) {
    allowed->steps = -1;
}

/* Pays for `count` times `steps`. False if that was more than there is. */
static inline bool spend(allowance *allowed, size_t count, int64_t steps) {
    if (!has_run_out(allowed))
        allowed->steps -= (int64_t)count * steps;
    return !has_run_out(allowed);
}

/* As realloc, but it never shrinks and the allowance owns the memory. If the allowance or the
 * machine has too little, it runs out and returns `old`. */
void *allot(allowance *allowed, void *old, size_t count, size_t size);

/* Makes `array` hold `count` elements. False if the allowance has run out. */
#define ALLOT(allowed, array, count)                                                               \
    (((array) = allot(allowed, array, count, sizeof *(array))) != NULL && !has_run_out(allowed))

/* As free. */
void give_back(allowance *allowed, void *allotted);

#endif

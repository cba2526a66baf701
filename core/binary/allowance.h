/* The steps and the memory that a search may use. Both are counted, never measured, so a search
 * stops at the same point on every machine. A step is about a nanosecond of a current processor. */
#ifndef MDLK_ALLOWANCE_H
#define MDLK_ALLOWANCE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct allowance {
    int64_t steps; /* left; negative once anything has run out, and it stays so */
    size_t bytes;  /* left */
    bool out_of_memory;
    union block *blocks;
} allowance;

static inline bool has_run_out(const allowance *budget) {
    return budget->steps < 0;
}

static inline void give_up(allowance *budget) {
    budget->steps = -1;
}

/* Pays for `count` times `steps`. False if that was more than there is. */
static inline bool spend(allowance *budget, size_t count, int64_t steps) {
    if (!has_run_out(budget))
        budget->steps -= (int64_t)count * steps;
    return !has_run_out(budget);
}

/* As realloc, but it never shrinks and the allowance owns the memory. If the allowance or the
 * machine has too little, it runs out and returns `old`. */
void *allot(allowance *budget, void *old, size_t count, size_t size);

/* Makes `array` hold `count` elements. False if the allowance has run out. */
#define ALLOT(budget, array, count)                                                                \
    (((array) = allot(budget, array, count, sizeof *(array))) != NULL && !has_run_out(budget))

void give_back(allowance *budget, void *allotted);

/* Frees all that was allotted. */
void allowance_release(allowance *budget);

#endif

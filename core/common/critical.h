/* Weighted selection: the cheapest candidates that reach a target, without sorting them. */
#ifndef MDLK_CRITICAL_H
#define MDLK_CRITICAL_H

#include "common/sum.h"

#include <stddef.h>
#include <stdint.h>

typedef struct candidate {
    uint64_t key;      /* of its cost per weight */
    double amount;     /* the weight on offer */
    uint32_t item;     /* distinct within a list */
    uint32_t division; /* for the caller */
} candidate;

/* Finds the critical candidate: the one that first meets `target` when candidates are added to
 * `delivered` by rising key, ties going to the greater `weight[item]` and then to the lower item.
 * Moves those before it to the front, adds them to `delivered` and returns its position, or
 * `count` if all together fall short. `delivered` must not meet the target on entry.
 *
 * Keys that tie may come back equal. With `weight` NULL, ties are left in any order. O(count). */
size_t select_critical(candidate *list, size_t count, const double *weight, double target,
                       sum *delivered);

#endif

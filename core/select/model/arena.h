/* Arrays that are freed together, and paid for by an allowance. */
#ifndef MDLK_ARENA_H
#define MDLK_ARENA_H

#include "whole/allowance.h"

typedef struct arena {
    allowance *allowed;
    union chunk *newest;
    size_t used; /* bytes of the newest chunk */
    size_t size;
} arena;

/* A zeroed array, or NULL with the allowance run out. So take all, and then ask once. */
void *arena_take(arena *memory, size_t count, size_t size);
#define TAKE(memory, array, count) ((array) = arena_take(memory, count, sizeof *(array)))

/* The arena itself may lie in what it holds. */
void arena_release(arena memory);

#endif

/* A stable sort of indices by integer key. */
#ifndef MDLK_SORT_H
#define MDLK_SORT_H

#include <stddef.h>
#include <stdint.h>

typedef struct ranked {
    uint64_t key;
    uint32_t index;
} ranked;

/* `spare` holds `count` entries too. O(count), and unlike qsort the same on every C library. */
void sort_ranked(ranked *list, ranked *spare, size_t count);

#endif

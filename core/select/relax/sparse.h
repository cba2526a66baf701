/* A vector that knows where it may be other than 0. */
#ifndef MDLK_SPARSE_H
#define MDLK_SPARSE_H

#include "select/model/arena.h"

typedef struct sparse {
    double *value;
    uint32_t *index; /* `count` places */
    bool *is_listed;
    uint32_t count;
} sparse;

static inline void sparse_start(sparse *vector, size_t length, arena *memory) {
    TAKE(memory, vector->value, length);
    TAKE(memory, vector->index, length + 1);
    TAKE(memory, vector->is_listed, length);
    vector->count = 0;
}

/* Without a branch, which the processor would often mispredict. */
static inline void sparse_add(sparse *vector, uint32_t place, double amount) {
    const uint32_t count = vector->count;
    vector->value[place] += amount;
    vector->index[count] = place;
    vector->count = count + !vector->is_listed[place];
    vector->is_listed[place] = true;
}

static inline void sparse_clear(sparse *vector) {
    for (uint32_t k = 0; k < vector->count; k++) {
        vector->value[vector->index[k]] = 0;
        vector->is_listed[vector->index[k]] = false;
    }
    vector->count = 0;
}

#endif

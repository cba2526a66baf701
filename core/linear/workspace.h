/* The linear solver's memory. */
#ifndef MDLK_WORKSPACE_H
#define MDLK_WORKSPACE_H

#include "mdlk.h"

typedef struct buffer {
    void *data;
    size_t bytes;
} buffer;

struct mdlk_workspace {
    buffer bands;
    buffer cells;
    buffer divisions;
    buffer candidates;
};

/* Room for `count` elements, with undefined contents; NULL if out of memory. */
void *buffer_reserve(buffer *memory, size_t count, size_t size);

void *buffer_zeroed(buffer *memory, size_t count, size_t size);

void workspace_release(mdlk_workspace *workspace);

#endif

#include "select/model/arena.h"

#include <string.h>

typedef union chunk {
    union chunk *previous;
    double alignment[2];
} chunk;

enum {
    SMALLEST_CHUNK = 4096
};

void *arena_take(arena *memory, size_t count, size_t size) {
    if (has_run_out(memory->allowed) || count > SIZE_MAX / 2 / size) {
        give_up(memory->allowed);
        return NULL;
    }
    const size_t bytes = (count * size / sizeof(chunk) + 1) * sizeof(chunk);
    if (bytes > memory->size - memory->used) {
        const size_t room = sizeof(chunk) + (bytes > SMALLEST_CHUNK ? bytes : SMALLEST_CHUNK);
        chunk *fresh = allot(memory->allowed, NULL, room, 1);
        if (!fresh)
            return NULL;
        fresh->previous = memory->newest;
        *memory = (arena){memory->allowed, fresh, sizeof(chunk), room};
    }
    void *taken = (char *)memory->newest + memory->used;
    memory->used += bytes;
    return memset(taken, 0, bytes);
}

void arena_release(arena memory) {
    while (memory.newest) {
        chunk *previous = memory.newest->previous;
        give_back(memory.allowed, memory.newest);
        memory.newest = previous;
    }
}

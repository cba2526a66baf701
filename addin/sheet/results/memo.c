#include "results/memo.h"

#include <stdlib.h>
#include <string.h>

typedef struct entry {
    search_kind kind;
    size_t input_sizes[MEMO_INPUTS];
    size_t size;
    unsigned char bytes[]; /* the inputs, then the outputs */
} entry;

struct memo {
    memo_lock lock;
    size_t count;
    entry *entries[MEMO_ENTRIES]; /* the most recently used first */
};

/* The parts are all in memory at once, so their sum cannot overflow. */
static size_t size_of(const memo_search *search) {
    size_t size = 0;
    for (size_t i = 0; i < MEMO_INPUTS; i++)
        size += search->inputs[i].size;
    for (size_t i = 0; i < MEMO_OUTPUTS; i++)
        size += search->outputs[i].size;
    return size;
}

/* Where the entry's outputs start, or NULL if it is of another search. */
static const unsigned char *outputs_for(const entry *held, const memo_search *search) {
    if (held->kind != search->kind || held->size != size_of(search))
        return NULL;
    const unsigned char *next = held->bytes;
    for (size_t i = 0; i < MEMO_INPUTS; i++) {
        const size_t size = search->inputs[i].size;
        if (held->input_sizes[i] != size ||
            (size && memcmp(next, search->inputs[i].data, size) != 0))
            return NULL;
        next += size;
    }
    return next;
}

/* Overwrites the place at `index`. */
static void put_first(memo *recent, size_t index, entry *used) {
    for (; index > 0; index--)
        recent->entries[index] = recent->entries[index - 1];
    recent->entries[0] = used;
}

/* Returns `size`. Unlike memcpy, it takes NULL for nothing. */
static size_t copy_part(void *to, const void *from, size_t size) {
    if (size)
        memcpy(to, from, size);
    return size;
}

bool memo_recall(memo *recent, const memo_search *search) {
    const unsigned char *next = NULL;
    recent->lock.acquire(recent->lock.mutex);
    for (size_t index = 0; index < recent->count && !next; index++) {
        next = outputs_for(recent->entries[index], search);
        if (next)
            put_first(recent, index, recent->entries[index]);
    }
    for (size_t i = 0; next && i < MEMO_OUTPUTS; i++)
        next += copy_part(search->outputs[i].data, next, search->outputs[i].size);
    recent->lock.release(recent->lock.mutex);
    return next != NULL;
}

static void insert(memo *recent, entry *fresh) {
    size_t bytes = fresh->size;
    size_t kept = 0;
    for (; kept < recent->count && kept + 1 < MEMO_ENTRIES; kept++) {
        bytes += recent->entries[kept]->size;
        if (bytes > MEMO_BYTES)
            break;
    }
    while (recent->count > kept)
        free(recent->entries[--recent->count]);
    put_first(recent, recent->count++, fresh);
}

void memo_store(memo *recent, const memo_search *search) {
    const size_t size = size_of(search);
    entry *fresh = malloc(sizeof *fresh + size);
    if (!fresh)
        return;
    fresh->kind = search->kind;
    fresh->size = size;
    unsigned char *next = fresh->bytes;
    for (size_t i = 0; i < MEMO_INPUTS; i++) {
        fresh->input_sizes[i] = search->inputs[i].size;
        next += copy_part(next, search->inputs[i].data, search->inputs[i].size);
    }
    for (size_t i = 0; i < MEMO_OUTPUTS; i++)
        next += copy_part(next, search->outputs[i].data, search->outputs[i].size);

    recent->lock.acquire(recent->lock.mutex);
    insert(recent, fresh);
    recent->lock.release(recent->lock.mutex);
}

memo *memo_new(memo_lock lock) {
    memo *recent = calloc(1, sizeof *recent);
    if (recent)
        recent->lock = lock;
    return recent;
}

void memo_free(memo *recent) {
    for (size_t i = 0; recent && i < recent->count; i++)
        free(recent->entries[i]);
    free(recent);
}

#include "answer/memo.h"

#include <stdlib.h>
#include <string.h>

typedef struct entry {
    mdlk_binary_plan plan;
    size_t size;
    unsigned char bytes[]; /* the input, then one byte for each x */
} entry;

struct memo {
    memo_lock lock;
    size_t count;
    entry *entries[MEMO_ENTRIES]; /* the most recently used first */
};

enum {
    PART_COUNT = 7
};

/* Everything that a search depends on. A problem from a sheet is too small to overflow `size`. */
typedef struct input {
    double scalars[6];
    struct {
        const void *data;
        size_t size;
    } parts[PART_COUNT];
    size_t size;
} input;

static void describe(const mdlk_problem *problem, double effort, input *key) {
    const size_t column = problem->item_count * sizeof(double);
    *key = (input){
        {(double)problem->item_count, (double)problem->division_count, problem->lower != NULL,
         problem->upper != NULL, problem->target, effort},
        {{key->scalars, sizeof key->scalars},
         {problem->minimum, problem->division_count * sizeof(double)},
         {problem->cost, column},
         {problem->weight, column},
         {problem->division, problem->item_count * sizeof(uint32_t)},
         {problem->lower, problem->lower ? column : 0},
         {problem->upper, problem->upper ? column : 0}},
        0,
    };
    for (size_t i = 0; i < PART_COUNT; i++)
        key->size += key->parts[i].size;
}

static bool matches(const entry *held, const input *key, size_t item_count) {
    if (held->size != key->size + item_count)
        return false;
    const unsigned char *next = held->bytes;
    for (size_t i = 0; i < PART_COUNT; next += key->parts[i++].size)
        if (key->parts[i].size && memcmp(next, key->parts[i].data, key->parts[i].size) != 0)
            return false;
    return true;
}

/* Overwrites the place at `index`. */
static void put_first(memo *recent, size_t index, entry *used) {
    for (; index > 0; index--)
        recent->entries[index] = recent->entries[index - 1];
    recent->entries[0] = used;
}

bool memo_recall(memo *recent, const mdlk_problem *problem, double effort, mdlk_binary_plan *plan) {
    input key;
    describe(problem, effort, &key);
    recent->lock.acquire(recent->lock.mutex);
    size_t index = 0;
    while (index < recent->count && !matches(recent->entries[index], &key, problem->item_count))
        index++;
    const bool found = index < recent->count;
    if (found) {
        entry *held = recent->entries[index];
        double *x = plan->x;
        *plan = held->plan;
        plan->x = x;
        for (size_t item = 0; item < problem->item_count; item++)
            x[item] = held->bytes[key.size + item];
        put_first(recent, index, held);
    }
    recent->lock.release(recent->lock.mutex);
    return found;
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

void memo_store(memo *recent, const mdlk_problem *problem, double effort,
                const mdlk_binary_plan *plan) {
    input key;
    describe(problem, effort, &key);
    entry *fresh = malloc(sizeof *fresh + key.size + problem->item_count);
    if (!fresh)
        return;
    fresh->plan = *plan;
    fresh->plan.x = NULL;
    fresh->size = key.size + problem->item_count;
    unsigned char *next = fresh->bytes;
    for (size_t i = 0; i < PART_COUNT; next += key.parts[i++].size)
        if (key.parts[i].size)
            memcpy(next, key.parts[i].data, key.parts[i].size);
    for (size_t item = 0; item < problem->item_count; item++)
        next[item] = plan->x[item] != 0;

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

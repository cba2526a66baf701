#include "binary/allowance.h"

#include <stdlib.h>

/* Stands before every allotment. */
typedef union block {
    struct {
        union block *next;
        size_t bytes;
    };
    double alignment[2];
} block;

enum {
    SMALLEST_BLOCK = 256,
    BYTES_PER_STEP = 4 /* to touch fresh memory */
};

static void *run_out(allowance *budget, void *old) {
    give_up(budget);
    return old;
}

/* For NULL, the end of the chain. */
static block **link_to(allowance *budget, const block *held) {
    block **link = &budget->blocks;
    while (*link != held)
        link = &(*link)->next;
    return link;
}

void *allot(allowance *budget, void *old, size_t count, size_t size) {
    block *held = old ? (block *)old - 1 : NULL;
    const size_t had = held ? held->bytes : 0;
    const size_t most = had + budget->bytes;
    if (has_run_out(budget) || count > most / size)
        return run_out(budget, old);
    if (held && count * size <= had)
        return old;

    size_t bytes = count * size;
    const size_t roomy = had + had / 4 + SMALLEST_BLOCK;
    if (bytes < roomy && roomy <= most)
        bytes = roomy;
    if (!spend(budget, (bytes - had) / BYTES_PER_STEP, 1))
        return old;
    block **link = link_to(budget, held);
    block *next = held ? held->next : NULL;
    block *grown = realloc(held, sizeof *grown + bytes);
    if (!grown) {
        budget->out_of_memory = true;
        return run_out(budget, old);
    }
    grown->next = next;
    grown->bytes = bytes;
    *link = grown;
    budget->bytes = most - bytes;
    return grown + 1;
}

void give_back(allowance *budget, void *allotted) {
    block *held = (block *)allotted - 1;
    *link_to(budget, held) = held->next;
    budget->bytes += held->bytes;
    free(held);
}

void allowance_release(allowance *budget) {
    while (budget->blocks)
        give_back(budget, budget->blocks + 1);
}

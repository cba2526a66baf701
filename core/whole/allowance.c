#include "whole/allowance.h"

#include <math.h>
#include <stdlib.h>

#define STANDARD_STEPS 2.2e9

enum {
    MOST_BYTES = 384 << 20,
    LEAST_BYTES = 32 << 20,
    SMALLEST_BLOCK = 256,
    BYTES_PER_STEP = 4 /* to touch fresh memory */
};

/* Stands before every allotment. */
typedef union block {
    struct {
        union block *previous;
        union block *next;
        size_t bytes;
    };
    double alignment[4];
} block;

allowance standard_allowance(double effort, double other_bytes) {
    const int64_t steps = (int64_t)(effort * STANDARD_STEPS);
    return (allowance){.steps = steps,
                       .granted = steps,
                       .bytes = (size_t)fmax(MOST_BYTES - other_bytes, LEAST_BYTES)};
}

allowance allowance_part(const allowance *whole, int64_t steps) {
    const int64_t granted = steps < whole->steps ? steps : whole->steps;
    return (allowance){.steps = granted, .granted = granted, .bytes = whole->bytes};
}

void allowance_rejoin(allowance *whole, allowance *part) {
    allowance_release(part);
    if (part->granted >= 0)
        spend(whole, 1, has_run_out(part) ? part->granted + 1 : part->granted - part->steps);
    if (part->out_of_memory) {
        whole->out_of_memory = true;
        give_up(whole);
    }
}

/* Makes a block's neighbours point to it again after it has moved. */
static void link_block(allowance *allowed, block *held) {
    *(held->previous ? &held->previous->next : &allowed->blocks) = held;
    if (held->next)
        held->next->previous = held;
}

void *allot(allowance *allowed, void *old, size_t count, size_t size) {
    block *held = old ? (block *)old - 1 : NULL;
    const size_t had = held ? held->bytes : 0;
    const size_t most = had + allowed->bytes;
    if (has_run_out(allowed))
        return old;
    if (count > most / size) {
        allowed->is_full = true;
        give_up(allowed);
        return old;
    }
    if (held && count * size <= had)
        return old;

    size_t bytes = count * size;
    const size_t roomy = had + had / 4 + SMALLEST_BLOCK;
    if (bytes < roomy && roomy <= most)
        bytes = roomy;
    if (!spend(allowed, (bytes - had) / BYTES_PER_STEP, 1))
        return old;
    block *grown = realloc(held, sizeof *grown + bytes);
    if (!grown) {
        allowed->out_of_memory = true;
        give_up(allowed);
        return old;
    }
    if (!old) {
        grown->previous = NULL;
        grown->next = allowed->blocks;
    }
    grown->bytes = bytes;
    link_block(allowed, grown);
    allowed->bytes = most - bytes;
    return grown + 1;
}

void give_back(allowance *allowed, void *allotted) {
    if (!allotted)
        return;
    block *held = (block *)allotted - 1;
    *(held->previous ? &held->previous->next : &allowed->blocks) = held->next;
    if (held->next)
        held->next->previous = held->previous;
    allowed->bytes += held->bytes;
    free(held);
}

void allowance_release(allowance *allowed) {
    while (allowed->blocks) {
        block *held = allowed->blocks;
        allowed->blocks = held->next;
        allowed->bytes += held->bytes;
        free(held);
    }
}

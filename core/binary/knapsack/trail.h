/* How a state came about, in 64 bits.
 *
 * The low half of a path holds the latest choices, a few bits each, as their difference from the
 * break solution. When it is full, the path is filed, and the high half of its successor says
 * where. */
#ifndef MDLK_TRAIL_H
#define MDLK_TRAIL_H

#include "binary/knapsack/states.h"
#include "whole/allowance.h"

enum {
    PATH_BITS = 32
};

typedef struct trail_mark {
    uint32_t group;
    uint8_t shift;
    uint8_t bits;
} trail_mark;

typedef struct trail {
    allowance *allowed;
    trail_mark *marks;
    size_t mark_count;
    unsigned bits_used;
    uint64_t *filed;
    size_t filed_count;
} trail;

/* A path, and how many marks there were when it was taken. */
typedef struct footprint {
    uint64_t path;
    size_t mark_count;
} footprint;

unsigned bits_for(uint32_t option_count);

void trail_restart(trail *history);

/* Makes room for a group's choice in every path of the list, at bit `history->bits_used`. */
bool trail_make_room(trail *history, unsigned bits, state_list list);

/* Gives that room to the group. */
void trail_mark_group(trail *history, size_t group, unsigned bits);

/* Turns the break solution's choices into those of the footprint. */
void trail_follow(const trail *history, footprint from, uint32_t *choice);

#endif

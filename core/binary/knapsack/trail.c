#include "binary/knapsack/trail.h"

unsigned bits_for(uint32_t option_count) {
    unsigned bits = 1;
    while (bits < PATH_BITS && option_count >> bits)
        bits++;
    return bits;
}

void trail_restart(trail *history) {
    history->mark_count = 0;
    history->bits_used = 0;
    history->filed_count = 0;
}

bool trail_make_room(trail *history, unsigned bits, state_list list) {
    if (!ALLOT(history->allowed, history->marks, history->mark_count + 2))
        return false;
    if (history->bits_used + bits <= PATH_BITS)
        return true;
    if (!spend(history->allowed, list.count, 1) ||
        !ALLOT(history->allowed, history->filed, history->filed_count + list.count))
        return false;
    for (size_t i = 0; i < list.count; i++) {
        history->filed[history->filed_count] = list.states[i].path;
        list.states[i].path = (uint64_t)history->filed_count++ << PATH_BITS;
    }
    history->marks[history->mark_count++] = (trail_mark){0}; /* no bits: the paths were filed */
    history->bits_used = 0;
    return true;
}

void trail_mark_group(trail *history, size_t group, unsigned bits) {
    history->marks[history->mark_count++] =
        (trail_mark){(uint32_t)group, (uint8_t)history->bits_used, (uint8_t)bits};
    history->bits_used += bits;
}

void trail_follow(const trail *history, footprint from, uint32_t *choice) {
    uint64_t path = from.path;
    for (size_t i = from.mark_count; i-- > 0;) {
        const trail_mark mark = history->marks[i];
        if (mark.bits == 0)
            path = history->filed[path >> PATH_BITS];
        else
            choice[mark.group] ^= (uint32_t)(path >> mark.shift & ((UINT64_C(1) << mark.bits) - 1));
    }
}

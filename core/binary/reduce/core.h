/* A core problem (Balas and Zemel): the few items of a large knapsack whose reduced costs are the
 * smallest, with all others left as the break solution has them.
 *
 * Which items these are, and their order, depends on their numbers and not on their places. */
#ifndef MDLK_CORE_H
#define MDLK_CORE_H

#include "binary/knapsack/knapsack.h"
#include "common/sort.h"
#include "whole/allowance.h"

/* A knapsack of single items, with a solution of its relaxation. That need not be exact: an error
 * weakens the bounds but cannot make them wrong. */
typedef struct relaxed_sack {
    knapsack sack;
    const uint8_t *taken; /* per item: the whole part */
    double multiplier;
    int64_t break_weight; /* of the item that it takes in part, or 0 */
} relaxed_sack;

typedef struct core_problem {
    knapsack sack;
    int64_t weight;        /* of all its lots, which may fall short of its need */
    option fixed;          /* the taken items outside it */
    option taken;          /* all taken items */
    int64_t bound;         /* on the cost of any packing */
    int64_t outside_bound; /* on that of any that changes an item outside the core */
    option *lots;
    uint32_t *first;    /* per lot: an item of its kind */
    uint32_t *next;     /* per item in the core: another of its kind, or the first again */
    uint8_t *is_member; /* per item */
    ranked *kinds;
} core_problem;

/* Chooses up to `size` kinds of item, half of them taken ones, and bundles each into lots. `core`
 * is zeroed, or holds an earlier one whose memory is used again. */
bool choose_core(core_problem *core, const relaxed_sack *whole, size_t size, allowance *allowed);

/* A bound on the cost of any packing, from one on those of the core's own knapsack. */
static inline int64_t bound_with_core(const core_problem *core, int64_t inside) {
    return greater(core->bound, lesser(core->fixed.cost + inside, core->outside_bound));
}

/* Whether so many times the core's reduced costs span the gap to a plan's cost. If they do once, no
 * cheaper plan changes anything outside it. */
static inline bool spans_gap(const core_problem *core, int64_t cost, double times) {
    return times * (double)(core->outside_bound - core->bound) >= (double)(cost - core->bound);
}

/* Writes a flag for every item, given a packing of the core's lots. */
void unpack_core(const core_problem *core, const relaxed_sack *whole, const uint32_t *choice,
                 uint8_t *plan);

static inline bool are_identical(option first, option second) {
    return first.weight == second.weight && first.cost == second.cost;
}

/* Equal for identical items, and otherwise as good as random. */
static inline uint64_t fingerprint(option item) {
    const uint64_t mixed =
        (uint64_t)item.weight * UINT64_C(0x9e3779b97f4a7c15) + (uint64_t)item.cost;
    return (mixed ^ mixed >> 32) * UINT64_C(0xbf58476d1ce4e5b9);
}

#endif

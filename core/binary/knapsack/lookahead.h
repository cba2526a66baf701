/* Where weights come in a few clusters of very different sizes, the later stages can reach only
 * some narrow ranges of weight, and the relaxation, which fills any gap, prunes nothing. A rough
 * dynamic programme from the last stage backwards finds those ranges. For single options only. */
#ifndef MDLK_LOOKAHEAD_H
#define MDLK_LOOKAHEAD_H

#include "binary/knapsack/order.h"

/* Moves that change the weight by this much have at least this reduced cost together. */
typedef struct reach {
    int64_t lightest;
    int64_t heaviest;
    double reduced;
} reach;

/* Apart from each other, the heaviest first. */
typedef struct reach_list {
    reach *ranges;
    size_t count;
} reach_list;

typedef struct lookahead {
    double root; /* the relaxation's bound */
    size_t stage_count;
    reach_list *from_stage; /* per stage: for it and all after it; kept for only some */
} lookahead;

/* Joins ranges until there are about `width` at most. Release it even if the allowance runs out. */
lookahead look_ahead(const break_solution *base, const ordering *order, double cutoff,
                     size_t width);
void lookahead_release(lookahead *ahead, allowance *allowed);

static inline bool looks_from(const lookahead *ahead, size_t next) {
    return next < ahead->stage_count && ahead->from_stage[next].ranges;
}

/* Drops the states that the stages from `next` on cannot complete within the cutoff, and then those
 * with the highest bounds, until about `width` are left. Returns the least bound of the latter. */
double prune_unreachable(const lookahead *ahead, size_t next, state_list *list, size_t width,
                         const bound_terms *terms, allowance *allowed);

#endif

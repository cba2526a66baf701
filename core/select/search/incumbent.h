/* The best plans so far. Every plan comes in here, and only after the model has checked it. */
#ifndef MDLK_INCUMBENT_H
#define MDLK_INCUMBENT_H

#include "select/model/model.h"

typedef struct kept_plan {
    objective_value score;
    int32_t *x; /* per item of the model */
} kept_plan;

typedef struct incumbent {
    const model *problem;
    allowance *allowed;
    int64_t cutoff; /* a plan of more units than this is of no interest */
    uint32_t wanted;
    uint32_t count;
    kept_plan *plans; /* the best first, and of equals the earlier; then a spare one */

    /* If set, these order equally good plans. No search looks for the best by them. */
    size_t goal_count;
    const mdlk_goal *goals;

    /* If set, it is shown every plan that is kept. */
    void (*observe)(void *observer, const kept_plan *plan);
    void *observer;
    arena memory;
} incumbent;

/* Release it even if the allowance has run out. */
void incumbent_start(incumbent *best, const model *problem, uint32_t wanted, allowance *allowed);
void incumbent_release(incumbent *best);

/* Forgets the plans, and from now on wants only those up to `cutoff`. */
void incumbent_reset(incumbent *best, int64_t cutoff);

/* Offers a plan, given per item of `ip`. True if it was kept. */
bool incumbent_offer(incumbent *best, const program *ip, const int32_t *x);

#endif

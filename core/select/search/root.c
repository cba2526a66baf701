#include "select/search/root.h"

#include "select/relax/separation.h"

#include <math.h>

/* The share of the gap that cuts must close to stay. Dense ones slow every pivot, and need more. */
#define CUTS_GAIN 0.03
#define DENSE_CUTS_GAIN 0.8

enum {
    MOST_ROUNDS = 20,
    SHRINK_SHARE = 5,
    FEW_ITEMS = 8
};

root root_start(relaxation *lent) {
    return (root){STILL_OPEN, lent, lent, lent->bounds.trail_length, -UNBOUNDED};
}

/* `next` is NULL unless the state is STILL_OPEN. */
static void replace(root *top, outcome state, relaxation *next) {
    if (top->relaxed != top->lent)
        relaxation_free(top->relaxed);
    top->relaxed = next;
    top->state = state;
    if (state == INFEASIBLE)
        top->bound = UNBOUNDED;
}

void root_release(root *top) {
    if (top->relaxed != top->lent)
        relaxation_free(top->relaxed);
    domain_undo(&top->lent->bounds, top->lent_trail);
}

static bool is_worth_shrinking(const relaxation *relaxed) {
    return relaxed->ip->items - relaxed->bounds.free_items >
           relaxed->ip->items / SHRINK_SHARE + FEW_ITEMS;
}

outcome root_narrow(root *top, int64_t cutoff, int64_t stop_at) {
    while (top->state == STILL_OPEN) {
        outcome state = relaxation_narrow(top->relaxed, cutoff, stop_at);
        relaxation *next = NULL;
        if (state == STILL_OPEN) {
            top->bound = larger(top->bound, top->relaxed->bound);
            if (!is_worth_shrinking(top->relaxed))
                break;
            state = relaxation_shrink(top->relaxed, NULL, &next);
        }
        replace(top, state, next);
    }
    return top->state;
}

static double linear_bound(const root *top) {
    return (double)top->relaxed->ip->offset + top->relaxed->dual.bound;
}

/* What the cuts have added to `before`, as a share of the gap that was open then. */
static double closed_share(const root *top, double before, int64_t cutoff) {
    const double gap = cutoff != NO_CUTOFF ? (double)cutoff + 1 - before : 0.01 * fabs(before);
    return (linear_bound(top) - before) / fmax(gap, 1);
}

static void add_cut_rounds(root *top, int64_t cutoff, double round_gain, int64_t stop_at) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
        const double before = linear_bound(top);
        if (!top->relaxed->is_solved || top->relaxed->allowed->steps <= stop_at)
            return;
        relaxation *next;
        const outcome state = relaxation_with_cuts(top->relaxed, &next);
        if (state == STILL_OPEN && !next)
            return;
        replace(top, state, next);
        if (root_narrow(top, cutoff, stop_at) != STILL_OPEN ||
            closed_share(top, before, cutoff) <= round_gain)
            return;
    }
}

double cut_density(const program *ip) {
    const double terms = term_count(ip) - ip->by_row.start[ip->first_cut];
    return terms / fmax((double)(ip->rows - ip->first_cut) * ip->items, 1);
}

bool root_cut(root *top, int64_t cutoff, double round_gain, int64_t stop_at) {
    const double before = linear_bound(top);
    root trial = root_start(top->relaxed);
    add_cut_rounds(&trial, cutoff, round_gain, stop_at);
    const bool pays = trial.state == STILL_OPEN &&
                      closed_share(&trial, before, cutoff) >
                          CUTS_GAIN + DENSE_CUTS_GAIN * cut_density(trial.relaxed->ip);
    relaxation *next = NULL;
    const outcome state = pays ? relaxation_shrink(trial.relaxed, NULL, &next) : trial.state;
    top->bound = larger(top->bound, trial.bound);
    root_release(&trial);
    if (pays || state != STILL_OPEN)
        replace(top, state, next);
    return pays;
}

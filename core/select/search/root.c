#include "select/search/root.h"

#include "select/relax/separation.h"

#include <math.h>

/* The shares of the gap that a round of cuts must close to earn another, and all rounds to stay. */
#define ROUND_GAIN 0.02
#define CUTS_GAIN 0.05

enum {
    MOST_ROUNDS = 20,
    SHRINK_SHARE = 5,
    FEW_ITEMS = 8
};

root root_start(relaxation *lent) {
    return (root){lent, lent, lent->bounds.trail_length, -UNBOUNDED};
}

static bool replace(root *top, relaxation *next) {
    if (top->relaxed != top->lent)
        relaxation_free(top->relaxed);
    top->relaxed = next;
    if (!next && !has_run_out(top->lent->allowed))
        top->bound = UNBOUNDED;
    return next != NULL;
}

void root_release(root *top) {
    if (top->relaxed != top->lent)
        relaxation_free(top->relaxed);
    domain_undo(&top->lent->bounds, top->lent_trail);
}

static bool is_worth_shrinking(const relaxation *relaxed) {
    return relaxed->rows->items - relaxed->bounds.free_items >
           relaxed->rows->items / SHRINK_SHARE + FEW_ITEMS;
}

bool root_narrow(root *top, int64_t cutoff, int64_t stop_at) {
    while (top->relaxed) {
        if (!relaxation_narrow(top->relaxed, cutoff, stop_at))
            return replace(top, NULL);
        top->bound = larger(top->bound, top->relaxed->bound);
        if (!is_worth_shrinking(top->relaxed))
            return true;
        (void)replace(top, relaxation_shrink(top->relaxed, NULL));
    }
    return false;
}

static double linear_bound(const root *top) {
    return (double)top->relaxed->rows->offset + top->relaxed->dual.bound;
}

/* What the cuts have added to `before`, as a share of the gap that was open then. */
static double closed_share(const root *top, double before, int64_t cutoff) {
    const double gap = cutoff != NO_CUTOFF ? (double)cutoff + 1 - before : 0.01 * fabs(before);
    return (linear_bound(top) - before) / fmax(gap, 1);
}

static bool add_cut_rounds(root *top, int64_t cutoff, int64_t stop_at) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
        const double before = linear_bound(top);
        if (!top->relaxed->is_solved || top->relaxed->allowed->steps <= stop_at)
            break;
        bool found_cuts;
        relaxation *next = relaxation_with_cuts(top->relaxed, &found_cuts);
        if (!found_cuts)
            break;
        if (!replace(top, next) || !root_narrow(top, cutoff, stop_at))
            return false;
        if (closed_share(top, before, cutoff) <= ROUND_GAIN)
            break;
    }
    return true;
}

void root_cut(root *top, int64_t cutoff, int64_t stop_at) {
    const double before = linear_bound(top);
    root trial = root_start(top->relaxed);
    const bool is_open = add_cut_rounds(&trial, cutoff, stop_at);
    const bool pays = is_open && closed_share(&trial, before, cutoff) > CUTS_GAIN;
    relaxation *next = pays ? relaxation_shrink(trial.relaxed, NULL) : NULL;
    top->bound = larger(top->bound, trial.bound);
    root_release(&trial);
    if (pays || !is_open)
        (void)replace(top, next);
}

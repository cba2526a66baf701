#include "select/search/root.h"

#include "select/relax/separation.h"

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
    return relaxed->rows->items - relaxed->bounds.free_items > 0.2 * relaxed->rows->items + 8;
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

bool root_cut(root *top, int64_t cutoff, int64_t stop_at) {
    const double first = linear_bound(top);
    for (int round = 0; round < 10; round++) {
        const double before = linear_bound(top);
        bool found_cuts;
        if (!top->relaxed->is_solved || top->relaxed->allowed->steps <= stop_at)
            break;
        relaxation *next = relaxation_with_cuts(top->relaxed, &found_cuts);
        if (!found_cuts)
            break;
        if (!replace(top, next) || !root_narrow(top, cutoff, stop_at))
            return false;
        const double after = linear_bound(top);
        if (after - before <=
            0.03 * (cutoff < UNBOUNDED - 1 ? (double)cutoff - before : after - first))
            break;
    }
    if (top->relaxed->rows->rows == top->relaxed->rows->first_cut)
        return true;
    return replace(top, relaxation_shrink(top->relaxed, NULL)) && root_narrow(top, cutoff, stop_at);
}

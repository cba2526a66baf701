#include "select/search/deepening.h"

#include <math.h>

#define FIRST_GROWTH 0.3

/* Each search should take so many times the steps of the last. */
#define LEAST_RATIO 2.5
#define USUAL_RATIO 3.0
#define MOST_RATIO 5.0

/* A ceiling just under the cutoff would save little, and the search would be made twice. */
static void set_ceiling(deepening *search, const root *top, double reach) {
    const double gap = (double)search->branches.best->cutoff - (double)search->floor;
    const double proved = (double)top->bound - (double)search->floor;
    search->reach = fmax(reach, proved * (1 + search->growth)) + 1;
    search->last_work = search->work;
    search->work = 0;
    tree_restart(&search->branches, search->reach * (1 + 2 * search->growth) >= fmin(gap, 0x1p60)
                                        ? NO_CUTOFF
                                        : search->floor + (int64_t)search->reach);
}

void deepening_start(deepening *search, const root *top, double reach) {
    search->floor = top->relaxed->bound;
    search->growth = FIRST_GROWTH;
    search->work = 0;
    set_ceiling(search, top, reach);
}

void deepen(deepening *search, root *top, int64_t stop_at) {
    tree *branches = &search->branches;
    allowance *allowed = top->relaxed->allowed;
    const int64_t before = allowed->steps;
    root below = root_start(top->relaxed);
    if (branches->ceiling >= branches->best->cutoff ||
        root_narrow(&below, branches->ceiling, stop_at) == STILL_OPEN)
        tree_grow(branches, below.relaxed, stop_at);
    root_release(&below);
    search->work += before - allowed->steps;
    if (has_run_out(allowed) || (below.state == STILL_OPEN && branches->open.count > 0))
        return;
    top->bound = larger(top->bound, branches->ceiling + 1);
    const double ratio =
        search->last_work ? (double)search->work / (double)search->last_work : USUAL_RATIO;
    search->growth *= ratio < LEAST_RATIO ? 1.5 : ratio > MOST_RATIO ? 0.6 : 1;
    if (top->bound <= branches->best->cutoff)
        set_ceiling(search, top, 0);
}

double steps_to_reach(const deepening *search, int64_t value) {
    const double wanted = (double)value - (double)search->floor;
    double steps = fmax((double)search->work, USUAL_RATIO * (double)search->last_work);
    double reach = search->reach * (1 + search->growth);
    while (reach > 0 && reach < wanted && steps > 0 && steps < 0x1p60) {
        reach *= 1 + search->growth;
        steps *= USUAL_RATIO;
    }
    return steps;
}

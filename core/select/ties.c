#include "select/ties.h"

#include "select/knapsack_shape.h"

enum {
    MOST_TIES = 8 /* with more, a search that the next goal guides is quicker */
};

/* The incumbent would cut off at the worst of its plans. Once all of them tie, it goes lower. */
static void cut_off_at_best(void *observer, const kept_plan *plan) {
    incumbent *found = observer;
    found->cutoff = smaller(found->cutoff, model_tie_cutoff(found->problem, plan->score));
}

void search_with_ties(solver *work, size_t goal_count, const mdlk_goal *goals, int64_t stop_at,
                      ties *tied) {
    incumbent *found = &tied->found;
    incumbent_start(found, &work->problem, work->is_knapsack ? 1 : MOST_TIES, work->allowed);
    tied->is_complete = false;
    if (has_run_out(work->allowed))
        return;
    if (work->is_knapsack) {
        tied->is_complete = goal_count == 1 &&
                            search_knapsack_with_ties(goals, found, work->allowed->steps - stop_at);
        if (tied->is_complete)
            work->bound = UNBOUNDED;
    } else {
        found->observe = cut_off_at_best;
        found->observer = found;
        work->bound = solver_search_root(
            work, (search_task){found, &work->history, work->bound, .stop_at = stop_at});
        tied->is_complete = found->count && work->bound > found->cutoff &&
                            found->cutoff >= model_tie_cutoff(&work->problem, found->plans->score);
    }
    if (found->count && !incumbent_offer(&work->best, work->problem.whole, found->plans->x))
        work->bound = -UNBOUNDED;
}

/* Further goals, in lexicographic order: each is a search of its own, in which the goals above are
 * rules. */
#ifndef MDLK_GOALS_H
#define MDLK_GOALS_H

#include "select/solver.h"

typedef struct goal_list {
    size_t count;
    const mdlk_goal *goals;
    double gap;
    mdlk_goal_result results[MDLK_MAX_GOALS];
} goal_list;

/* Of the allowance. */
typedef struct goal_steps {
    int64_t stop_at;   /* what they should leave */
    int64_t for_ties;  /* what ties may take however few the goals above took */
    int64_t for_first; /* what the first goal took */
} goal_steps;

enum {
    TIES_SHARE = 10
};

mdlk_status check_goals(const goal_list *further, size_t item_count, mdlk_fault *fault);

/* Replaces `plan` by the best, in the further goals, of those that are as good in the solver's own.
 * Fills the list's results. */
mdlk_status pursue_goals(solver *first, goal_list *further, goal_steps steps, kept_plan *plan);

#endif

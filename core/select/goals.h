/* Further goals, in lexicographic order: each is a search of its own, in which the goals above are
 * rules. */
#ifndef MDLK_GOALS_H
#define MDLK_GOALS_H

#include "select/ties.h"

typedef struct goal_list {
    size_t count;
    const mdlk_goal *goals;
    double gap;
    mdlk_goal_result results[MDLK_MAX_GOALS];
} goal_list;

typedef struct goal_steps {
    int64_t stop_at;  /* what the further goals should leave in the allowance */
    int64_t for_ties; /* what ties may take, however few the other goals took */
    int64_t spent[2]; /* so far: by the other goals, and on ties */
} goal_steps;

enum {
    TIES_SHARE = 10
};

/* Replaces `plan` by the best, in the further goals, of those that are as good in the solver's own.
 * Fills the list's results. `tied` may be NULL. */
mdlk_status pursue_goals(solver *first, goal_list *further, goal_steps steps, const ties *tied,
                         kept_plan *plan);

/* For the best plans by the solver's goal, which are ordered by the further goals: replaces those
 * that are only as good as the last by the best of their equals. Mere preferences get no search. */
mdlk_status pursue_goals_for_last(solver *first, goal_list *further, incumbent *kept);

#endif

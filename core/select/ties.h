/* Settling ties within the search for the first goal, which mostly costs far less than a second
 * search does. */
#ifndef MDLK_TIES_H
#define MDLK_TIES_H

#include "select/solver.h"

typedef struct ties {
    incumbent found;  /* some of the best plans */
    bool is_complete; /* the best by the further goals is among them */
} ties;

/* Whether the best plan is the best by any further goals too. */
static inline bool is_settled(const ties *tied) {
    const incumbent *found = &tied->found;
    return tied->is_complete && (found->count == 1 || found->plans[1].score.units > found->cutoff);
}

/* As solver_improve, for a solver without a plan. Release `found` before the solver. */
void search_with_ties(solver *work, size_t goal_count, const mdlk_goal *goals, int64_t stop_at,
                      ties *tied);

#endif

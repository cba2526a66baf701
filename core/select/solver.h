/* What every question about a selection starts from: its model, an allowance and the best plan. */
#ifndef MDLK_SELECT_SOLVER_H
#define MDLK_SELECT_SOLVER_H

#include "select/search/search.h"

typedef struct solver {
    model problem;
    allowance *allowed;
    incumbent best;
    experience history;
    bool is_knapsack;
    relaxation *root;   /* of the whole model, once a search has needed it */
    bool is_root_stale; /* the model's limits have changed since, so only its basis is of use */
    int64_t bound;      /* as search_relaxation returns it */
    kept_plan given;    /* a plan to start from, if its `x` is set */
} solver;

/* Builds the model. Release the solver whatever the status. */
mdlk_status solver_start(solver *work, const mdlk_selection *selection, mdlk_fault *fault);
void solver_release(solver *work);

/* Sets `given` to the caller's plan. MDLK_BAD_ARGUMENT if it is none. */
mdlk_status solver_read_plan(solver *work, const double *x);

/* Gets ready to search on an allowance, with the given plan as the incumbent. */
void solver_prepare(solver *work, allowance *allowed);

/* Searches for a better plan and bound until the allowance is down to `stop_at`. `near` is as in
 * search_task. */
void solver_improve(solver *work, int64_t stop_at, const int32_t *near);

/* Gives back all but the model, so that the allowance can end. */
void solver_stop(solver *work);

/* Starts and prepares for an inquiry, on a fresh allowance. */
mdlk_status solver_resume(solver *work, const mdlk_inquiry *inquiry, allowance *allowed,
                          mdlk_fault *fault);

/* Prepares and improves, and tells if there is no plan. If it finds none, an easy one is given. */
mdlk_status solver_run(solver *work, allowance *allowed, int64_t stop_at);

/* The same on a fresh allowance. It always leaves a part, so that further questions start from the
 * very plan that mdlk_select gives. */
mdlk_status solver_run_standard(solver *work, allowance *allowed, double effort);

/* What that takes at most. */
int64_t steps_for_plan(const allowance *allowed);

/* After a run: the best plan, be it the given one, or NULL. */
const kept_plan *solver_plan(const solver *work);

/* A value that no plan at all lies below, from a search's best plan and its bound on the others. */
int64_t solver_known_bound(const solver *work, objective_value best, int64_t bound);

/* The same as a bound to grade a plan by, which need not be the best. */
int64_t solver_bound_for(const solver *work, objective_value graded, objective_value best,
                         int64_t bound);

/* Builds `root` if it is not there, or stale. */
outcome solver_relax(solver *work);

/* Replaces `root` by one between these bounds, one per variable, with the old one's basis. */
outcome solver_relax_between(solver *work, const int64_t *lower, const int64_t *upper);

/* As search_relaxation, within the domain of `root`. */
int64_t solver_search_root(solver *work, search_task task);

/* Grades a plan, or NO_OBJECTIVE, against a bound on all others. */
mdlk_selected_plan solver_grade(const solver *work, objective_value score, int64_t bound,
                                double gap);

/* From a plan, or NO_OBJECTIVE, to a bound on all others, in units. 0 if the plan is proved. */
double open_gap(objective_value score, int64_t bound);

/* Whether there are `count` plans, 1 to MDLK_MAX_PLANS, with room for the items. */
bool are_plans_valid(size_t count, const mdlk_selected_plan *plans, size_t item_count);

/* Writes `kept`, or NULL for none, into the caller's plan. */
void solver_report(const solver *work, const kept_plan *kept, int64_t bound, double gap,
                   mdlk_selected_plan *plan);

#endif

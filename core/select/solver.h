/* What every question about a selection starts from: its model, an allowance and the best plan. */
#ifndef MDLK_SELECT_SOLVER_H
#define MDLK_SELECT_SOLVER_H

#include "select/search/search.h"

typedef struct solver {
    model problem;
    allowance *allowed;
    incumbent best;
    pseudocosts history;
    bool is_knapsack;
    int64_t bound; /* as search_relaxation returns it */
} solver;

/* Builds the model. Release the solver whatever the status. */
mdlk_status solver_start(solver *work, const mdlk_selection *selection, mdlk_fault *fault);
void solver_release(solver *work);

/* Searches for the best plan until the allowance is down to `stop_at`. */
mdlk_status solver_run(solver *work, allowance *allowed, int64_t stop_at);

/* The same on a fresh allowance. It always leaves a part, so that further questions start from the
 * very plan that mdlk_select gives. */
mdlk_status solver_run_standard(solver *work, allowance *allowed, double effort);

/* After a run: a value that no plan at all lies below, the best included. */
int64_t solver_known_bound(const solver *work);

/* Searches between bounds, one per variable, with the solver that suits the model. */
int64_t solver_search(solver *work, const int64_t *lower, const int64_t *upper, search_task task);

/* Grades a plan, or NO_OBJECTIVE, against a bound on all others. */
mdlk_selected_plan solver_grade(const solver *work, objective_value score, int64_t bound,
                                double gap);

/* Writes `kept`, or NULL for none, into the caller's plan. */
void solver_report(const solver *work, const kept_plan *kept, int64_t bound, double gap,
                   mdlk_selected_plan *plan);

#endif

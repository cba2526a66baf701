/* A whole-item problem in the caller's own numbers, and the best plan for it so far. */
#ifndef MDLK_DRAFT_H
#define MDLK_DRAFT_H

#include "common/sum.h"
#include "whole/allowance.h"
#include "whole/proof.h"

typedef struct draft {
    mdlk_problem problem; /* with the bounds below, which are 0 or 1 */
    double *lower;
    double *upper;
    bool exact_targets; /* whole weights can meet whole targets: no rounding to tolerate */
    double whole_cost;  /* of all items if those left out are valued too; else INFINITY */
    double fixed_cost;  /* of the items that every plan holds */

    mdlk_plan linear;
    double linear_bound;
    sum *delivered; /* per division, then in all; scratch */

    double *x; /* the caller's */
    double cost;
    double bound;
    bool is_optimal;
} draft;

/* Checks the problem, settles the items that leave no choice, and rounds the linear plan up to a
 * first one. Release the draft whatever the status. */
mdlk_status draft_start(draft *work, const mdlk_problem *problem, double *x, mdlk_fault *fault);
void draft_release(draft *work);

/* The share of the best plan's cost, less what is fixed, that a proof may overlook. */
static inline double resolution_of(const draft *work) {
    const double left_out = work->whole_cost - work->cost;
    const double chosen = work->cost - work->fixed_cost;
    return left_out < chosen ? PROOF_RESOLUTION * left_out / chosen : PROOF_RESOLUTION;
}

/* Rules out the items that the best plan shows to be too dear, and renews work->linear. */
mdlk_status narrow_draft(draft *work);

/* Solves for work->linear within the present bounds. Its bound allows for every tolerance. */
mdlk_status solve_linear(draft *work, mdlk_workspace *workspace, mdlk_fault *fault);

bool meets_targets(draft *work, const double *x);

/* Makes `x`, less the items that it can do without, the best plan. */
void keep_plan(draft *work, double *x);

/* Rounds work->linear up, and keeps that plan if it is the cheapest so far. */
void round_up_linear(draft *work);

/* Adds to work->linear.x, a plan of whole items that falls just short, and keeps the result if it
 * is the cheapest so far. */
mdlk_status top_up_linear(draft *work);

/* The paper's own branch and bound. Slow, but at home with numbers of any size. Open costs
 * are multiples of `cost_unit`, unless that is 0. It leaves the bounds as it stopped. */
mdlk_status branch_and_bound(draft *work, double cost_unit, allowance *allowed);

#endif

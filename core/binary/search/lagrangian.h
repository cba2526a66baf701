/* A multiplier on weight in place of the target splits the problem into one knapsack for each
 * division. Their values, with the multiplier times the target, bound the cost of any plan. */
#ifndef MDLK_LAGRANGIAN_H
#define MDLK_LAGRANGIAN_H

#include "binary/search/incumbent.h"
#include "binary/search/subproblem.h"

/* The relaxation at one multiplier. */
typedef struct dual_point {
    double multiplier;
    uint8_t *plan;
    subsolution *divisions;
    int64_t weight;
    double bound;
    bool is_exact;
} dual_point;

/* Starts zeroed, but for a guess at the multiplier. */
typedef struct dual_search {
    double multiplier; /* the best known */
    dual_point low;    /* delivers less than the target; there is none if `high` is at 0 */
    dual_point high;   /* delivers the target */
    dual_point trial;
    option *scratch;
} dual_search;

/* Brings `low` and `high` close to the multiplier of the best bound, and tells the incumbent of
 * the plans and bounds on the way. False if the allowance ran out. */
bool maximise_dual(dual_search *dual, const lots *all, knapsack_solver *solver, strategy way,
                   cheapest_plan *best);

static inline const dual_point *lighter_point(const dual_search *dual) {
    return dual->high.multiplier > 0 ? &dual->low : &dual->high;
}

static inline const dual_point *best_point(const dual_search *dual) {
    return lighter_point(dual)->bound > dual->high.bound ? &dual->low : &dual->high;
}

#endif

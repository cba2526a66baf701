/* A shortlist holds the items whose share is still in doubt, by division. All others are settled.
 *
 * Both ways to make one check the items and that the targets can be met. They set x to its final
 * value for settled items, and to the lower bound for candidates. */
#ifndef MDLK_SHORTLIST_H
#define MDLK_SHORTLIST_H

#include "common/critical.h"
#include "common/problem.h"
#include "linear/workspace.h"

typedef struct listed_division {
    sum delivered; /* by the items that are settled */
    uint32_t end;  /* of its candidates, which follow those of the division before */
    uint32_t edge; /* the band of ratios that they lie in; 0 without bands */
} listed_division;

typedef struct shortlist {
    listed_division *divisions;
    candidate *candidates;
    uint32_t total_edge; /* only divisions with this edge can sell to the total */
} shortlist;

/* Whether the divisions are large enough for screening to pay. */
bool is_worth_screening(const mdlk_problem *problem);

/* screen.c: settles all but a few items in a hundred. */
mdlk_status screen_items(const mdlk_problem *problem, mdlk_workspace *workspace, double *x,
                         shortlist *result, mdlk_fault *fault);

/* group.c: lists every item that offers a choice. */
mdlk_status group_items(const mdlk_problem *problem, mdlk_workspace *workspace, double *x,
                        shortlist *result, mdlk_fault *fault);

/* The weight that an item leaves to be decided. */
static inline double amount_on_offer(const mdlk_problem *problem, size_t item) {
    return problem->cost[item] < 0
               ? 0
               : problem->weight[item] * (upper_of(problem, item) - lower_of(problem, item));
}

static inline candidate candidate_of(const mdlk_problem *problem, size_t item) {
    return (candidate){key_of(problem->cost[item] / problem->weight[item]),
                       amount_on_offer(problem, item), (uint32_t)item, problem->division[item]};
}

/* What the divisions can deliver at most, and which of them fall short. Starts zeroed. */
typedef struct supply {
    sum available;
    size_t short_count;
    mdlk_fault first_short;
} supply;

static inline void add_supply(supply *all, size_t division, sum available, double minimum) {
    all->available = sum_plus(all->available, available);
    if (!meets(available, minimum) && all->short_count++ == 0)
        all->first_short = (mdlk_fault){.index = division, .available = sum_value(available)};
}

static inline mdlk_status check_supply(supply all, double target, mdlk_fault *fault) {
    if (all.short_count > 0) {
        all.first_short.others = all.short_count - 1;
        return fail(MDLK_DIVISION_SHORT, fault, all.first_short);
    }
    if (!meets(all.available, target))
        return fail(MDLK_TOTAL_SHORT, fault, (mdlk_fault){.available = sum_value(all.available)});
    return MDLK_OK;
}

#endif

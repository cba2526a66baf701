/* Any packing has at most as many items as the break solution, or at least one more. Where cost is
 * roughly a fixed charge plus a rate, each of these two cases has a far better bound than the
 * whole, and a small core of its own (Martello, Pisinger and Toth). */
#ifndef MDLK_SURROGATE_H
#define MDLK_SURROGATE_H

#include "binary/knapsack/cardinality.h"
#include "binary/reduce/core.h"
#include "binary/search/incumbent.h"

typedef struct count_cases {
    /* Light items that are cheap to change would make up any count, and so are left out of it. */
    double light;
    double cheap;
    int64_t uncounted_bound;
    int64_t pieces[2]; /* at most so many, and at least */
    cardinality_dual dual[2];
} count_cases;

/* Finds multipliers on the core alone, and raises the incumbent's bound by them. */
count_cases bound_by_count(const relaxed_sack *whole, const core_problem *core,
                           cheapest_plan *best);

/* Searches each case that is still open. */
void search_surrogates(const relaxed_sack *whole, count_cases cases, cheapest_plan *best);

#endif

/* The search for the cheapest plan of lots, in rounds with a growing beam. docs/whole-items.md has
 * the method and its proof. */
#ifndef MDLK_ROUNDS_H
#define MDLK_ROUNDS_H

#include "binary/search/incumbent.h"

typedef struct search_goal {
    int64_t to_beat;    /* only a cheaper plan is of use */
    int64_t bound;      /* no plan costs less */
    double resolution;  /* savings below this share are given up if they prove hard to rule out */
    double multiplier;  /* a guess at what the last unit of the target costs */
    bool has_good_plan; /* then narrow beams, which serve to find one, are passed over */
} search_goal;

cheapest_plan search_lots(const lots *all, allowance *allowed, search_goal goal);

#endif

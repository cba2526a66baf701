/* One rule with two close limits, such as an exact sum. The linear bound says little there, so this
 * lists the totals of two halves of the items and lets them meet (Horowitz and Sahni). */
#ifndef MDLK_HALVES_H
#define MDLK_HALVES_H

#include "select/relax/relaxation.h"
#include "select/search/incumbent.h"

/* It keeps one plan per total, so it needs exact numbers, and finds only the best plan. */
bool halves_can_search(const relaxation *relaxed, const incumbent *best);

/* Uses at most `steps`. Returns a value that no plan of interest lies below, unless it was offered.
 */
int64_t halves_search(const relaxation *relaxed, incumbent *best, int64_t steps);

#endif

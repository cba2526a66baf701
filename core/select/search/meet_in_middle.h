/* Where one row decides, and its limits are close, as for an exact sum. The linear bound says
 * little there, so this lists the totals of two halves of the items and lets them meet (Horowitz
 * and Sahni). It leaves the other rows out, which relaxes the problem. */
#ifndef MDLK_MEET_IN_MIDDLE_H
#define MDLK_MEET_IN_MIDDLE_H

#include "select/relax/relaxation.h"
#include "select/search/incumbent.h"

/* A quick test, which needs no solution. */
bool has_narrow_row(const relaxation *relaxed);

/* Goes on until the allowance is down to `stop_at`, if the solved relaxation has such a row.
 * Returns a value that no plan of interest lies below, unless it was offered. Sets `is_full` if
 * the lists outgrew the memory. */
int64_t meet_in_middle(const relaxation *relaxed, incumbent *best, int64_t stop_at, bool *is_full);

#endif

/* A quick plan from quantities that break a few rows: a rounded linear solution, or the plan of a
 * problem that differs a little. */
#ifndef MDLK_REPAIR_H
#define MDLK_REPAIR_H

#include "select/relax/relaxation.h"
#include "select/search/incumbent.h"

/* Starts from `near`, per item of the model, or with NULL from the linear solution, even an
 * unfinished one. Moves one item after another within the domain, by their reduced costs, and
 * offers the plan if it comes to one. */
void repair_to_plan(const relaxation *relaxed, const int32_t *near, incumbent *best);

#endif

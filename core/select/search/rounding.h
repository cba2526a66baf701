/* A quick plan from a linear solution, even an unfinished one. */
#ifndef MDLK_ROUNDING_H
#define MDLK_ROUNDING_H

#include "select/relax/relaxation.h"
#include "select/search/incumbent.h"

/* Fixes one item after another, and propagates. Leaves the domain as it was. */
void round_to_plan(relaxation *relaxed, incumbent *best);

#endif

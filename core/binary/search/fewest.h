/* A bound from the fewest pieces that can meet the targets. Where many items have nearly the same
 * ratio, a completed plan often meets it. */
#ifndef MDLK_FEWEST_H
#define MDLK_FEWEST_H

#include "binary/knapsack/relax.h"
#include "binary/search/lots.h"

/* It stops rising at `enough`. */
int64_t bound_by_fewest_pieces(const lots *all, relaxer *memory, int64_t enough);

#endif

/* Where cost is weight plus a fixed charge, the relaxation's only error is to buy part of a piece.
 * A second multiplier, on the number of pieces, removes it (Martello, Pisinger and Toth). */
#ifndef MDLK_CARDINALITY_H
#define MDLK_CARDINALITY_H

#include "binary/knapsack/relax.h"

/* A bound on the cost of packings of at least (`side` 1) or at most (`side` -1) so many pieces. It
 * stops rising at `enough`. */
int64_t cardinality_bound(relaxer *memory, const knapsack *sack, double pieces, int side,
                          int64_t enough);

#endif

/* Where cost is weight plus a fixed charge, the relaxation's only error is to buy part of a piece.
 * A second multiplier, on the number of pieces, removes it (Martello, Pisinger and Toth). */
#ifndef MDLK_CARDINALITY_H
#define MDLK_CARDINALITY_H

#include "binary/knapsack/relax.h"

typedef struct cardinality_dual {
    double multiplier; /* on weight */
    double rebate;     /* on each piece */
    int64_t bound;
} cardinality_dual;

/* Bounds the cost of packings of at least (`side` 1) or at most (`side` -1) so many pieces. The
 * bound stops rising at `enough`. */
cardinality_dual best_cardinality_dual(relaxer *memory, const knapsack *sack, double pieces,
                                       int side, int64_t enough);

/* The Lagrangian bound for any multiplier, and any rebate whose sign is the side's. */
double dual_value(const knapsack *sack, double multiplier, double rebate, double pieces);

#endif

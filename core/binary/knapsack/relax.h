/* A knapsack's linear relaxation, and the bounds that follow from counting pieces. */
#ifndef MDLK_RELAX_H
#define MDLK_RELAX_H

#include "binary/knapsack/knapsack.h"
#include "common/critical.h"

typedef struct relaxer {
    allowance *allowed;
    candidate *upgrades;
    uint32_t *hull;
    uint8_t *bought;  /* per option */
    uint32_t *choice; /* per group: the whole part of the last relaxation */
} relaxer;

typedef struct relaxation {
    double price;          /* of the last unit of weight; at least the credit */
    double pieces;         /* with the part of the critical upgrade */
    size_t critical_group; /* group_count if nothing is taken in part */
    uint32_t critical_choice;
} relaxation;

/* Solves with every piece `rebate` cheaper, and buys all weight that costs at most `credit`. */
bool relax(relaxer *memory, const knapsack *sack, double credit, double rebate, relaxation *result);

/* A bound on the cost of packings of at least (`side` 1) or at most (`side` -1) so many pieces. */
int64_t bound_by_pieces(relaxer *memory, const knapsack *sack, double pieces, int side,
                        int64_t enough);

#endif

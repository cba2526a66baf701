/* A knapsack's linear relaxation. */
#ifndef MDLK_RELAX_H
#define MDLK_RELAX_H

#include "binary/knapsack/knapsack.h"
#include "common/critical.h"
#include "whole/allowance.h"

typedef struct relaxer {
    allowance *allowed;
    candidate *upgrades;
    uint32_t *hull;
    uint8_t *bought;  /* per option */
    uint32_t *choice; /* per group: the whole part of the last relaxation */
} relaxer;

typedef struct linear_packing {
    option total;          /* of the whole part */
    double multiplier;     /* the ratio of the last unit of weight; at least the credit */
    double pieces;         /* with the part of the critical upgrade */
    size_t critical_group; /* group_count if nothing is taken in part */
    uint32_t critical_choice;
} linear_packing;

/* Solves with every piece `rebate` cheaper, and buys all weight that costs at most `credit`. */
bool relax(relaxer *memory, const knapsack *sack, double credit, double rebate,
           linear_packing *result);

#endif

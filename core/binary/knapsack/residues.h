/* Where many items share the critical ratio, their moves have no reduced cost and nothing prunes
 * them. If their weights have a common divisor, though, only the other moves can change the
 * remainder of the weight. The cheapest way to a good remainder is a bound (Gomory's group
 * relaxation). */
#ifndef MDLK_RESIDUES_H
#define MDLK_RESIDUES_H

#include "binary/knapsack/order.h"

typedef struct residue_plan {
    int64_t modulus; /* 0 if remainders can tell nothing */
    int64_t steps;   /* at most, to find the bound */
} residue_plan;

residue_plan plan_residues(const break_solution *base, const ordering *order);

/* A bound on the cost, from the break solution, of the packings within the cutoff. */
int64_t residue_bound(const break_solution *base, const ordering *order, int64_t modulus,
                      double cutoff);

#endif

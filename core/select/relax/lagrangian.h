/* Proofs from multipliers that may be anything (Neumaier and Shcherbina).
 *
 * With a multiplier y per row, cost * x = (cost - y * amounts) * x + y * totals in every plan. Each
 * variable there has its own coefficient, its reduced cost, and two bounds, so the least that the
 * sum can be is known. Fixed items are constants. Less a margin for the rounding of these sums,
 * that is a lower bound. */
#ifndef MDLK_LAGRANGIAN_H
#define MDLK_LAGRANGIAN_H

#include "select/relax/domain.h"

/* Has every free item, and every total whose multiplier is not 0. */
typedef struct live_list {
    const uint32_t *variables;
    uint32_t count;
} live_list;

typedef struct lagrangian {
    double *reduced_cost; /* per variable; the caller sets the rows' to their multipliers */
    double bound;         /* on cost * x */
    double *row_size;     /* the most that the sizes of a row's terms add up to */
    double cost_size;
} lagrangian;

void lagrangian_start(lagrangian *dual, const program *ip, arena *memory);

/* Sets the free items' reduced costs, and the bound. */
void lagrangian_evaluate(lagrangian *dual, const domain *bounds, live_list live);

/* Whether the multipliers show that no plan lies within the bounds. */
bool lagrangian_refutes(lagrangian *dual, const domain *bounds, live_list live);

/* Reduced-cost fixing: cuts from each variable's range what would take cost * x above `limit`,
 * which is not below the bound. */
outcome lagrangian_fix(const lagrangian *dual, domain *bounds, live_list live, double limit);

#endif

/* The cheapest plan with its totals per division. */
#ifndef MDLK_TOTALS_H
#define MDLK_TOTALS_H

#include "common/sum.h"
#include "mdlk.h"

typedef struct subtotal {
    sum delivered;
    sum cost;
} subtotal;

typedef struct totals {
    double *x;
    subtotal *divisions;
    subtotal whole;
} totals;

mdlk_status totals_build(const mdlk_problem *problem, totals *built, mdlk_fault *fault);

/* Also after a failed build. */
void totals_release(totals *built);

#endif

/* A solution as the core's further questions take it. */
#ifndef TABLE_INQUIRY_H
#define TABLE_INQUIRY_H

#include "table/answer/solution.h"

typedef struct inquiry {
    mdlk_inquiry asked;
    double *x; /* per piece: the solution's plan */
} inquiry;

/* For the solution's own program, or another with the same plans.
 * False without memory. The caller frees `x`. */
bool start_inquiry(inquiry *made, const solution *best, const program *stated, double gap);

#endif

/* The search behind MDLK.BINARY, MDLK.FUND and their companions. */
#ifndef SHEET_WHOLE_H
#define SHEET_WHOLE_H

#include "columns/read/model.h"
#include "results/proof.h"

/* Starts zeroed. The caller frees x whatever the outcome. */
typedef struct whole_plan {
    double *x;
    double cost;
    standing found;
    double allowed_gap;
    mdlk_status status; /* with `fault`, why there is no plan */
    mdlk_fault fault;
} whole_plan;

/* Reads gap and effort, and then recalls the plan or searches for it. A plan that is not proved
 * within the gap is still an answer. */
outcome find_whole_plan(memo *recent, model *read, whole_plan *plan);

#endif

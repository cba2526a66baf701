/* A whole-item problem in the caller's own numbers, with the items that leave no choice settled. */
#ifndef MDLK_MODEL_H
#define MDLK_MODEL_H

#include "common/sum.h"

typedef struct binary_model {
    mdlk_problem problem; /* with the bounds below, which are 0 or 1; or none while all are open */
    double *lower;
    double *upper;
    double dearest;     /* no open item costs more */
    bool exact_targets; /* whole weights can meet whole targets: no rounding to tolerate */
    double fixed_cost;  /* of the items that every plan holds */
    sum *delivered;     /* per division, then in all; scratch */
} binary_model;

/* Checks the items. Release the model whatever the status. */
mdlk_status binary_model_build(binary_model *model, const mdlk_problem *problem, mdlk_fault *fault);
void binary_model_release(binary_model *model);

/* Call it before changing a bound. */
static inline void use_bounds(binary_model *model) {
    model->problem.lower = model->lower;
    model->problem.upper = model->upper;
}

/* Takes out of a plan what it can do without. Among that are free items that are not needed. False,
 * and no change, if it misses a target. */
bool drop_spare_items(binary_model *model, double *x);

/* An item that costs more than all the choices of a known plan is in no cheaper one. Without it, a
 * prohibitive cost such as 1e99 does not coarsen the units of the rest. */
void rule_out_dear_items(binary_model *model, const double *x);

#endif

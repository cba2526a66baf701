/* The model's linear relaxation. */
#ifndef MDLK_LINEAR_BOUND_H
#define MDLK_LINEAR_BOUND_H

#include "mdlk.h"

#include <stdbool.h>

typedef struct linear_bound {
    mdlk_plan plan; /* once its shares are read, x serves as room for a plan of whole items */
    double bound;   /* allows for every tolerance */
} linear_bound;

/* False if out of memory. Release it either way. */
bool linear_bound_start(linear_bound *linear, const mdlk_problem *problem);
void linear_bound_release(linear_bound *linear);

mdlk_status solve_linear(linear_bound *linear, const mdlk_problem *problem,
                         mdlk_workspace *workspace, mdlk_fault *fault);

#endif

/* The total to deliver, or the budget to spend. */
#ifndef SHEET_TARGETS_H
#define SHEET_TARGETS_H

#include "read/complaint.h"

typedef enum target_form {
    ONE_TARGET,
    MANY_TARGETS
} target_form;

/* One number per cell, NaN for a blank, for the caller to free. */
double *read_targets(complaint *faults, target_form form);

#endif

/* The total to deliver, or the budget to spend. */
#ifndef SHEET_TARGETS_H
#define SHEET_TARGETS_H

#include "cells/complaint.h"
#include "columns/read/arguments.h"

/* One number per cell, NaN for a blank, for the caller to free. */
double *read_targets(complaint *faults, const argument_list *list);

#endif

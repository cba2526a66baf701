/* Plain and slow ways to the cheapest plan of whole items, for problems in whole numbers. */
#ifndef TESTS_ORACLES_H
#define TESTS_ORACLES_H

#include "sample.h"

#define NO_PLAN INT64_MAX

/* The plan's cost in integer arithmetic, or NO_PLAN if it breaks a bound or misses a target. */
int64_t exact_cost(const sample *made, const double *x);

/* Tries every subset of at most 20 items. */
int64_t brute_force(const sample *made);

/* A table of the least cost for each weight. It knows no bounds. */
int64_t table_optimum(const sample *made);

#endif

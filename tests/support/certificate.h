#ifndef TESTS_CERTIFICATE_H
#define TESTS_CERTIFICATE_H

#include "mdlk.h"

/* Checks, without solving, that the plan is feasible and that its prices prove it the cheapest.
 * Returns what is wrong, or NULL. */
const char *certificate_flaw(const mdlk_problem *problem, const mdlk_plan *plan);

/* Whether x, or the upper bounds if it is NULL, meets every target up to 1e-12 of it. */
int is_feasible(const mdlk_problem *problem, const double *x);

#endif

/* The solver for a budget, for the other solvers of whole items. */
#ifndef MDLK_FUND_H
#define MDLK_FUND_H

#include "mdlk.h"
#include "whole/allowance.h"

/* As mdlk_solve_funding with a `gap` of 0, but on the caller's allowance, whose allotments it
 * leaves alone. It gives any of the best plans, and some plan even if the allowance has run out. */
mdlk_status solve_funding(const mdlk_funding *funding, allowance *allowed, mdlk_funded_plan *plan,
                          mdlk_fault *fault);

#endif

/* The 0-1 solver, for the other solvers of whole items. */
#ifndef MDLK_BINARY_H
#define MDLK_BINARY_H

#include "mdlk.h"
#include "whole/allowance.h"

/* As mdlk_solve_binary with a `gap` of 0, but on the caller's allowance, whose allotments it leaves
 * alone. It gives a plan even if the allowance has run out before. */
mdlk_status solve_binary(const mdlk_problem *problem, allowance *allowed, mdlk_binary_plan *plan,
                         mdlk_fault *fault);

#endif

/* The 0-1 solver, for the other solvers of whole items. */
#ifndef MDLK_BINARY_H
#define MDLK_BINARY_H

#include "mdlk.h"
#include "whole/allowance.h"

/* What the solver holds outside its allowance. */
enum {
    BINARY_BYTES_PER_ITEM = 24,
    BINARY_BYTES_PER_DIVISION = 40
};

/* As mdlk_solve_binary with a `gap` of 0, but on the caller's allowance, whose allotments it leaves
 * alone. It gives a plan even if the allowance has run out before. */
mdlk_status solve_binary(const mdlk_problem *problem, allowance *allowed, mdlk_binary_plan *plan,
                         mdlk_fault *fault);

/* The same for a caller who values the items that are left out: the resolution of the proof is a
 * share of their cost, if that is the smaller. `whole_cost` is that of all items. The problem must
 * be sound.
 */
mdlk_status solve_complement(const mdlk_problem *problem, double whole_cost, allowance *allowed,
                             mdlk_binary_plan *plan);

#endif

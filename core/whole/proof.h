/* How far a plan is proved, by the same measure for every solver of whole items. */
#ifndef MDLK_PROOF_H
#define MDLK_PROOF_H

#include "mdlk.h"

#include <stdbool.h>

/* Where values are no decimals, plans that differ by less than this share are equally good. */
#define PROOF_RESOLUTION 0x1p-45

bool are_gap_and_effort_valid(double gap, double effort);

/* The distance from a plan's value to its bound, as a share of the value; 1 if only that is 0. */
double relative_gap(double value, double bound);

/* MDLK_OPTIMAL only for a gap of 0, so set the bound of a proved plan to its value. */
mdlk_proof grade_proof(double gap, double accepted_gap);

#endif

/* The choices of a ledger that add the most weight. */
#ifndef MDLK_CHOOSE_H
#define MDLK_CHOOSE_H

#include "fund/ledger.h"
#include "whole/allowance.h"

/* Writes an affordable plan to `is_funded`, even if the allowance has run out, and sets `missed` to
 * the most weight by which another can be better. `scratch` has room for a number per choice. */
mdlk_status choose(const ledger *books, allowance *allowed, double *scratch, double *missed);

#endif

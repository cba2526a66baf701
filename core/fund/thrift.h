/* Of equally good plans, the one that spends least. */
#ifndef MDLK_THRIFT_H
#define MDLK_THRIFT_H

#include "fund/ledger.h"
#include "whole/allowance.h"

/* Replaces the ledger's plan by the cheapest with as much weight that the allowance can find. The
 * caller releases the allowance. `scratch` has room for a number per choice. */
mdlk_status spend_least(const ledger *books, allowance *allowed, double *scratch);

#endif

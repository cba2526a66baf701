/* Settling a node that has few choices left by trying them, pruned by its reduced costs. One try
 * costs a small part of what one pivot does. */
#ifndef MDLK_ENUMERATION_H
#define MDLK_ENUMERATION_H

#include "select/relax/relaxation.h"
#include "select/search/incumbent.h"

/* If the narrowed relaxation leaves few enough choices, offers all its plans of interest, so
 * that none is left. `x` is scratch, one per item. */
outcome enumerate_plans(relaxation *relaxed, incumbent *best, int32_t *x);

#endif

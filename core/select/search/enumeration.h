/* Settling a node that has few choices left by trying them, pruned by its reduced costs. One try
 * costs a small part of what one pivot does. */
#ifndef MDLK_ENUMERATION_H
#define MDLK_ENUMERATION_H

#include "select/relax/relaxation.h"
#include "select/search/incumbent.h"

/* What one enumeration leaves to the next. */
typedef struct enumerator {
    struct row_side *sides;
    struct side_term *terms;
    double most_combinations; /* it falls if one takes too long, and rises while they are quick */
} enumerator;

enumerator enumerator_start(void);
void enumerator_release(enumerator *kept, allowance *allowed);

/* If the narrowed relaxation leaves few enough choices, offers all its plans of interest, so that
 * none is left. It stays open if that takes too long. `x` is scratch, one per item. */
outcome enumerate_plans(enumerator *kept, relaxation *relaxed, incumbent *best, int32_t *x);

#endif

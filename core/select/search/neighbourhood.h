/* The core of a problem: the few choices that its linear solution is least sure of. A good plan,
 * and mostly the best, differs from that solution only there. */
#ifndef MDLK_NEIGHBOURHOOD_H
#define MDLK_NEIGHBOURHOOD_H

#include "select/relax/relaxation.h"
#include "select/search/incumbent.h"

/* The solved relaxation with all nonbasic variables fixed but `size` of the least reduced cost, and
 * those that the best plan moves. `core` is NULL unless this returns STILL_OPEN. */
outcome core_of(relaxation *relaxed, const incumbent *best, uint32_t size, relaxation **core);

#endif

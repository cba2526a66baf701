/* Small parts of a problem in which better plans are likely. The variables of the least reduced
 * cost stay free, with some chance in that, so that each part is a new one. */
#ifndef MDLK_NEIGHBOURHOOD_H
#define MDLK_NEIGHBOURHOOD_H

#include "select/relax/relaxation.h"
#include "select/search/incumbent.h"

typedef enum centre {
    /* The others are fixed as the linear solution has them, if the best plan agrees. */
    AROUND_RELAXATION,
    /* They are fixed as the best plan has them. The free ones come from a few rows, which are
     * easier to fill than all at once. */
    AROUND_PLAN,
    /* The same, but basic items are fixed too. That is needed where cuts or ties leave many. */
    WITHIN_PLAN,
    CENTRES
} centre;

typedef struct neighbourhood {
    centre kind;
    uint32_t size; /* how many of those that could be fixed stay free */
    uint64_t seed;
} neighbourhood;

/* Of a solved relaxation. `part` is NULL unless this returns STILL_OPEN. */
outcome neighbourhood_of(relaxation *relaxed, const incumbent *best, neighbourhood *wanted,
                         relaxation **part);

#endif

/* Small parts of a problem in which good plans are likely. */
#ifndef MDLK_NEIGHBOURHOOD_H
#define MDLK_NEIGHBOURHOOD_H

#include "select/relax/relaxation.h"
#include "select/search/incumbent.h"

typedef struct neighbourhood {
    /* The core: of the nonbasic variables that the best plan does not move, only so many of the
     * least reduced cost stay free. A good plan mostly differs from the linear solution there. */
    uint32_t core_size;
    double held_share; /* of the items that the best plan takes: they stay as they are */
    uint64_t *seed;    /* to choose those */
} neighbourhood;

/* Of a solved relaxation. `part` is NULL unless this returns STILL_OPEN. */
outcome neighbourhood_of(relaxation *relaxed, const incumbent *best, neighbourhood wanted,
                         relaxation **part);

#endif

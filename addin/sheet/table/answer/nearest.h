/* With no plan: how far each clashing rule must be loosened for there to be one. */
#ifndef TABLE_NEAREST_H
#define TABLE_NEAREST_H

#include "table/answer/clash.h"
#include "table/answer/solution.h"

enum {
    MOST_LOOSENED = 16 /* limits that are tried */
};

typedef struct nearest_limit {
    limit_place place;
    double limit; /* as it would be typed */
} nearest_limit;

/* Only those for which that alone is found to be enough. */
typedef struct nearest_limits {
    size_t count;
    nearest_limit limits[MOST_LOOSENED];
    bool is_in_doubt; /* for one of them, a nearer limit may do too */
} nearest_limits;

mdlk_status find_nearest_limits(solution *best, const clash *found, nearest_limits *nearest);

#endif

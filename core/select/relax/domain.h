/* The bounds at one node of the search, what they imply, and the way back. All of it is exact. */
#ifndef MDLK_DOMAIN_H
#define MDLK_DOMAIN_H

#include "select/model/outcome.h"
#include "select/model/program.h"

typedef struct bound_change {
    uint32_t variable;
    int64_t lower; /* as they were before */
    int64_t upper;
} bound_change;

typedef struct activity {
    int64_t least; /* of the totals that the items' bounds allow */
    int64_t most;
    int64_t at_lower; /* the total with every item at its lower bound */
    int64_t widest;   /* no one item moves the total by more */
    int64_t reach;    /* the same within the present bounds, as far as that is known */
    bool is_waiting;
} activity;

typedef struct domain {
    const program *ip;
    allowance *allowed;
    int64_t *lower; /* per variable */
    int64_t *upper;
    uint32_t free_items;
    int64_t cost_at_lower;
    activity *activities; /* per row */
    uint32_t *waiting;    /* the rows that may tighten a bound */
    uint32_t waiting_count;
    bound_change *trail;
    size_t trail_length;
    size_t trail_room;
} domain;

/* With the program's own bounds, not yet propagated. */
void domain_start(domain *bounds, const program *ip, arena *memory);
void domain_release(domain *bounds);

static inline bool is_free(const domain *bounds, uint32_t variable) {
    return bounds->lower[variable] < bounds->upper[variable];
}

outcome domain_restrict(domain *bounds, uint32_t variable, int64_t lower, int64_t upper);
outcome domain_propagate(domain *bounds);

/* Goes back to when the trail had that length. */
void domain_undo(domain *bounds, size_t trail_length);

#endif

/* Costs and weights as whole numbers.
 *
 * Decimals are scaled exactly. Other numbers are scaled by a power of two, costs rounded down and
 * weights up, so a bound in units is a bound in truth; a plan in units must be checked. */
#ifndef MDLK_UNITS_H
#define MDLK_UNITS_H

#include "common/problem.h"
#include "whole/scale.h"

typedef struct units {
    scaling cost;
    scaling weight;
    bool exact_targets;
    size_t open_count;
    double *useful;   /* per division: more weight than this in one item is of no use */
    int64_t *minimum; /* per division: what the open items must deliver */
    int64_t target;
} units;

/* For a problem with bounds of 0 or 1, whose open items have a weight and are no savings.
 * False if out of memory. Release the units either way. */
bool units_choose(const mdlk_problem *problem, bool exact_targets, units *scale);
void units_release(units *scale);

static inline bool covers_alone(const units *scale, size_t division, double weight) {
    return weight >= scale->useful[division];
}

static inline int64_t cost_in_units(const units *scale, double cost) {
    return units_down(scale->cost, scaled_down(scale->cost, cost));
}

static inline int64_t weight_in_units(const units *scale, size_t division, double weight) {
    if (!covers_alone(scale, division, weight))
        return units_down(scale->weight, scaled_up(scale->weight, weight));
    return scale->minimum[division] > scale->target ? scale->minimum[division] : scale->target;
}

/* A cost that is at most what so many units are worth. */
double cost_from_units(const units *scale, int64_t cost);

#endif

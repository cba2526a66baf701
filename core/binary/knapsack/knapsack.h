/* One knapsack in whole numbers: choose at most one option from each group, so that their weights
 * reach `need`. An item is a group of one option; a division's plans are a group of many.
 *
 * Weights, and the sizes of costs, must each add up to less than 2^62. */
#ifndef MDLK_KNAPSACK_H
#define MDLK_KNAPSACK_H

#include "whole/allowance.h"

#include <math.h>

#define NO_COST (INT64_C(1) << 62)

typedef struct option {
    int64_t weight;
    int64_t cost;
    int64_t pieces; /* how many of the planner's items it stands for */
} option;

static inline option option_less(option from, option part) {
    return (option){from.weight - part.weight, from.cost - part.cost, from.pieces - part.pieces};
}

typedef struct knapsack {
    const option *options; /* within a group, of rising weight above 0 */
    size_t group_count;
    const uint32_t *start; /* of each group's options, and their end; NULL if each has one */
    int64_t need;
} knapsack;

static inline size_t first_option(const knapsack *sack, size_t group) {
    return sack->start ? sack->start[group] : group;
}

static inline uint32_t option_count(const knapsack *sack, size_t group) {
    return sack->start ? sack->start[group + 1] - sack->start[group] : 1;
}

/* A choice is 0 for none of the group's options, or counts them from 1. */
static inline option chosen(const knapsack *sack, size_t group, uint32_t choice) {
    return choice ? sack->options[first_option(sack, group) + choice - 1] : (option){0};
}

/* cost - price * weight, less all that rounding could have added to it. */
static inline double priced_below(double cost, double weight, double price) {
    const double worth = price * weight;
    const double priced = cost - worth;
    return priced - 0x1p-52 * (fabs(cost) + fabs(worth) + fabs(priced));
}

/* The least whole cost that is not below `bound`. */
static inline int64_t whole_bound(double bound) {
    if (!(bound > -(double)NO_COST))
        return -NO_COST;
    return bound < (double)NO_COST ? (int64_t)ceil(bound) : NO_COST;
}

/* The solver's memory, kept from one knapsack to the next. */
typedef struct packer packer;
packer *packer_new(allowance *allowed);

/* Groups are tried nearest to the critical ratio first, which prunes best. Where weights differ by
 * orders of magnitude it can pay to try the heavy ones first, and leave the light to fill gaps. */
void packer_set_order(packer *solver, bool heavy_first);

typedef struct packing_goal {
    int64_t ceiling; /* only a cheaper packing is of use */
    int64_t floor;   /* a packing that costs this is good enough */
    int64_t grain;   /* the least saving worth looking for */
    size_t width;    /* the most states to keep; with more, the search is not exact */
} packing_goal;

typedef struct packing {
    const uint32_t *choice; /* per group, until the next call; NULL if none beats the ceiling */
    int64_t cost;           /* at most the ceiling */
    int64_t bound;          /* no packing costs less */
} packing;

/* The cheapest packing, or the best found within the width and the allowance. */
packing pack_cheapest(packer *solver, const knapsack *sack, packing_goal goal);

typedef struct listing_goal {
    double credit; /* a packing's value is its cost less this for each unit of weight */
    double limit;  /* on the value */
    size_t width;
    size_t length; /* the most packings to list */
} listing_goal;

typedef struct listing {
    size_t count;
    double missed; /* no packing left out for lack of room has a lower value; or INFINITY */
} listing;

/* Every packing within the limit that no other matches in both weight and cost. None if the
 * allowance runs out. Until the next call they can be read: by index from the lightest, or by
 * weight. */
listing list_packings(packer *solver, const knapsack *sack, listing_goal goal);
option listed_total(packer *solver, size_t index);
const uint32_t *listed_choice(packer *solver, int64_t weight);

/* A bound on the cost of packings of at least `pieces`. It stops rising at `enough`. */
int64_t bound_with_pieces(packer *solver, const knapsack *sack, int64_t pieces, int64_t enough);

#endif

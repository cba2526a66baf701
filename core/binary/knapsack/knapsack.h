/* One knapsack in whole numbers: choose at most one option from each group, so that their weights
 * reach `need`. An item is a group of one option; a division's plans are a group of many.
 *
 * Weights, and the sizes of costs, must each add up to less than 2^62. */
#ifndef MDLK_KNAPSACK_H
#define MDLK_KNAPSACK_H

#include <math.h>
#include <stddef.h>
#include <stdint.h>

#define NO_COST (INT64_C(1) << 62)

typedef struct option {
    int64_t weight;
    int64_t cost;
    int64_t pieces; /* how many of the planner's items it stands for */
} option;

static inline option option_plus(option first, option second) {
    return (option){first.weight + second.weight, first.cost + second.cost,
                    first.pieces + second.pieces};
}

static inline option option_times(option each, int64_t times) {
    return (option){each.weight * times, each.cost * times, each.pieces * times};
}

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

static inline option total_of(const knapsack *sack, const uint32_t *choice) {
    option total = {0};
    for (size_t group = 0; group < sack->group_count; group++)
        total = option_plus(total, chosen(sack, group, choice[group]));
    return total;
}

/* cost - multiplier * weight, less all that rounding could have added to it. */
static inline double reduced_cost(int64_t cost, int64_t weight, double multiplier) {
    const double priced = multiplier * (double)weight;
    const double reduced = (double)cost - priced;
    return reduced - 0x1p-52 * (fabs((double)cost) + fabs(priced) + fabs(reduced));
}

static inline int64_t lesser(int64_t first, int64_t second) {
    return first < second ? first : second;
}

static inline int64_t greater(int64_t first, int64_t second) {
    return first > second ? first : second;
}

/* The least whole cost that is not below `bound`. */
static inline int64_t whole_bound(double bound) {
    if (!(bound > -(double)NO_COST))
        return -NO_COST;
    return bound < (double)NO_COST ? (int64_t)ceil(bound) : NO_COST;
}

#endif

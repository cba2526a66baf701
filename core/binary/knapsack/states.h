/* Lists of partial packings, heaviest first, in which each is cheaper than the one before. */
#ifndef MDLK_STATES_H
#define MDLK_STATES_H

#include "whole/allowance.h"

/* Weight and cost count from the base packing. A move from it has the same form. */
typedef struct state {
    int64_t weight;
    int64_t cost;
    uint64_t path; /* the choices that led here: see trail.h */
} state;

typedef struct state_list {
    state *states;
    size_t count;
} state_list;

/* What the groups still to come can do for a state. Excess is cost above `price` times weight. */
typedef struct outlook {
    int64_t need;
    int64_t most_gain; /* of weight */
    double price;
    double offset;
    double gain_slope;   /* the least excess per unit of weight gained */
    double shed_slope;   /* and per unit shed */
    double waste_slope;  /* per unit of surplus that cannot be shed, */
    double waste_relief; /* less this for the part that can */
    double least_excess; /* of any further move, if one is required */
    double limit;        /* states whose promise is above this are dropped */
} outlook;

/* A lower bound on the value of any packing that the state can still become. */
static inline double promise(const outlook *ahead, int64_t weight, int64_t cost) {
    const double lack = (double)(ahead->need - weight);
    const double gaining = ahead->gain_slope * lack;
    const double shedding = -ahead->shed_slope * lack;
    const double wasting = -ahead->waste_slope * lack - ahead->waste_relief;
    const double moving = gaining > shedding ? gaining : shedding;
    const double staying = wasting > ahead->least_excess ? wasting : ahead->least_excess;
    return (double)cost + ahead->price * lack + ahead->offset +
           (moving > staying ? moving : staying);
}

/* How many states weigh at least `weight`. The last of them is the cheapest. */
size_t count_reaching(state_list list, int64_t weight);

typedef struct merge_tally {
    size_t fresh; /* states that came from `moved` and were kept */
    size_t
        surprises; /* changes in how the lists interleave, which is what costs a processor time */
} merge_tally;

/* Writes the promising, undominated states among `kept` and `moved` + `move` to `merged`, which
 * has room for both. */
merge_tally merge_states(state_list kept, state_list moved, state move, const outlook *ahead,
                         state_list *merged);

/* Cuts a list that is longer than `width` to its most promising states. Returns the least promise
 * of those dropped. */
double trim_states(state_list *list, size_t width, const outlook *ahead);

#endif

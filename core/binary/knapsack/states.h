/* Lists of partial packings, heaviest first, in which each is cheaper than the one before. */
#ifndef MDLK_STATES_H
#define MDLK_STATES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Weight and cost count from the break solution. A move from it has the same form. */
typedef struct state {
    int64_t weight;
    int64_t cost;
    uint64_t path; /* the choices that led here: see trail.h */
} state;

typedef struct state_list {
    state *states;
    size_t count;
} state_list;

/* What the groups still to come can do for a state. */
typedef struct bound_terms {
    int64_t need;
    int64_t most_gain; /* of weight */
    double multiplier;
    double offset;
    double gain_slope;    /* the least reduced cost per unit of weight gained */
    double shed_slope;    /* and per unit shed */
    double waste_slope;   /* per unit of surplus that cannot be shed, */
    double waste_relief;  /* less this for the part that can */
    double least_reduced; /* of any further move, if one is required */
    double cutoff;        /* states whose bound is above this are dropped */
} bound_terms;

/* A lower bound on the value of any packing that the state can still become. */
static inline double state_bound(const bound_terms *terms, int64_t weight, int64_t cost) {
    const double lack = (double)(terms->need - weight);
    const double gaining = terms->gain_slope * lack;
    const double shedding = -terms->shed_slope * lack;
    const double wasting = -terms->waste_slope * lack - terms->waste_relief;
    const double moving = gaining > shedding ? gaining : shedding;
    const double staying = wasting > terms->least_reduced ? wasting : terms->least_reduced;
    return (double)cost + terms->multiplier * lack + terms->offset +
           (moving > staying ? moving : staying);
}

/* How many states weigh at least `weight`. The last of them is the cheapest. */
size_t count_reaching(state_list list, int64_t weight);

typedef struct merge_tally {
    size_t fresh;     /* states that came from `moved` and were kept */
    size_t surprises; /* changes in how the lists interleave, which cost a processor time */
} merge_tally;

/* Writes the undominated states within the cutoff among `kept` and `moved` + `move` to `merged`,
 * which has room for both. */
merge_tally merge_states(state_list kept, state_list moved, state move, const bound_terms *terms,
                         state_list *merged);

/* Cuts a list that is longer than `width` to the states with the lowest bounds. Returns the least
 * bound of those dropped. */
double trim_states(state_list *list, size_t width, const bound_terms *terms);

#endif

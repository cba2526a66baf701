/* The break solution is the whole part of the relaxation, from which a search starts and counts its
 * weights and costs. Any other choice in a group is a move, whose reduced cost is never negative.
 *
 * A packing's value is its cost less a credit for each unit of weight. That is the root bound, plus
 * the reduced costs of its moves, plus the multiplier less the credit for each unit of surplus. */
#ifndef MDLK_BREAK_SOLUTION_H
#define MDLK_BREAK_SOLUTION_H

#include "binary/knapsack/relax.h"
#include "binary/knapsack/states.h"

/* Covers the rounding in a handful of operations on terms of a given size. */
#define ROUNDING 0x1p-50

typedef struct break_solution {
    knapsack sack;
    linear_packing relaxed;
    uint32_t *choice; /* per group */
    option total;
    int64_t need; /* what it lacks */
    double credit;
    double rounding_slack; /* the most by which rounding lets all reduced costs be below 0 */
} break_solution;

/* `base` is zeroed, or holds an earlier one whose memory is used again. */
bool find_break_solution(break_solution *base, relaxer *memory, const knapsack *sack,
                         double credit);

static inline state move_to(const break_solution *base, size_t group, uint32_t choice) {
    const option from = chosen(&base->sack, group, base->choice[group]);
    const option to = chosen(&base->sack, group, choice);
    return (state){to.weight - from.weight, to.cost - from.cost, choice ^ base->choice[group]};
}

/* The one move of a group that has one option, without a branch. */
static inline state only_move(const break_solution *base, size_t group) {
    const option own = base->sack.options[first_option(&base->sack, group)];
    const int64_t sign = 1 - 2 * (int64_t)base->choice[group];
    return (state){sign * own.weight, sign * own.cost, 1};
}

static inline double reduced_cost_of(const break_solution *base, state move) {
    return reduced_cost(move.cost, move.weight, base->relaxed.multiplier);
}

/* The relaxation's bound on the value. */
static inline double root_bound(const break_solution *base) {
    const double owed = (base->relaxed.multiplier - base->credit) * (double)base->need;
    return owed - base->rounding_slack - ROUNDING * (fabs(owed) + base->rounding_slack);
}

/* No packing whose value is within the cutoff holds a move of a greater reduced cost. */
static inline double most_reduced_cost(const break_solution *base, double cutoff) {
    const double root = root_bound(base);
    return cutoff - root + ROUNDING * (fabs(cutoff) + fabs(root));
}

/* The most that a state's cost and the price of what it lacks come to, which limits the rounding in
 * its bound: in a list that is not empty, and in all that a group's moves make of it. */
double size_of_list(const break_solution *base, state_list list);
double size_after(const break_solution *base, state_list list, size_t group);

#endif

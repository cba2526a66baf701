/* The parts of a dynamic programme, whose memory is kept from one knapsack to the next. Only its
 * two drivers, cheapest.c and listing.c, look inside. */
#ifndef MDLK_SOLVER_H
#define MDLK_SOLVER_H

#include "binary/knapsack/beam.h"
#include "binary/knapsack/order.h"

typedef struct strategy {
    size_t beam_width; /* with more states than this, a search is not exact */
    order_rule rule;
} strategy;

typedef struct knapsack_solver {
    relaxer relaxed;
    break_solution base;
    ordering order;
    beam search;
    uint32_t *choice; /* per group: the packing that was last read */
} knapsack_solver;

knapsack_solver solver_on(allowance *allowed);

/* Finds the break solution, and leaves it as the beam's only state. */
bool solver_restart(knapsack_solver *solver, const knapsack *sack, double credit, size_t width);

/* Sets solver->choice to that of a state. */
uint32_t *read_packing(knapsack_solver *solver, footprint from);

#endif

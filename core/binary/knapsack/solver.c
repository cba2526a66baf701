#include "binary/knapsack/solver.h"

#include <string.h>

knapsack_solver solver_on(allowance *allowed) {
    return (knapsack_solver){.relaxed.allowed = allowed,
                             .order.allowed = allowed,
                             .search = {.allowed = allowed, .history.allowed = allowed}};
}

bool solver_restart(knapsack_solver *solver, const knapsack *sack, double credit, size_t width) {
    return find_break_solution(&solver->base, &solver->relaxed, sack, credit) &&
           ALLOT(solver->search.allowed, solver->choice, sack->group_count) &&
           beam_restart(&solver->search, width);
}

uint32_t *read_packing(knapsack_solver *solver, footprint from) {
    const break_solution *base = &solver->base;
    memcpy(solver->choice, base->choice, base->sack.group_count * sizeof *solver->choice);
    trail_follow(&solver->search.history, from, solver->choice);
    return solver->choice;
}

/* Ways to end a sweep early. None helps always, so each is tried when the sweep is about to have
 * cost as much as it does. */
#include "binary/knapsack/packer.h"

enum {
    SINGLE_MOVES_STEPS = 100,
    COUNTING_STEPS = 500
}; /* per option */

#define NEVER INT64_MAX

static void raise_floor(packer *solver, int64_t bound) {
    if (bound > solver->floor)
        solver->floor = bound;
}

/* Any packing has at most the relaxation's whole pieces, or at least one more. */
static int64_t bound_by_counting(packer *solver) {
    const int64_t base_cost = solver->base_total.cost;
    const double pieces = floor(solver->pieces);
    int64_t bound = base_cost + solver->best.cost;
    for (int side = -1; side <= 1 && bound > base_cost + solver->floor; side += 2) {
        const int64_t of_side =
            bound_by_pieces(&solver->relaxed, &solver->sack, pieces + (side > 0), side, bound);
        bound = of_side < bound ? of_side : bound;
    }
    return bound - base_cost;
}

schedule schedule_shortcuts(const packer *solver) {
    const int64_t options = (int64_t)first_option(&solver->sack, solver->sack.group_count);
    return (schedule){.start = solver->allowed->steps,
                      .single_moves = (int64_t)solver->turn_count * SINGLE_MOVES_STEPS,
                      .counting = options * COUNTING_STEPS};
}

void take_shortcuts(packer *solver, schedule *due, size_t next_turn, int64_t its_steps) {
    const int64_t spent = due->start - solver->allowed->steps + its_steps;
    if (spent > due->single_moves) {
        try_single_moves(solver, next_turn);
        due->single_moves = 2 * (due->start - solver->allowed->steps);
        if (is_settled(solver))
            return;
    }
    if (spent > due->counting) {
        raise_floor(solver, bound_by_counting(solver));
        due->counting = NEVER;
        due->residues = plan_residues(solver);
    }
    if (due->residues.modulus && spent > due->residues.steps) {
        raise_floor(solver, bound_by_residues(solver, due->residues.modulus));
        due->residues.modulus = 0;
    }
}

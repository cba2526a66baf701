/* Where many items share the critical ratio, their moves have no excess and nothing prunes them. If
 * their weights have a common divisor, though, only the other moves can change the remainder of the
 * weight. The cheapest way to a good remainder is a bound (Gomory's group relaxation). */
#include "binary/knapsack/packer.h"
#include "whole/scale.h"

#include <string.h>

enum {
    LARGEST_MODULUS = 1 << 18,
    STEPS_PER_ENTRY = 1
};

static bool is_tie(const packer *solver, state move) {
    return excess_of(solver, move) <= TOLERANCE * fabs((double)move.cost);
}

static size_t remainder_of(int64_t weight, int64_t modulus) {
    return (size_t)((weight % modulus + modulus) % modulus);
}

residue_plan plan_residues(const packer *solver) {
    int64_t modulus = 0;
    int64_t moves = 0;
    for (size_t index = 0; index < solver->turn_count && modulus != 1; index++) {
        const size_t group = solver->agenda[index].group;
        for (uint32_t choice = 0; choice <= option_count(&solver->sack, group); choice++) {
            const state move = move_to(solver, group, choice);
            if (is_tie(solver, move))
                modulus = common_divisor(modulus, move.weight < 0 ? -move.weight : move.weight);
            else
                moves++;
        }
    }
    if (modulus < 2 || modulus > LARGEST_MODULUS)
        return (residue_plan){0};
    return (residue_plan){modulus, 2 * moves * modulus * STEPS_PER_ENTRY};
}

static void lower_to(double *restrict to, const double *restrict from, size_t count,
                     double excess) {
    for (size_t i = 0; i < count; i++)
        to[i] = from[i] + excess < to[i] ? from[i] + excess : to[i];
}

/* `least[r]` is the least excess that changes the weight by r; `before` is scratch. */
static void add_group(packer *solver, size_t group, int64_t modulus, double *least,
                      double *before) {
    const size_t size = (size_t)modulus;
    const double most_excess = excess_allowed(solver);
    bool is_copied = false;
    for (uint32_t choice = 0; choice <= option_count(&solver->sack, group); choice++) {
        const state move = move_to(solver, group, choice);
        const size_t shift = remainder_of(move.weight, modulus);
        const double excess = fmax(excess_of(solver, move), 0);
        if (shift == 0 || excess > most_excess ||
            !spend(solver->allowed, 2 * size, STEPS_PER_ENTRY))
            continue;
        if (!is_copied)
            memcpy(before, least, size * sizeof *least);
        is_copied = true;
        lower_to(least + shift, before, size - shift, excess);
        lower_to(least, before + size - shift, shift, excess);
    }
}

int64_t bound_by_residues(packer *solver, int64_t modulus) {
    const size_t size = (size_t)modulus;
    if (modulus < 2 || !ALLOT(solver->allowed, solver->residues, 2 * size))
        return -NO_COST;
    double *least = solver->residues;
    for (size_t remainder = 0; remainder < size; remainder++)
        least[remainder] = remainder ? INFINITY : 0;
    for (size_t index = 0; index < solver->turn_count; index++)
        add_group(solver, solver->agenda[index].group, modulus, least, least + size);
    if (has_run_out(solver->allowed))
        return -NO_COST;

    double extra = INFINITY;
    for (size_t remainder = 0; remainder < size; remainder++) {
        const size_t surplus = remainder_of((int64_t)remainder - solver->need, modulus);
        extra = fmin(extra, least[remainder] + solver->price * (double)surplus);
    }
    const double root = root_promise(solver);
    const int64_t bound = whole_bound(root + extra - 0x1p-30 * fabs(extra) - 0x1p-50 * fabs(root));
    /* Moves that cannot beat the record by the grain were left out. */
    const int64_t searched = provable_bound(solver);
    return bound < searched ? bound : searched;
}

#include "binary/knapsack/residues.h"

#include "whole/scale.h"

#include <string.h>

enum {
    LARGEST_MODULUS = 1 << 18,
    STEPS_PER_ENTRY = 1
};

static bool is_tie(const break_solution *base, state move) {
    return reduced_cost_of(base, move) <= TOLERANCE * fabs((double)move.cost);
}

static size_t remainder_of(int64_t weight, int64_t modulus) {
    return (size_t)((weight % modulus + modulus) % modulus);
}

residue_plan plan_residues(const break_solution *base, const ordering *order) {
    int64_t modulus = 0;
    int64_t moves = 0;
    for (size_t index = 0; index < order->count && modulus != 1; index++) {
        const size_t group = order->stages[index].group;
        for (uint32_t choice = 0; choice <= option_count(&base->sack, group); choice++) {
            const state move = move_to(base, group, choice);
            if (is_tie(base, move))
                modulus = common_divisor(modulus, move.weight);
            else
                moves++;
        }
    }
    if (modulus < 2 || modulus > LARGEST_MODULUS)
        return (residue_plan){0};
    return (residue_plan){modulus, 2 * moves * modulus * STEPS_PER_ENTRY};
}

static void lower_to(double *restrict to, const double *restrict from, size_t count, double added) {
    for (size_t i = 0; i < count; i++)
        to[i] = from[i] + added < to[i] ? from[i] + added : to[i];
}

/* `least[r]` is the least reduced cost that changes the weight by r. As much scratch follows it. */
static void add_group(double *least, int64_t modulus, const break_solution *base, size_t group,
                      double most_reduced, allowance *allowed) {
    const size_t size = (size_t)modulus;
    double *before = least + size;
    bool is_copied = false;
    for (uint32_t choice = 0; choice <= option_count(&base->sack, group); choice++) {
        const state move = move_to(base, group, choice);
        const size_t shift = remainder_of(move.weight, modulus);
        const double reduced = fmax(reduced_cost_of(base, move), 0);
        if (shift == 0 || reduced > most_reduced || !spend(allowed, 2 * size, STEPS_PER_ENTRY))
            continue;
        if (!is_copied)
            memcpy(before, least, size * sizeof *least);
        is_copied = true;
        lower_to(least + shift, before, size - shift, reduced);
        lower_to(least, before + size - shift, shift, reduced);
    }
}

int64_t residue_bound(const break_solution *base, const ordering *order, int64_t modulus,
                      double cutoff) {
    allowance *allowed = order->allowed;
    const size_t size = (size_t)modulus;
    double *least = NULL;
    if (modulus < 2 || !ALLOT(allowed, least, 2 * size))
        return -NO_COST;
    for (size_t remainder = 0; remainder < size; remainder++)
        least[remainder] = remainder ? INFINITY : 0;
    const double most_reduced = most_reduced_cost(base, cutoff);
    for (size_t index = 0; index < order->count; index++)
        add_group(least, modulus, base, order->stages[index].group, most_reduced, allowed);

    double extra = INFINITY;
    for (size_t remainder = 0; remainder < size; remainder++) {
        const size_t surplus = remainder_of((int64_t)remainder - base->need, modulus);
        extra = fmin(extra, least[remainder] + base->relaxed.multiplier * (double)surplus);
    }
    give_back(allowed, least);
    const double root = root_bound(base);
    return has_run_out(allowed)
               ? -NO_COST
               : whole_bound(root + extra - 0x1p-30 * fabs(extra) - 0x1p-50 * fabs(root));
}

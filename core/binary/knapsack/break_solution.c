#include "binary/knapsack/break_solution.h"

#include <string.h>

enum {
    STEPS_PER_GROUP = 3,
    STEPS_PER_CALL = 150
};

static double least_reduced_cost(const break_solution *base, size_t group) {
    if (option_count(&base->sack, group) == 1)
        return reduced_cost_of(base, only_move(base, group));
    double least = 0;
    for (uint32_t choice = 0; choice <= option_count(&base->sack, group); choice++) {
        const double reduced = reduced_cost_of(base, move_to(base, group, choice));
        least = reduced < least ? reduced : least;
    }
    return least;
}

static double measure_slack(const break_solution *base) {
    double slack = 0;
    for (size_t group = 0; group < base->sack.group_count; group++) {
        const double least = least_reduced_cost(base, group);
        slack -= least < 0 ? least : 0;
    }
    return slack * (1 + 0x1p-20);
}

bool find_break_solution(break_solution *base, relaxer *memory, const knapsack *sack,
                         double credit) {
    allowance *allowed = memory->allowed;
    if (!spend(allowed, sack->group_count, STEPS_PER_GROUP) || !spend(allowed, 1, STEPS_PER_CALL) ||
        !relax(memory, sack, credit, 0, &base->relaxed) ||
        !ALLOT(allowed, base->choice, sack->group_count))
        return false;
    memcpy(base->choice, memory->choice, sack->group_count * sizeof *base->choice);
    base->sack = *sack;
    base->total = base->relaxed.total;
    base->need = sack->need - base->total.weight;
    base->credit = credit;
    base->rounding_slack = measure_slack(base);
    return true;
}

static double size_of(const break_solution *base, int64_t weight, int64_t cost) {
    return fabs((double)cost) + base->relaxed.multiplier * fabs((double)weight);
}

double size_of_list(const break_solution *base, state_list list) {
    const state heaviest = list.states[0];
    const state lightest = list.states[list.count - 1];
    return size_of(base, base->need - heaviest.weight, heaviest.cost) +
           size_of(base, base->need - lightest.weight, lightest.cost);
}

double size_after(const break_solution *base, state_list list, size_t group) {
    double largest_move = 0;
    for (uint32_t choice = 0; choice <= option_count(&base->sack, group); choice++) {
        const state move = move_to(base, group, choice);
        const double size = size_of(base, move.weight, move.cost);
        largest_move = size > largest_move ? size : largest_move;
    }
    return size_of_list(base, list) + largest_move;
}

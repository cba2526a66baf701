#include "select/search/totals_list.h"

enum {
    STEPS_PER_STATE = 5,
    STEPS_PER_MOVE = 40
};

/* Counts a move among those still to come, or with a `sign` of -1 no longer. */
static void expect_move(move_limits *limits, const item_move *move, int64_t sign) {
    *(move->total > 0 ? &limits->lower : &limits->upper) -= sign * move->total;
    limits->cost -= sign * smaller(move->cost, 0);
}

static bool is_within(const move_limits *limits, const total_state *state) {
    return limits->lower <= state->total && state->total <= limits->upper &&
           state->cost <= limits->cost && state->penalty <= limits->penalty;
}

/* Merges the states with those that the move makes of them, into `merged`. Returns their count. */
static size_t merge_move(totals_list *list, const item_move *moves, uint32_t index,
                         const move_limits *limits, total_state *merged) {
    const item_move move = moves[index];
    const total_state *without = list->states;
    const total_state *end = without + list->count;
    total_state *next = merged;
    for (const total_state *from = list->states; from < end; from++) {
        const total_state with = {from->total + move.total, from->cost + move.cost,
                                  from->penalty + move.penalty, list->step_count};
        if (!is_within(limits, &with))
            continue;
        for (; without < end && without->total < with.total; without++) {
            *next = *without;
            next += is_within(limits, without);
        }
        const bool is_known = without < end && without->total == with.total;
        if (is_known && without->cost <= with.cost)
            continue;
        without += is_known;
        list->steps[list->step_count++] = (move_step){from->last_step, index};
        *next++ = with;
    }
    for (; without < end; without++) {
        *next = *without;
        next += is_within(limits, without);
    }
    return (size_t)(next - merged);
}

totals_list list_totals(const item_move *moves, uint32_t count, uint32_t half, move_limits limits,
                        allowance *allowed) {
    totals_list list = {0};
    total_state *spare = NULL;
    if (!spend(allowed, count, STEPS_PER_MOVE) || !ALLOT(allowed, list.states, 1))
        return list;
    list.states[list.count++] = (total_state){.last_step = NO_INDEX};
    for (uint32_t index = 0; index < count; index++)
        if (moves[index].penalty <= limits.penalty)
            expect_move(&limits, &moves[index], 1);
    for (uint32_t index = half; index < count; index += 2) {
        if (moves[index].penalty > limits.penalty)
            continue;
        if (!spend(allowed, list.count, STEPS_PER_STATE) ||
            !ALLOT(allowed, spare, 2 * list.count) ||
            !ALLOT(allowed, list.steps, list.step_count + list.count))
            break;
        expect_move(&limits, &moves[index], -1);
        list.count = merge_move(&list, moves, index, &limits, spare);
        total_state *merged = spare;
        spare = list.states;
        list.states = merged;
    }
    give_back(allowed, spare);
    return list;
}

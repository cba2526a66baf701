#include "binary/knapsack/beam.h"

enum {
    STEPS_PER_STATE = 3,
    STEPS_PER_SURPRISE = 12,
    STEPS_PER_MERGE = 60,
    STEPS_PER_TRIM = 400
};

bool beam_restart(beam *search, size_t width) {
    if (!ALLOT(search->allowed, search->list.states, 1))
        return false;
    search->width = width;
    search->list.states[0] = (state){0};
    search->list.count = 1;
    search->dropped_bound = INFINITY;
    search->idle_count = 0;
    trail_restart(&search->history);
    return true;
}

bool is_useful(const beam *search, const break_solution *base, state move, double most_reduced) {
    const bool stays = move.path == 0;
    if (stays || reduced_cost_of(base, move) > most_reduced)
        return false;
    const size_t idle_count = search->idle_count < IDLE_MOVES ? search->idle_count : IDLE_MOVES;
    for (size_t i = 0; i < idle_count; i++)
        if (search->idle[i].weight >= move.weight && search->idle[i].cost <= move.cost)
            return false;
    return true;
}

static void swap_lists(state_list *first, state_list *second) {
    const state_list held = *first;
    *first = *second;
    *second = held;
}

static void trim_list(beam *search, state_list *list, size_t width, const bound_terms *terms) {
    if (list->count <= width)
        return;
    spend(search->allowed, 1, STEPS_PER_TRIM + (int64_t)list->count * STEPS_PER_STATE);
    beam_note_dropped(search, trim_states(list, width, terms));
}

void beam_trim(beam *search, size_t width, const bound_terms *terms) {
    trim_list(search, &search->list, width, terms);
}

/* The states that the move leaves near enough to the need to get there on so much reduced cost. */
static state_list within_window(state_list list, state move, double reduced,
                                const bound_terms *terms) {
    const double roomy = (reduced > 0 ? reduced : 0) * (1 + 0x1p-40);
    const int64_t centre = terms->need - move.weight;
    if (roomy < terms->gain_slope * 0x1p60)
        list.count = count_reaching(list, centre - (int64_t)(roomy / terms->gain_slope) - 1);
    if (roomy < terms->shed_slope * 0x1p60) {
        const size_t heavy =
            count_reaching(list, centre + (int64_t)(roomy / terms->shed_slope) + 2);
        list = (state_list){list.states + heavy, list.count - heavy};
    }
    return list;
}

extension extend_list(beam *search, const break_solution *base, state_list *list, size_t group,
                      unsigned shift, const bound_terms *terms) {
    const double most_reduced = most_reduced_cost(base, terms->cutoff);
    state_list *merged = &search->spare[0];
    state_list *so_far = list;
    size_t fresh = 0;
    for (uint32_t choice = 0; choice <= option_count(&base->sack, group); choice++) {
        state move = move_to(base, group, choice);
        if (!is_useful(search, base, move, most_reduced))
            continue;
        const double reduced = reduced_cost_of(base, move);
        const state_list movable =
            within_window(*list, move, most_reduced - (reduced > 0 ? reduced : 0), terms);
        if (movable.count == 0 && so_far != list)
            continue;
        if (so_far != list)
            trim_list(search, so_far, 2 * search->width, terms);
        const size_t room = so_far->count + movable.count;
        if (!spend(search->allowed, 1, STEPS_PER_MERGE + (int64_t)room * STEPS_PER_STATE) ||
            !ALLOT(search->allowed, merged->states, room))
            return CUT_SHORT;
        move.path <<= shift;
        const merge_tally tally = merge_states(*so_far, movable, move, terms, merged);
        spend(search->allowed, tally.surprises, STEPS_PER_SURPRISE);
        fresh += tally.fresh;
        so_far = merged;
        merged = &search->spare[merged == &search->spare[0]];
    }
    swap_lists(list, so_far);
    return fresh > 0 ? NEW_STATES : NO_NEW_STATE;
}

void beam_advance(beam *search, const break_solution *base, size_t group,
                  const bound_terms *terms) {
    const uint32_t options = option_count(&base->sack, group);
    const unsigned bits = bits_for(options);
    if (!trail_make_room(&search->history, bits, search->list))
        return;
    const extension result =
        extend_list(search, base, &search->list, group, search->history.bits_used, terms);
    if (result == NEW_STATES)
        trail_mark_group(&search->history, group, bits);
    else if (result == NO_NEW_STATE && options == 1)
        search->idle[search->idle_count++ % IDLE_MOVES] = only_move(base, group);
}

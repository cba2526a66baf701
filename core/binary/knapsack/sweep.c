/* Takes the groups in the order of the agenda, and keeps the list of states. */
#include "binary/knapsack/packer.h"

enum {
    STEPS_PER_STATE = 3,
    STEPS_PER_SURPRISE = 12,
    STEPS_PER_MERGE = 60,
    STEPS_PER_TRIM = 400
};

static bool is_useful(const packer *solver, state move, double most_excess) {
    const bool is_base = move.path == 0;
    if (is_base || excess_of(solver, move) > most_excess)
        return false;
    const size_t idle_count = solver->idle_count < IDLE_MOVES ? solver->idle_count : IDLE_MOVES;
    for (size_t i = 0; i < idle_count; i++)
        if (solver->idle[i].weight >= move.weight && solver->idle[i].cost <= move.cost)
            return false;
    return true;
}

static double size_of(const packer *solver, int64_t weight, int64_t cost) {
    return fabs((double)cost) + solver->price * fabs((double)weight);
}

static double size_of_list(const packer *solver, state_list list) {
    const state heaviest = list.states[0];
    const state lightest = list.states[list.count - 1];
    return size_of(solver, solver->need - heaviest.weight, heaviest.cost) +
           size_of(solver, solver->need - lightest.weight, lightest.cost);
}

double size_after(const packer *solver, state_list list, size_t group) {
    double largest_move = 0;
    for (uint32_t choice = 0; choice <= option_count(&solver->sack, group); choice++) {
        const state move = move_to(solver, group, choice);
        largest_move = fmax(largest_move, size_of(solver, move.weight, move.cost));
    }
    return size_of_list(solver, list) + largest_move;
}

static void swap_lists(state_list *first, state_list *second) {
    const state_list held = *first;
    *first = *second;
    *second = held;
}

static void keep_to_width(packer *solver, state_list *list, size_t width, const outlook *ahead) {
    if (list->count <= width)
        return;
    spend(solver->allowed, 1, STEPS_PER_TRIM + (int64_t)list->count * STEPS_PER_STATE);
    solver->missed = fmin(solver->missed, trim_states(list, width, ahead));
}

/* The states that the move leaves near enough to the need to get there on `excess`. */
static state_list within_window(state_list list, state move, double excess, const outlook *ahead) {
    const double roomy = fmax(excess, 0) * (1 + 0x1p-40);
    const int64_t centre = ahead->need - move.weight;
    if (roomy < ahead->gain_slope * 0x1p60)
        list.count = count_reaching(list, centre - (int64_t)(roomy / ahead->gain_slope) - 1);
    if (roomy < ahead->shed_slope * 0x1p60) {
        const size_t heavy =
            count_reaching(list, centre + (int64_t)(roomy / ahead->shed_slope) + 2);
        list = (state_list){list.states + heavy, list.count - heavy};
    }
    return list;
}

bool extend_states(packer *solver, state_list *list, size_t group, unsigned shift,
                   const outlook *ahead) {
    const double most_excess = excess_allowed(solver);
    state_list *merged = &solver->spare[0];
    state_list *so_far = list;
    size_t fresh = 0;
    for (uint32_t choice = 0; choice <= option_count(&solver->sack, group); choice++) {
        state move = move_to(solver, group, choice);
        if (!is_useful(solver, move, most_excess))
            continue;
        const state_list movable =
            within_window(*list, move, most_excess - fmax(excess_of(solver, move), 0), ahead);
        if (movable.count == 0 && so_far != list)
            continue;
        if (so_far != list)
            keep_to_width(solver, so_far, 2 * solver->width, ahead);
        const size_t room = so_far->count + movable.count;
        if (!spend(solver->allowed, 1, STEPS_PER_MERGE + (int64_t)room * STEPS_PER_STATE) ||
            !ALLOT(solver->allowed, merged->states, room))
            return false;
        move.path <<= shift;
        const merge_tally tally = merge_states(*so_far, movable, move, ahead, merged);
        spend(solver->allowed, tally.surprises, STEPS_PER_SURPRISE);
        fresh += tally.fresh;
        so_far = merged;
        merged = &solver->spare[merged == &solver->spare[0]];
    }
    swap_lists(list, so_far);
    return fresh > 0;
}

/* In the search for the cheapest, it tries them on the way. */
static size_t count_useful_moves(packer *solver, size_t group) {
    const double most_excess = excess_allowed(solver);
    size_t useful = 0;
    for (uint32_t choice = 0; choice <= option_count(&solver->sack, group); choice++)
        if (is_useful(solver, move_to(solver, group, choice), most_excess)) {
            useful++;
            if (!solver->is_listing)
                try_choice(solver, group, choice);
        }
    spend(solver->allowed, option_count(&solver->sack, group), IDLE_MOVES);
    return useful;
}

/* Returns the outlook by which the new states were judged. */
static outlook take_turn(packer *solver, size_t index) {
    const size_t group = solver->agenda[index].group;
    const uint32_t options = option_count(&solver->sack, group);
    const unsigned bits = bits_for(options);
    const outlook ahead = outlook_at(solver, index + 1, size_after(solver, solver->states, group));
    if (!trail_make_room(&solver->history, bits, solver->states))
        return ahead;
    if (extend_states(solver, &solver->states, group, solver->history.bits_used, &ahead))
        trail_mark_group(&solver->history, group, bits);
    else if (options == 1)
        solver->idle[solver->idle_count++ % IDLE_MOVES] =
            move_to(solver, group, !solver->base[group]);
    return ahead;
}

void sweep(packer *solver) {
    schedule due = schedule_shortcuts(solver);
    bool may_combine = !solver->is_listing;
    for (size_t index = 0; index < solver->turn_count && solver->states.count > 0; index++) {
        const size_t moves = count_useful_moves(solver, solver->agenda[index].group);
        if (moves > 0 && !solver->is_listing && !is_settled(solver))
            take_shortcuts(solver, &due, index,
                           (int64_t)(2 * moves * solver->states.count) * STEPS_PER_STATE);
        if (is_settled(solver) || has_run_out(solver->allowed))
            return;
        if (moves == 0)
            continue;
        const outlook ahead = take_turn(solver, index);
        if (may_combine && solver->states.count > solver->width) {
            may_combine = false;
            if (try_combinations(solver, index + 1))
                return;
        }
        keep_to_width(solver, &solver->states, solver->width, &ahead);
    }
}

void finish_listing(packer *solver, size_t length) {
    state_list *list = &solver->states;
    if (list->count == 0)
        return;
    const outlook ahead = outlook_at(solver, solver->turn_count, size_of_list(solver, *list));
    merge_states(*list, (state_list){list->states, 0}, (state){0}, &ahead, list);
    keep_to_width(solver, list, length, &ahead);
}

#include "binary/knapsack/packer.h"

enum {
    STEPS_PER_STATE = 3,
    STEPS_PER_MERGE = 60,
    STEPS_PER_TRIM = 400,
    /* Shortcuts are tried once the sweep has cost about as much as they do, per option. */
    SINGLE_MOVES_AFTER = 100,
    COUNTING_AFTER = 500
};

static bool is_useful(const packer *solver, state move, double allowed) {
    if (move.path == 0 || excess_of(solver, move) > allowed)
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
    spend(solver->budget, 1, STEPS_PER_TRIM + (int64_t)list->count * STEPS_PER_STATE);
    solver->missed = fmin(solver->missed, trim_states(list, width, ahead));
}

bool extend_states(packer *solver, state_list *list, size_t group, unsigned shift,
                   const outlook *ahead) {
    const double allowed = excess_allowed(solver);
    state_list *merged = &solver->spare[0];
    state_list *so_far = list;
    size_t fresh = 0;
    for (uint32_t choice = 0; choice <= option_count(&solver->sack, group); choice++) {
        state move = move_to(solver, group, choice);
        if (!is_useful(solver, move, allowed))
            continue;
        if (so_far != list)
            keep_to_width(solver, so_far, 2 * solver->width, ahead);
        const size_t room = so_far->count + list->count;
        if (!spend(solver->budget, 1, STEPS_PER_MERGE + (int64_t)room * STEPS_PER_STATE) ||
            !ALLOT(solver->budget, merged->states, room))
            return false;
        move.path <<= shift;
        fresh += merge_states(*so_far, *list, move, ahead, merged);
        so_far = merged;
        merged = &solver->spare[merged == &solver->spare[0]];
    }
    swap_lists(list, so_far);
    return fresh > 0;
}

static bool has_useful_move(packer *solver, size_t group) {
    const double allowed = excess_allowed(solver);
    bool useful = false;
    for (uint32_t choice = 0; choice <= option_count(&solver->sack, group); choice++)
        if (is_useful(solver, move_to(solver, group, choice), allowed)) {
            useful = true;
            if (!solver->is_listing)
                try_choice(solver, group, choice);
        }
    spend(solver->budget, option_count(&solver->sack, group), IDLE_MOVES);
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

/* Any packing has at most the relaxation's whole pieces, or at least one more. */
static void raise_floor_by_counting(packer *solver) {
    const int64_t base_cost = solver->base_total.cost;
    const double pieces = floor(solver->pieces);
    int64_t bound = base_cost + solver->best.cost;
    for (int side = -1; side <= 1 && bound > base_cost + solver->floor; side += 2) {
        const int64_t of_side =
            bound_by_pieces(&solver->relaxed, &solver->sack, pieces + (side > 0), side, bound);
        bound = of_side < bound ? of_side : bound;
    }
    if (bound > base_cost + solver->floor)
        solver->floor = bound - base_cost;
}

/* The steps left at which each shortcut is next due. */
typedef struct schedule {
    int64_t single_moves;
    int64_t counting;
    int64_t start;
    bool has_combined;
} schedule;

/* Returns whether they completed the search. */
static bool take_shortcuts(packer *solver, schedule *due, size_t next_turn) {
    if (solver->budget->steps < due->single_moves) {
        try_single_moves(solver, next_turn);
        due->single_moves = solver->budget->steps - (due->start - solver->budget->steps);
    }
    if (solver->budget->steps < due->counting) {
        raise_floor_by_counting(solver);
        due->counting = -1;
    }
    if (solver->states.count <= solver->width || due->has_combined)
        return false;
    due->has_combined = true;
    return try_combinations(solver, next_turn);
}

static bool is_settled(const packer *solver) {
    return !solver->is_listing && solver->best.cost - solver->grain < solver->floor;
}

void sweep(packer *solver) {
    const int64_t start = solver->budget->steps;
    const int64_t options = (int64_t)first_option(&solver->sack, solver->sack.group_count);
    schedule due = {start - (int64_t)solver->turn_count * SINGLE_MOVES_AFTER,
                    start - options * COUNTING_AFTER, start, false};
    for (size_t index = 0; index < solver->turn_count && solver->states.count > 0; index++) {
        if (is_settled(solver) || has_run_out(solver->budget))
            return;
        if (!has_useful_move(solver, solver->agenda[index].group))
            continue;
        const outlook ahead = take_turn(solver, index);
        if (has_run_out(solver->budget) ||
            (!solver->is_listing && take_shortcuts(solver, &due, index + 1)))
            return;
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

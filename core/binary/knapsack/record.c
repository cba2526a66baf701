/* Finding cheaper packings among the states. The sooner they come, the fewer states stay. */
#include "binary/knapsack/packer.h"

enum {
    STEPS_PER_TRY = 30,
    STEPS_PER_PAIR = 3
};

void set_record_cost(packer *solver, int64_t cost) {
    const double limit = (double)(cost - solver->grain);
    solver->best.cost = cost;
    solver->limit = limit + 0x1p-52 * fabs(limit);
}

static bool beats_record(packer *solver, state from, int64_t extra_cost) {
    if (from.cost + extra_cost >= solver->best.cost)
        return false;
    set_record_cost(solver, from.cost + extra_cost);
    solver->best.found = true;
    solver->best.state = (footprint){from.path, solver->history.mark_count};
    solver->best.extra_count = 0;
    return true;
}

static void add_to_record(record *best, size_t group, uint32_t choice) {
    best->extra_group[best->extra_count] = (uint32_t)group;
    best->extra_choice[best->extra_count++] = choice;
}

void try_base(packer *solver) {
    if (solver->need <= 0)
        beats_record(solver, (state){0}, 0);
}

void try_choice(packer *solver, size_t group, uint32_t choice) {
    const state move = move_to(solver, group, choice);
    const size_t reaching = count_reaching(solver->states, solver->need - move.weight);
    spend(solver->allowed, 1, STEPS_PER_TRY);
    if (reaching > 0 && beats_record(solver, solver->states.states[reaching - 1], move.cost))
        add_to_record(&solver->best, group, choice);
}

void try_single_moves(packer *solver, size_t next_turn) {
    for (size_t index = next_turn; index < solver->turn_count; index++) {
        const size_t group = solver->agenda[index].group;
        for (uint32_t choice = 0; choice <= option_count(&solver->sack, group); choice++)
            if (choice != solver->base[group])
                try_choice(solver, group, choice);
        if (has_run_out(solver->allowed))
            return;
    }
}

/* The sweep's own states are still to be added, so only excess counts against a combination. */
static outlook outlook_aside(const packer *solver, size_t group) {
    outlook ahead = outlook_at(solver, 0, size_after(solver, solver->aside, group));
    ahead.most_gain = solver->agenda[0].most_gain;
    ahead.gain_slope = ahead.shed_slope = ahead.waste_slope = ahead.waste_relief = 0;
    ahead.least_excess = 0;
    return ahead;
}

/* Lists the combinations of the next groups aside. Returns the turn after the last of them. */
static size_t list_combinations(packer *solver, size_t next_turn) {
    state_list *aside = &solver->aside;
    aside->states[0] = (state){0};
    aside->count = 1;
    for (unsigned shift = 0; next_turn < solver->turn_count && aside->count > 0; next_turn++) {
        const size_t group = solver->agenda[next_turn].group;
        const uint32_t options = option_count(&solver->sack, group);
        if (shift + bits_for(options) > PATH_BITS || aside->count > solver->width / options)
            break;
        const outlook ahead = outlook_aside(solver, group);
        extend_states(solver, aside, group, shift, &ahead);
        if (has_run_out(solver->allowed))
            break;
        shift += bits_for(options);
    }
    return next_turn;
}

bool try_combinations(packer *solver, size_t next_turn) {
    if (!ALLOT(solver->allowed, solver->aside.states, 1))
        return false;
    const size_t end = list_combinations(solver, next_turn);
    const state_list states = solver->states;
    if (!spend(solver->allowed, states.count + solver->aside.count, STEPS_PER_PAIR))
        return false;

    const state *winner = NULL;
    size_t reaching = states.count;
    for (size_t i = 0; i < solver->aside.count; i++) {
        const state *moves = &solver->aside.states[i];
        while (reaching > 0 && states.states[reaching - 1].weight + moves->weight < solver->need)
            reaching--;
        if (reaching > 0 && beats_record(solver, states.states[reaching - 1], moves->cost))
            winner = moves;
    }
    uint64_t path = winner ? winner->path : 0;
    for (size_t index = next_turn; path != 0; index++) {
        const size_t group = solver->agenda[index].group;
        const unsigned bits = bits_for(option_count(&solver->sack, group));
        const uint32_t difference = (uint32_t)(path & ((UINT64_C(1) << bits) - 1));
        add_to_record(&solver->best, group, solver->base[group] ^ difference);
        path >>= bits;
    }
    return end == solver->turn_count;
}

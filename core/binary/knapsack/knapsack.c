#include "binary/knapsack/packer.h"

#include <string.h>

enum {
    STEPS_PER_GROUP = 3,
    STEPS_PER_CALL = 150
};

packer *packer_new(allowance *allowed) {
    packer *solver = allot(allowed, NULL, 1, sizeof *solver);
    if (solver)
        *solver =
            (packer){.allowed = allowed, .relaxed.allowed = allowed, .history.allowed = allowed};
    return solver;
}

void packer_set_order(packer *solver, bool heavy_first) {
    solver->heavy_first = heavy_first;
}

static option total_of(const knapsack *sack, const uint32_t *choice) {
    option total = {0};
    for (size_t group = 0; group < sack->group_count; group++) {
        const option part = chosen(sack, group, choice[group]);
        total = (option){total.weight + part.weight, total.cost + part.cost,
                         total.pieces + part.pieces};
    }
    return total;
}

/* Leaves the base as the only state. */
static bool start_from_base(packer *solver, const knapsack *sack, double credit, size_t width,
                            relaxation *relaxed) {
    allowance *allowed = solver->allowed;
    if (!spend(allowed, sack->group_count, STEPS_PER_GROUP) || !spend(allowed, 1, STEPS_PER_CALL) ||
        !relax(&solver->relaxed, sack, credit, 0, relaxed) ||
        !ALLOT(allowed, solver->base, sack->group_count) ||
        !ALLOT(allowed, solver->choice, sack->group_count) ||
        !ALLOT(allowed, solver->states.states, 1))
        return false;
    memcpy(solver->base, solver->relaxed.choice, sack->group_count * sizeof *solver->base);
    solver->sack = *sack;
    solver->base_total = total_of(sack, solver->base);
    solver->need = sack->need - solver->base_total.weight;
    solver->price = relaxed->price;
    solver->pieces = relaxed->pieces;
    solver->credit = credit;
    solver->width = width;
    solver->missed = INFINITY;
    solver->idle_count = 0;
    solver->states.states[0] = (state){0};
    solver->states.count = 1;
    trail_restart(&solver->history);
    return true;
}

static const uint32_t *choice_at(packer *solver, footprint from) {
    memcpy(solver->choice, solver->base, solver->sack.group_count * sizeof *solver->choice);
    trail_follow(&solver->history, from, solver->choice);
    return solver->choice;
}

static const uint32_t *record_choice(packer *solver) {
    const record *best = &solver->best;
    if (!best->found)
        return NULL;
    choice_at(solver, best->state);
    for (size_t i = 0; i < best->extra_count; i++)
        solver->choice[best->extra_group[i]] = best->extra_choice[i];
    return solver->choice;
}

static int64_t greater(int64_t first, int64_t second) {
    return first > second ? first : second;
}

/* What the search has proved, from the base. The goal's own floor may have stopped it early. */
static int64_t proved_bound(const packer *solver, int64_t given_floor) {
    int64_t bound = whole_bound(root_promise(solver));
    if (solver->floor > given_floor)
        bound = greater(bound, solver->floor);
    const int64_t searched = provable_bound(solver);
    if (!has_run_out(solver->allowed) && searched > given_floor) {
        const int64_t missed = whole_bound(solver->missed);
        bound = greater(bound, missed < searched ? missed : searched);
    }
    return bound < solver->best.cost ? bound : solver->best.cost;
}

packing pack_cheapest(packer *solver, const knapsack *sack, packing_goal goal) {
    packing result = {NULL, goal.ceiling, -NO_COST};
    relaxation relaxed;
    if (!start_from_base(solver, sack, 0, goal.width, &relaxed))
        return result;
    const int64_t base_cost = solver->base_total.cost;
    const int64_t given_floor = goal.floor - base_cost;
    solver->is_listing = false;
    solver->grain = goal.grain;
    solver->best.found = false;
    set_record_cost(solver, goal.ceiling - base_cost);
    try_base(solver);
    if (relaxed.critical_group < sack->group_count)
        try_choice(solver, relaxed.critical_group, relaxed.critical_choice);
    if (build_agenda(solver)) {
        solver->floor = greater(given_floor, whole_bound(root_promise(solver)));
        sweep(solver);
        result.bound = base_cost + proved_bound(solver, given_floor);
    }
    result.choice = record_choice(solver);
    result.cost = base_cost + solver->best.cost;
    return result;
}

listing list_packings(packer *solver, const knapsack *sack, listing_goal goal) {
    const listing none = {0, -INFINITY};
    relaxation relaxed;
    if (!start_from_base(solver, sack, goal.credit, goal.width, &relaxed))
        return none;
    const double base_cost = (double)solver->base_total.cost;
    const double base_credit = goal.credit * (double)solver->base_total.weight;
    const double margin = 0x1p-50 * (base_cost + base_credit + fabs(goal.limit));
    solver->is_listing = true;
    solver->limit = goal.limit - (base_cost - base_credit) + margin;
    if (!build_agenda(solver))
        return none;
    sweep(solver);
    if (has_run_out(solver->allowed))
        return none;
    finish_listing(solver, goal.length);
    return (listing){solver->states.count, solver->missed + (base_cost - base_credit) - margin};
}

static const uint32_t *choice_of_state(packer *solver, size_t place) {
    spend(solver->allowed, solver->sack.group_count, STEPS_PER_GROUP);
    return choice_at(solver,
                     (footprint){solver->states.states[place].path, solver->history.mark_count});
}

option listed_total(packer *solver, size_t index) {
    return total_of(&solver->sack, choice_of_state(solver, solver->states.count - 1 - index));
}

const uint32_t *listed_choice(packer *solver, int64_t weight) {
    return choice_of_state(solver,
                           count_reaching(solver->states, weight - solver->base_total.weight) - 1);
}

int64_t bound_with_pieces(packer *solver, const knapsack *sack, int64_t pieces, int64_t enough) {
    return bound_by_pieces(&solver->relaxed, sack, (double)pieces, 1, enough);
}

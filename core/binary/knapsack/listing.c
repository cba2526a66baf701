#include "binary/knapsack/listing.h"

enum {
    STEPS_PER_GROUP = 3
};

static bool has_useful_move(const beam *search, const break_solution *base, size_t group,
                            double cutoff) {
    const double most_reduced = most_reduced_cost(base, cutoff);
    spend(search->allowed, option_count(&base->sack, group), IDLE_MOVES);
    for (uint32_t choice = 0; choice <= option_count(&base->sack, group); choice++)
        if (is_useful(search, base, move_to(base, group, choice), most_reduced))
            return true;
    return false;
}

/* Unlike in the search for the cheapest, a state is of use without further moves. */
static bound_terms listing_terms(const knapsack_solver *solver, size_t next, double cutoff,
                                 double size) {
    bound_terms terms = terms_at(&solver->order, &solver->base, next, cutoff, size);
    terms.least_reduced = 0;
    return terms;
}

static void run_stages(knapsack_solver *solver, double cutoff) {
    const break_solution *base = &solver->base;
    beam *search = &solver->search;
    for (size_t index = 0;
         index < solver->order.count && search->list.count > 0 && !has_run_out(search->allowed);
         index++) {
        const size_t group = solver->order.stages[index].group;
        if (!has_useful_move(search, base, group, cutoff))
            continue;
        const bound_terms terms =
            listing_terms(solver, index + 1, cutoff, size_after(base, search->list, group));
        beam_advance(search, base, group, &terms);
        beam_trim(search, search->width, &terms);
    }
}

/* Keeps the states that are packings within the cutoff, `length` of them at most. */
static void keep_packings(knapsack_solver *solver, double cutoff, size_t length) {
    state_list *list = &solver->search.list;
    if (list->count == 0)
        return;
    const bound_terms terms =
        listing_terms(solver, solver->order.count, cutoff, size_of_list(&solver->base, *list));
    merge_states(*list, (state_list){list->states, 0}, (state){0}, &terms, list);
    beam_trim(&solver->search, length, &terms);
}

listing list_packings(knapsack_solver *solver, strategy way, const knapsack *sack,
                      listing_goal goal) {
    const listing none = {0, -INFINITY};
    if (!solver_restart(solver, sack, goal.credit, way.beam_width))
        return none;
    const double base_cost = (double)solver->base.total.cost;
    const double base_credit = goal.credit * (double)solver->base.total.weight;
    const double margin = ROUNDING * (base_cost + base_credit + fabs(goal.cutoff));
    const double cutoff = goal.cutoff - (base_cost - base_credit) + margin;
    if (!order_groups(&solver->order, &solver->base, cutoff, way.rule))
        return none;
    run_stages(solver, cutoff);
    if (has_run_out(solver->search.allowed))
        return none;
    keep_packings(solver, cutoff, goal.length);
    return (listing){solver->search.list.count,
                     solver->search.dropped_bound + (base_cost - base_credit) - margin};
}

static const uint32_t *choice_at(knapsack_solver *solver, size_t place) {
    spend(solver->search.allowed, solver->base.sack.group_count, STEPS_PER_GROUP);
    return read_packing(solver, footprint_of(&solver->search, place));
}

option listed_total(knapsack_solver *solver, size_t index) {
    return total_of(&solver->base.sack, choice_at(solver, solver->search.list.count - 1 - index));
}

const uint32_t *listed_choice(knapsack_solver *solver, int64_t weight) {
    return choice_at(solver,
                     count_reaching(solver->search.list, weight - solver->base.total.weight) - 1);
}

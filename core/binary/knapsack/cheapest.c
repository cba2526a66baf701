#include "binary/knapsack/cheapest.h"

#include "binary/knapsack/cardinality.h"
#include "binary/knapsack/lookahead.h"
#include "binary/knapsack/pairing.h"
#include "binary/knapsack/residues.h"

enum {
    STEPS_PER_MOVED_STATE = 6,
    FIRST_PASS_NARROWING = 256,
    /* What the shortcuts cost, per option. */
    SINGLE_MOVES_STEPS = 100,
    CARDINALITY_STEPS = 500
};

#define NEVER INT64_MAX

/* From the break solution. */
typedef struct progress {
    best_packing best;
    int64_t good_enough; /* the goal's, or a higher bound that was proved */
} progress;

/* The shortcuts end a search early, but none helps always. So each is due when the search is about
 * to have cost as many steps as it does. */
typedef struct schedule {
    int64_t start; /* the steps left when the search began */
    int64_t single_moves;
    int64_t cardinality;
    residue_plan residues;
} schedule;

static bool is_settled(const progress *known) {
    return provable_bound(&known->best) <= known->good_enough;
}

/* Any packing has at most the relaxation's whole pieces, or at least one more. */
static int64_t bound_by_counting(knapsack_solver *solver, const progress *known) {
    const break_solution *base = &solver->base;
    const double pieces = floor(base->relaxed.pieces);
    int64_t bound = base->total.cost + known->best.cost;
    for (int side = -1; side <= 1 && bound > base->total.cost + known->good_enough; side += 2)
        bound = lesser(bound, best_cardinality_dual(&solver->relaxed, &base->sack,
                                                    pieces + (side > 0), side, bound)
                                  .bound);
    return bound - base->total.cost;
}

static void take_shortcuts(knapsack_solver *solver, progress *known, schedule *due, size_t next,
                           int64_t its_steps) {
    const allowance *allowed = solver->search.allowed;
    const int64_t spent = due->start - allowed->steps + its_steps;
    if (spent > due->single_moves) {
        pair_with_single_moves(&known->best, &solver->search, &solver->base, &solver->order, next);
        due->single_moves = 2 * (due->start - allowed->steps);
        if (is_settled(known))
            return;
    }
    if (spent > due->cardinality) {
        known->good_enough = greater(known->good_enough, bound_by_counting(solver, known));
        due->cardinality = NEVER;
        due->residues = plan_residues(&solver->base, &solver->order);
    }
    if (due->residues.modulus && spent > due->residues.steps) {
        const int64_t bound = residue_bound(&solver->base, &solver->order, due->residues.modulus,
                                            cutoff_of(&known->best));
        known->good_enough =
            greater(known->good_enough, lesser(bound, provable_bound(&known->best)));
        due->residues.modulus = 0;
    }
}

/* Pairs the states with each useful move of the group, so that every state that the beam goes on
 * to hold has been tried as it stands. Returns how many moves there are. */
static size_t try_useful_moves(best_packing *best, const beam *search, const break_solution *base,
                               size_t group) {
    const double most_reduced = most_reduced_cost(base, cutoff_of(best));
    size_t useful = 0;
    for (uint32_t choice = 0; choice <= option_count(&base->sack, group); choice++)
        if (is_useful(search, base, move_to(base, group, choice), most_reduced)) {
            useful++;
            pair_with_choice(best, search, base, group, choice);
        }
    spend(search->allowed, option_count(&base->sack, group), IDLE_MOVES);
    return useful;
}

/* Where there is a look-ahead, it narrows the beam to about `kept` states. */
static void run_stages(knapsack_solver *solver, const lookahead *ahead, size_t kept,
                       progress *known) {
    const break_solution *base = &solver->base;
    const ordering *order = &solver->order;
    beam *search = &solver->search;
    const int64_t options = (int64_t)first_option(&base->sack, base->sack.group_count);
    schedule due = {.start = search->allowed->steps,
                    .single_moves = (int64_t)order->count * SINGLE_MOVES_STEPS,
                    .cardinality = options * CARDINALITY_STEPS};
    bool may_combine = true;
    for (size_t index = 0; index < order->count && search->list.count > 0; index++) {
        const size_t group = order->stages[index].group;
        const size_t moves = try_useful_moves(&known->best, search, base, group);
        if (moves > 0 && !is_settled(known))
            take_shortcuts(solver, known, &due, index,
                           (int64_t)(moves * search->list.count) * STEPS_PER_MOVED_STATE);
        if (is_settled(known) || has_run_out(search->allowed))
            return;
        if (moves == 0 && !looks_from(ahead, index + 1))
            continue;
        const bound_terms terms = terms_at(order, base, index + 1, cutoff_of(&known->best),
                                           size_after(base, search->list, group));
        if (moves > 0)
            beam_advance(search, base, group, &terms);
        beam_note_dropped(search, prune_unreachable(ahead, index + 1, &search->list, kept, &terms,
                                                    search->allowed));
        if (may_combine && search->list.count > search->width) {
            may_combine = false;
            if (pair_with_combinations(&known->best, search, base, order, index + 1))
                return;
        }
        beam_trim(search, search->width, &terms);
    }
}

/* What the search has proved. A packing that the goal calls good enough may have stopped it. */
static int64_t proved_bound(const knapsack_solver *solver, const progress *known, int64_t given) {
    int64_t bound = whole_bound(root_bound(&solver->base));
    if (known->good_enough > given)
        bound = greater(bound, known->good_enough);
    const int64_t searched = provable_bound(&known->best);
    if (!has_run_out(solver->search.allowed) && searched > given)
        bound = greater(bound, lesser(whole_bound(solver->search.dropped_bound), searched));
    return lesser(bound, known->best.cost);
}

/* Takes over what a pass has found and proved, before the next one starts the beam anew. */
static void record_pass(packing *result, knapsack_solver *solver, progress *known, int64_t given) {
    best_packing *best = &known->best;
    const int64_t base_cost = solver->base.total.cost;
    result->bound = greater(result->bound, base_cost + proved_bound(solver, known, given));
    result->cost = base_cost + best->cost;
    if (!best->found)
        return;
    uint32_t *choice = read_packing(solver, best->state);
    for (size_t i = 0; i < best->extra_count; i++)
        choice[best->extra_group[i]] = best->extra_choice[i];
    result->choice = choice;
    best->found = false;
}

/* A first pass keeps only the states that look best. Its packing lowers the cutoff for the next. */
static void search_with_lookahead(packing *result, knapsack_solver *solver, progress *known,
                                  int64_t given) {
    const size_t width = solver->search.width;
    lookahead ahead = look_ahead(&solver->base, &solver->order, cutoff_of(&known->best), width);
    run_stages(solver, &ahead, width / FIRST_PASS_NARROWING, known);
    record_pass(result, solver, known, given);
    if (result->bound <= result->cost - known->best.least_saving &&
        beam_restart(&solver->search, width)) {
        run_stages(solver, &ahead, width, known);
        record_pass(result, solver, known, given);
    }
    lookahead_release(&ahead, solver->search.allowed);
}

packing pack_cheapest(knapsack_solver *solver, strategy way, const knapsack *sack,
                      packing_goal goal) {
    packing result = {NULL, goal.to_beat, -NO_COST};
    if (!solver_restart(solver, sack, 0, way.beam_width))
        return result;
    const break_solution *base = &solver->base;
    const int64_t given = goal.good_enough - base->total.cost;
    progress known = {
        .best = {.cost = goal.to_beat - base->total.cost, .least_saving = goal.least_saving},
        .good_enough = greater(given, whole_bound(root_bound(base)))};
    if (base->need <= 0)
        offer_packing(&known.best, (footprint){0}, 0);
    if (base->relaxed.critical_group < sack->group_count)
        pair_with_choice(&known.best, &solver->search, base, base->relaxed.critical_group,
                         base->relaxed.critical_choice);
    const bool is_ordered = order_groups(&solver->order, base, cutoff_of(&known.best), way.rule);
    if (is_ordered && way.rule == CLUSTERS_FIRST && !sack->start) {
        search_with_lookahead(&result, solver, &known, given);
        return result;
    }
    if (is_ordered)
        run_stages(solver, &(lookahead){0}, way.beam_width, &known);
    record_pass(&result, solver, &known, given);
    return result;
}

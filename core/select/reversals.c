/* The cost of each decision. Every item first gets a bound from the plan's multipliers, and a plan
 * by repair. Then come searches, each helped by the plans and bounds of the others. */
#include "common/problem.h"
#include "select/knapsack_shape.h"
#include "select/model/components.h"
#include "select/search/repair.h"
#include "select/series.h"
#include "select/solver.h"
#include "whole/proof.h"

#include <stdlib.h>

/* Of the allowance: for the first round of searches, and for all that a proved plan gets. */
#define FIRST_SHARE 0.2
#define SEARCH_SHARE 0.45

enum {
    STEPS_PER_ITEM = 3,
    LEAST_PASSES = 20 /* over the model */
};

/* The plans in which one item's decision is the other one. */
typedef struct reversal {
    objective_value best; /* of those found */
    int64_t bound;        /* no other one lies below it */
} reversal;

typedef struct reverser {
    solver *work;
    const int32_t *x; /* the plan */
    const unsigned char *asked;
    double gap;
    reversal *items;
    relaxation *shared;  /* with the commitments and exclusions of the asked items lifted */
    size_t when_lifted;  /* the length of its trail before they are imposed again */
    uint32_t *component; /* per item of `shared`; NULL unless the plan is proved the best */
    incumbent found;
    arena memory;
} reverser;

static bool is_asked(const reverser *run, size_t item) {
    return !run->asked || run->asked[item];
}

static bool needs_lifting(const reverser *run, uint32_t item) {
    const program *whole = run->work->problem.whole;
    return run->x[item] > 0 ? whole->lower[item] > 0 : whole->upper[item] == 0;
}

/* Any plan within the bounds is an answer, so far, for each item that it decides otherwise. */
static void share_plan(void *observer, const kept_plan *plan) {
    reverser *run = observer;
    const model *problem = &run->work->problem;
    for (uint32_t item = 0; item < problem->whole->items; item++)
        if ((plan->x[item] > 0) != (run->x[item] > 0) &&
            model_is_better(problem, plan->score, run->items[item].best))
            run->items[item].best = plan->score;
    spend(run->work->allowed, problem->whole->items, 1);
}

static outcome decide(domain *bounds, uint32_t index, bool is_chosen) {
    return domain_restrict(bounds, index, is_chosen, is_chosen ? UNBOUNDED : 0);
}

/* Holds all items but one, or NO_INDEX, to their own bounds. */
static outcome impose_bounds(reverser *run, uint32_t lifted) {
    const program *whole = run->work->problem.whole;
    domain *bounds = &run->shared->bounds;
    domain_undo(bounds, run->when_lifted);
    outcome state = STILL_OPEN;
    for (uint32_t index = 0; state == STILL_OPEN && index < bounds->ip->items; index++) {
        const uint32_t item = bounds->ip->origin[index];
        if (item != lifted)
            state = domain_restrict(bounds, index, whole->lower[item], whole->upper[item]);
    }
    spend(bounds->allowed, bounds->ip->items, STEPS_PER_ITEM);
    return state == STILL_OPEN ? domain_propagate(bounds) : state;
}

/* The items of other components stay as they are. So does the decision on any item whose own
 * reversal is known to lose more than `cutoff`. */
static outcome hold_others(reverser *run, uint32_t reversed, int64_t cutoff) {
    domain *bounds = &run->shared->bounds;
    outcome state =
        spend(bounds->allowed, bounds->ip->items, STEPS_PER_ITEM) ? STILL_OPEN : OUT_OF_STEPS;
    for (uint32_t index = 0; state == STILL_OPEN && index < bounds->ip->items; index++) {
        const uint32_t item = bounds->ip->origin[index];
        const reversal *known = &run->items[item];
        if (run->component && run->component[index] != run->component[reversed])
            state = domain_restrict(bounds, index, run->x[item], run->x[item]);
        else if (!needs_lifting(run, item) && smaller(known->bound, known->best.units) > cutoff)
            state = decide(bounds, index, run->x[item] > 0);
    }
    return state;
}

/* Within a domain that has the item reversed. Returns a bound as search_relaxation does. */
static int64_t search_reversed(reverser *run, uint32_t item, int64_t steps) {
    const reversal *entry = &run->items[item];
    relaxation *shared = run->shared;
    outcome state = STILL_OPEN;
    if (steps > 0)
        state = hold_others(run, (uint32_t)shared->ip->place[item],
                            needs_lifting(run, item) ? UNBOUNDED : entry->best.cutoff);
    if (state == STILL_OPEN)
        state = steps > 0 ? domain_propagate(&shared->bounds) : relaxation_estimate(shared);
    if (state != STILL_OPEN)
        return state == INFEASIBLE ? UNBOUNDED : entry->bound;
    /* Even if a better plan's value is known, the search needs a plan to look around. */
    if (steps > 0 || entry->best.units == UNBOUNDED)
        repair_to_plan(shared, run->x, &run->found);
    run->found.cutoff = smaller(run->found.cutoff, entry->best.cutoff);
    if (steps == 0)
        return shared->bound;
    return search_relaxation(shared,
                             (search_task){&run->found, &run->work->history, entry->bound,
                                           .stop_at = larger(shared->allowed->steps - steps, 0)});
}

/* With no steps it only estimates, and leaves the multipliers as they are. */
static void reverse(reverser *run, uint32_t item, int64_t steps) {
    reversal *entry = &run->items[item];
    domain *bounds = &run->shared->bounds;
    const size_t at_root = bounds->trail_length;
    const bool is_lifted = needs_lifting(run, item);
    incumbent_reset(&run->found, NO_CUTOFF);
    run->found.observe = is_lifted ? NULL : share_plan;
    outcome state = is_lifted ? impose_bounds(run, item) : STILL_OPEN;
    if (state == STILL_OPEN)
        state = decide(bounds, (uint32_t)bounds->ip->place[item], run->x[item] == 0);
    const int64_t bound = state == STILL_OPEN   ? search_reversed(run, item, steps)
                          : state == INFEASIBLE ? UNBOUNDED
                                                : entry->bound;
    if (run->found.count &&
        model_is_better(&run->work->problem, run->found.plans->score, entry->best))
        entry->best = run->found.plans->score;
    entry->bound = larger(entry->bound, smaller(bound, entry->best.cutoff + 1));
    if (is_lifted)
        (void)impose_bounds(run, NO_INDEX);
    else
        domain_undo(bounds, at_root);
}

static mdlk_proof proof_of(const reverser *run, size_t item) {
    return solver_grade(run->work, run->items[item].best, run->items[item].bound, run->gap).proof;
}

static double search_item(void *context, size_t item, int64_t steps) {
    reverser *run = context;
    if (is_asked(run, item) && steps > 0 && proof_of(run, item) == MDLK_GAVE_UP)
        reverse(run, (uint32_t)item, steps);
    if (!is_asked(run, item) || proof_of(run, item) != MDLK_GAVE_UP)
        return 0;
    return open_gap(run->items[item].best, run->items[item].bound);
}

/* False if the allowance runs out. */
static bool share_relaxation(reverser *run, bool is_optimal) {
    solver *work = run->work;
    const program *whole = work->problem.whole;
    if (work->is_knapsack)
        lift_implied_total(&work->problem, work->allowed);
    int64_t *lower;
    int64_t *upper;
    TAKE(&run->memory, lower, variable_count(whole));
    if (!TAKE(&run->memory, upper, variable_count(whole)))
        return false;
    for (uint32_t variable = 0; variable < variable_count(whole); variable++) {
        const bool is_lifted = variable < whole->items && is_asked(run, variable);
        lower[variable] = is_lifted ? 0 : whole->lower[variable];
        upper[variable] = is_lifted ? larger(whole->upper[variable], 1) : whole->upper[variable];
    }
    if (solver_relax_between(work, lower, upper) != STILL_OPEN ||
        domain_propagate(&work->root->bounds) != STILL_OPEN)
        return false;
    run->shared = work->root;
    run->when_lifted = run->shared->bounds.trail_length;
    if (is_optimal && work->problem.is_exact && TAKE(&run->memory, run->component, whole->items))
        find_components(run->shared->ip, run->component, work->allowed);
    return impose_bounds(run, NO_INDEX) == STILL_OPEN &&
           relaxation_solve(run->shared, NO_CUTOFF, work->allowed->steps / 2) == STILL_OPEN;
}

static void reverse_all(reverser *run, bool is_optimal) {
    solver *work = run->work;
    allowance *allowed = work->allowed;
    const uint32_t items = work->problem.whole->items;
    const int64_t bound = solver_known_bound(work, solver_plan(work)->score, work->bound);
    for (uint32_t item = 0; item < items; item++)
        run->items[item] = (reversal){NO_OBJECTIVE, needs_lifting(run, item) ? -UNBOUNDED : bound};
    share_plan(run, solver_plan(work));
    const int64_t first_until = allowed->steps - (int64_t)(FIRST_SHARE * (double)allowed->granted);
    const int64_t until = allowed->steps - (int64_t)(SEARCH_SHARE * (double)allowed->granted);
    if (!share_relaxation(run, is_optimal))
        return;
    for (uint32_t item = 0; item < items && !has_run_out(allowed); item++)
        if (is_asked(run, item))
            reverse(run, item, 0);
    search_series((series){items, search_item, run, allowed->steps - first_until,
                           LEAST_PASSES * model_steps(&work->problem),
                           larger(is_optimal ? until : first_until, 0)},
                  allowed);
}

static mdlk_loss loss_of(const reverser *run, uint32_t item, objective_value plan,
                         mdlk_proof of_plan) {
    const model *problem = &run->work->problem;
    const reversal *entry = &run->items[item];
    const mdlk_proof proof = proof_of(run, item);
    const double most = model_loss(problem, plan, entry->best);
    const double least = proof == MDLK_OPTIMAL ? most
                         : entry->bound == -UNBOUNDED
                             ? -INFINITY
                             : fmin(model_least_loss(problem, plan, entry->bound), most);
    return (mdlk_loss){least, most, proof > of_plan || isinf(most) ? proof : of_plan};
}

static mdlk_status find_losses(solver *work, const kept_plan *plan, mdlk_proof of_plan,
                               const unsigned char *asked, double gap, mdlk_loss *items) {
    const model *problem = &work->problem;
    reverser run = {work, plan->x, asked, gap, .memory = {.allowed = work->allowed}};
    incumbent_start(&run.found, problem, 1, work->allowed);
    run.found.observer = &run;
    if (TAKE(&run.memory, run.items, problem->whole->items))
        reverse_all(&run, of_plan == MDLK_OPTIMAL);
    for (uint32_t item = 0; item < problem->whole->items; item++)
        items[item] = run.items && is_asked(&run, item) ? loss_of(&run, item, plan->score, of_plan)
                                                        : (mdlk_loss){-INFINITY, NAN, MDLK_GAVE_UP};
    incumbent_release(&run.found);
    arena_release(run.memory);
    return work->allowed->out_of_memory ? MDLK_OUT_OF_MEMORY : MDLK_OK;
}

/* After a run. `plan` is NULL if that found none. */
static mdlk_status find_reversals(solver *work, const kept_plan *plan, const unsigned char *asked,
                                  double gap, mdlk_reversal *items) {
    const uint32_t count = work->problem.whole->items;
    mdlk_loss *losses = new_array(count, sizeof *losses);
    mdlk_status status = losses ? MDLK_OK : MDLK_OUT_OF_MEMORY;
    if (losses && plan) {
        const int64_t bound =
            solver_bound_for(work, plan->score, solver_plan(work)->score, work->bound);
        status = find_losses(work, plan, solver_grade(work, plan->score, bound, gap).proof, asked,
                             gap, losses);
    }
    for (uint32_t item = 0; status == MDLK_OK && item < count; item++)
        items[item] = plan ? (mdlk_reversal){plan->x[item], losses[item].most, losses[item].proof}
                           : (mdlk_reversal){NAN, NAN, MDLK_GAVE_UP};
    free(losses);
    return status;
}

mdlk_status mdlk_select_reversals(const mdlk_selection *selection, double gap, double effort,
                                  mdlk_selected_plan *plan, mdlk_reversal *items,
                                  mdlk_fault *fault) {
    solver work;
    allowance allowed;
    mdlk_status status = solver_start(&work, selection, fault);
    if (status == MDLK_OK &&
        (!are_plans_valid(1, plan, selection->item_count) || (selection->item_count && !items) ||
         !are_gap_and_effort_valid(gap, effort)))
        status = MDLK_BAD_ARGUMENT;
    if (status == MDLK_OK)
        status = solver_run_standard(&work, &allowed, effort);
    if (status == MDLK_OK) {
        solver_report(&work, solver_plan(&work), work.bound, gap, plan);
        status = find_reversals(&work, solver_plan(&work), NULL, gap, items);
    }
    solver_release(&work);
    return status;
}

mdlk_status mdlk_select_reversals_of(const mdlk_selection *selection, const double *x,
                                     const unsigned char *asked, double gap, double effort,
                                     mdlk_reversal *items, mdlk_fault *fault) {
    solver work;
    allowance allowed;
    mdlk_status status = solver_start(&work, selection, fault);
    if (status == MDLK_OK &&
        ((selection->item_count && !items) || !are_gap_and_effort_valid(gap, effort)))
        status = MDLK_BAD_ARGUMENT;
    if (status == MDLK_OK)
        status = solver_read_plan(&work, x);
    if (status == MDLK_OK) {
        /* With the plan as the incumbent, only its proof is left to find. */
        allowed = standard_allowance(effort, model_bytes(&work.problem));
        status = solver_run(&work, &allowed, allowed.steps / 2);
    }
    if (status == MDLK_OK)
        status = find_reversals(&work, &work.given, asked, gap, items);
    solver_release(&work);
    return status;
}

mdlk_status mdlk_inquire_losses(const mdlk_inquiry *inquiry, const unsigned char *asked,
                                mdlk_loss *items, mdlk_fault *fault) {
    solver work;
    allowance allowed;
    mdlk_status status = solver_resume(&work, inquiry, &allowed, fault);
    if (status == MDLK_OK && (!work.given.x || (inquiry->selection->item_count && !items)))
        status = MDLK_BAD_ARGUMENT;
    if (status == MDLK_OK)
        status = find_losses(&work, &work.given, inquiry->proof, asked, inquiry->gap, items);
    solver_release(&work);
    return status;
}

/* The cost of each decision: a search per item, each helped by the plans and bounds of the others.
 */
#include "select/guess.h"
#include "select/knapsack_shape.h"
#include "select/model/components.h"
#include "select/solver.h"
#include "whole/proof.h"

#include <string.h>

enum {
    STEPS_PER_ITEM = 3,
    LEAST_PASSES = 200 /* over the model: a shorter search would prove nothing */
};

/* The plans in which one item's decision is the other one. */
typedef struct reversal {
    objective_value best; /* of those found */
    int64_t bound;        /* no other one lies below it */
} reversal;

typedef struct reverser {
    solver *work;
    const int32_t *x; /* the plan */
    bool is_optimal;
    double gap;
    reversal *items;
    uint32_t *open; /* the items that are asked for, and not yet proved */
    uint32_t open_count;
    relaxation *shared;  /* for the reversals that the items' own bounds allow */
    uint32_t *component; /* per item of `shared`; NULL unless the plan is proved the best */
    incumbent found;
    double usual_gap;
    int64_t *lower; /* per variable of the model */
    int64_t *upper;
    arena memory;
} reverser;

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
    spend(run->work->allowed, problem->whole->items, 2);
}

static int64_t search_alone(reverser *run, uint32_t item, search_task task) {
    const program *whole = run->work->problem.whole;
    run->lower[item] = run->x[item] == 0;
    run->upper[item] = run->x[item] == 0 ? larger(whole->upper[item], 1) : 0;
    const int64_t bound = solver_search(run->work, run->lower, run->upper, task);
    run->lower[item] = whole->lower[item];
    run->upper[item] = whole->upper[item];
    return bound;
}

static outcome decide(domain *bounds, uint32_t index, bool is_chosen) {
    return domain_restrict(bounds, index, is_chosen, is_chosen ? UNBOUNDED : 0);
}

/* The items of other components stay as they are. So does the decision on any item whose own
 * reversal is known to lose more than this one's best plan. */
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

static int64_t search_shared(reverser *run, uint32_t item, search_task task) {
    domain *bounds = &run->shared->bounds;
    const size_t at_root = bounds->trail_length;
    const uint32_t index = (uint32_t)bounds->ip->place[item];
    outcome state = decide(bounds, index, run->x[item] == 0);
    if (state == STILL_OPEN)
        state = hold_others(run, index, task.best->cutoff);
    if (state == STILL_OPEN)
        state = relaxation_solve(run->shared, task.best->cutoff,
                                 task.stop_at + (bounds->allowed->steps - task.stop_at) / 4);
    const int64_t bound = state == STILL_OPEN
                              ? search_with_guesses(run->shared, task, &run->usual_gap)
                          : state == INFEASIBLE ? UNBOUNDED
                                                : task.known_bound;
    domain_undo(bounds, at_root);
    return bound;
}

static mdlk_proof proof_of(const reverser *run, uint32_t item) {
    return solver_grade(run->work, run->items[item].best, run->items[item].bound, run->gap).proof;
}

static void reverse(reverser *run, uint32_t item, int64_t steps) {
    solver *work = run->work;
    reversal *entry = &run->items[item];
    const bool is_lifted = needs_lifting(run, item);
    const search_task task = {&run->found, &work->history, entry->bound,
                              larger(work->allowed->steps - steps, 0)};
    incumbent_reset(&run->found, entry->best.cutoff);
    run->found.observe = is_lifted ? NULL : share_plan;
    const int64_t bound =
        is_lifted || !run->shared ? search_alone(run, item, task) : search_shared(run, item, task);
    if (run->found.count && model_is_better(&work->problem, run->found.plans->score, entry->best))
        entry->best = run->found.plans->score;
    entry->bound = larger(entry->bound, bound > run->found.cutoff ? entry->best.cutoff + 1 : bound);
}

/* A round gives every open item a like share of what is left, so that a hard one cannot starve the
 * rest. What the easy ones leave goes to the next round. */
static void reverse_all(reverser *run) {
    allowance *allowed = run->work->allowed;
    const int64_t pass = model_steps(&run->work->problem);
    int64_t steps = LEAST_PASSES * pass;
    for (uint32_t open = run->open_count; open > 0 && spend(allowed, 1, pass);
         steps = smaller(2 * steps, allowed->granted)) {
        steps = larger(steps, allowed->steps / open);
        uint32_t kept = 0;
        for (uint32_t rank = 0; rank < open && !has_run_out(allowed); rank++) {
            const uint32_t item = run->open[rank];
            if (proof_of(run, item) == MDLK_GAVE_UP)
                reverse(run, item, steps);
            if (proof_of(run, item) == MDLK_GAVE_UP)
                run->open[kept++] = item;
        }
        open = kept;
    }
}

static void share_relaxation(reverser *run) {
    solver *work = run->work;
    if (work->is_knapsack) {
        lift_implied_total(&work->problem, work->allowed);
        solver_forget_root(work);
    }
    if (solver_relax(work) != STILL_OPEN)
        return;
    run->shared = work->root;
    (void)relaxation_solve(run->shared, NO_CUTOFF, work->allowed->steps / 2);
    if (run->is_optimal && work->problem.is_exact &&
        TAKE(&run->memory, run->component, work->problem.whole->items))
        find_components(run->shared->ip, run->component, work->allowed);
}

/* Leaves `items` NULL if the allowance runs out before they are there. */
static void reverser_start(reverser *run, const unsigned char *asked) {
    solver *work = run->work;
    const program *whole = work->problem.whole;
    incumbent_start(&run->found, &work->problem, 1, work->allowed);
    run->found.observer = run;
    TAKE(&run->memory, run->open, whole->items);
    TAKE(&run->memory, run->lower, variable_count(whole));
    TAKE(&run->memory, run->upper, variable_count(whole));
    if (!TAKE(&run->memory, run->items, whole->items))
        return;
    memcpy(run->lower, whole->lower, variable_count(whole) * sizeof *run->lower);
    memcpy(run->upper, whole->upper, variable_count(whole) * sizeof *run->upper);
    const int64_t bound = solver_known_bound(work, solver_plan(work)->score, work->bound);
    for (uint32_t item = 0; item < whole->items; item++) {
        if (!asked || asked[item])
            run->open[run->open_count++] = item;
        run->items[item] = (reversal){NO_OBJECTIVE, needs_lifting(run, item) ? -UNBOUNDED : bound};
    }
    share_plan(run, solver_plan(work));
    share_relaxation(run);
}

/* After a run. `plan` is NULL if that found none. */
static mdlk_status find_reversals(solver *work, const kept_plan *plan, const unsigned char *asked,
                                  double gap, mdlk_reversal *items) {
    const model *problem = &work->problem;
    for (uint32_t item = 0; item < problem->whole->items; item++)
        items[item] = (mdlk_reversal){plan ? (double)plan->x[item] : NAN, NAN, MDLK_GAVE_UP};
    if (!plan)
        return MDLK_OK;
    const int64_t bound =
        solver_bound_for(work, plan->score, solver_plan(work)->score, work->bound);
    const mdlk_proof of_plan = solver_grade(work, plan->score, bound, gap).proof;
    if (of_plan == MDLK_GAVE_UP && !work->given.x)
        return MDLK_OK;
    reverser run = {work,
                    plan->x,
                    of_plan == MDLK_OPTIMAL,
                    gap,
                    .usual_gap = NO_USUAL_GAP,
                    .memory = {.allowed = work->allowed}};
    reverser_start(&run, asked);
    if (run.items)
        reverse_all(&run);
    for (uint32_t item = 0; run.items && item < problem->whole->items; item++) {
        if (asked && !asked[item])
            continue;
        const mdlk_proof proof = proof_of(&run, item);
        const objective_value reversed = run.items[item].best;
        items[item].loss = model_loss(problem, plan->score, reversed);
        items[item].proof = proof > of_plan || reversed.units == UNBOUNDED ? proof : of_plan;
    }
    incumbent_release(&run.found);
    arena_release(run.memory);
    return work->allowed->out_of_memory ? MDLK_OUT_OF_MEMORY : MDLK_OK;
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

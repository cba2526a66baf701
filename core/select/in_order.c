/* mdlk_select_in_order. A run of items is given all that propagation allows, and then one plan is
 * sought that bears the whole run out. Runs double while that works, and halve when it fails. Under
 * budgets and caps the first run is the whole order, and needs no search. */
#include "select/solver.h"
#include "whole/proof.h"

#include <string.h>

enum {
    PROOF_SHARE = 3, /* of the steps that are left, for a search on which the proof depends */
    TRIAL_SHARE = 64,
    RESERVED_SHARE = 8 /* of all steps: for the items that fit without a search */
};

typedef struct descent {
    solver work;
    const uint32_t *order;
    int32_t *witness; /* per item of the root: a plan that keeps all that is settled */
    int32_t *tried;
    int64_t budget; /* no plan costs more */
    bool has_plan;
    bool is_proved;
} descent;

/* Any plan will do, but the search is far quicker when it looks for a cheap one. So the model gets
 * the amounts of the longest budget as its costs. Returns that budget. */
static int64_t take_costs_from_budget(model *problem) {
    program *whole = problem->whole;
    const matrix *terms = &whole->by_row;
    uint32_t longest = NO_INDEX;
    for (uint32_t row = 0; row < whole->rows; row++) {
        const double limit = problem->selection->rules[row].at_most;
        if (limit > 0 && isfinite(limit) &&
            (longest == NO_INDEX || line_length(terms, row) > line_length(terms, longest)))
            longest = row;
    }
    memset(whole->cost, 0, whole->items * sizeof *whole->cost);
    if (longest == NO_INDEX)
        return 0;
    for (uint32_t k = terms->start[longest]; k < terms->start[longest + 1]; k++)
        whole->cost[terms->index[k]] = terms->amount[k];
    return smaller(whole->upper[whole->items + longest], NO_CUTOFF);
}

static void end_search(void *best, const kept_plan *plan) {
    (void)plan;
    ((incumbent *)best)->cutoff = -UNBOUNDED;
}

/* Looks for a plan within the root's domain, which then becomes the witness. It first tries the old
 * one, moved as little as the domain demands. */
static outcome find_witness(descent *run, int64_t share) {
    solver *work = &run->work;
    const program *ip = work->root->ip;
    const domain *bounds = &work->root->bounds;
    for (uint32_t item = 0; item < ip->items; item++)
        run->tried[item] =
            (int32_t)smaller(larger(run->witness[item], bounds->lower[item]), bounds->upper[item]);
    incumbent_reset(&work->best, run->budget);
    const int64_t stop_at = work->allowed->steps - work->allowed->steps / share;
    int64_t bound = -UNBOUNDED;
    if (!incumbent_offer(&work->best, ip, run->tried) &&
        stop_at > work->allowed->granted / RESERVED_SHARE)
        bound = search_relaxation(
            work->root, (search_task){&work->best, &work->history, bound, .stop_at = stop_at});
    if (work->best.count == 0)
        return bound > run->budget ? INFEASIBLE : OUT_OF_STEPS;
    for (uint32_t item = 0; item < ip->items; item++)
        run->witness[item] = work->best.plans->x[ip->origin[item]];
    run->has_plan = true;
    return STILL_OPEN;
}

/* Leaves the domain as it was, unless it returns STILL_OPEN. */
static outcome narrow_to(domain *bounds, uint32_t item, int64_t lower, int64_t upper) {
    const size_t before = bounds->trail_length;
    outcome state = domain_restrict(bounds, item, lower, upper);
    if (state == STILL_OPEN)
        state = domain_propagate(bounds);
    if (state != STILL_OPEN)
        domain_undo(bounds, before);
    return state;
}

/* Whether the items from `first` up to `end` in the order are settled by that. */
static bool settle_run(descent *run, size_t first, size_t end) {
    domain *bounds = &run->work.root->bounds;
    const size_t before = bounds->trail_length;
    outcome state = STILL_OPEN;
    for (size_t turn = first; turn < end && state == STILL_OPEN; turn++) {
        const int32_t item = bounds->ip->place[run->order[turn]];
        if (item < 0)
            continue;
        const int64_t most = bounds->upper[item];
        state = narrow_to(bounds, (uint32_t)item, most, most);
        if (state == INFEASIBLE)
            state = narrow_to(bounds, (uint32_t)item, most - 1, most - 1);
    }
    if (state == STILL_OPEN && find_witness(run, TRIAL_SHARE) == STILL_OPEN)
        return true;
    domain_undo(bounds, before);
    return false;
}

/* By bisection, from the top. Returns whether the item gets all that its domain allowed. */
static bool settle_item(descent *run, uint32_t item) {
    domain *bounds = &run->work.root->bounds;
    const int64_t all = bounds->upper[item];
    for (int64_t most = all, wanted = all; run->witness[item] < most;
         wanted = most - (most - run->witness[item]) / 2) {
        const size_t before = bounds->trail_length;
        outcome state = narrow_to(bounds, item, wanted, most);
        if (state == STILL_OPEN)
            state = find_witness(run, run->is_proved ? PROOF_SHARE : TRIAL_SHARE);
        domain_undo(bounds, before);
        most = state == STILL_OPEN ? most : wanted - 1;
        run->is_proved &= state != OUT_OF_STEPS;
    }
    if (narrow_to(bounds, item, run->witness[item], run->witness[item]) != STILL_OPEN)
        give_up(run->work.allowed);
    return run->witness[item] == all;
}

static void descend(descent *run, size_t count) {
    const domain *bounds = &run->work.root->bounds;
    size_t settled = 0;
    for (size_t length = count; settled < count && !has_run_out(run->work.allowed);) {
        const int32_t item = bounds->ip->place[run->order[settled]];
        const size_t left = count - settled;
        length = length < left ? length : left;
        if (item < 0 || !is_free(bounds, (uint32_t)item)) {
            settled++;
        } else if (length == 1) {
            settled++;
            length += settle_item(run, (uint32_t)item);
        } else if (settle_run(run, settled, settled + length)) {
            settled += length;
            length *= 2;
        } else {
            length /= 2;
        }
    }
    run->is_proved &= settled == count;
}

static mdlk_status find_plan(descent *run, size_t count, mdlk_selected_plan *plan) {
    solver *work = &run->work;
    work->best.observe = end_search;
    work->best.observer = &work->best;
    outcome state = solver_relax(work);
    const program *ip = work->root ? work->root->ip : NULL;
    if (ip && TAKE(&work->best.memory, run->witness, ip->items) &&
        TAKE(&work->best.memory, run->tried, ip->items)) {
        for (uint32_t item = 0; work->given.x && item < ip->items; item++)
            run->witness[item] = work->given.x[ip->origin[item]];
        state = domain_propagate(&work->root->bounds);
        state = state == STILL_OPEN ? find_witness(run, PROOF_SHARE) : state;
    }
    if (run->has_plan)
        descend(run, count);
    const kept_plan *kept = run->has_plan ? work->best.plans : work->given.x ? &work->given : NULL;
    for (uint32_t item = 0; ip && run->has_plan && item < ip->model_items; item++)
        kept->x[item] = ip->place[item] < 0 ? -1 - ip->place[item] : run->witness[ip->place[item]];
    if (work->allowed->out_of_memory || state == INFEASIBLE)
        return work->allowed->out_of_memory ? MDLK_OUT_OF_MEMORY : MDLK_IMPOSSIBLE;
    solver_report(work, kept, work->bound, 0, plan);
    const bool is_proved = run->has_plan && run->is_proved;
    *plan =
        (mdlk_selected_plan){plan->x,        plan->total, is_proved ? MDLK_OPTIMAL : MDLK_GAVE_UP,
                             kept ? 0 : NAN, NAN,         is_proved ? 0 : INFINITY};
    return MDLK_OK;
}

mdlk_status mdlk_select_in_order(const mdlk_selection *selection, size_t count,
                                 const uint32_t *order, const double *x, double effort,
                                 mdlk_selected_plan *plan, mdlk_fault *fault) {
    descent run = {.order = order, .is_proved = true};
    allowance allowed;
    mdlk_selection rules = selection ? *selection : (mdlk_selection){0};
    rules.value = NULL;
    mdlk_status status = solver_start(&run.work, selection ? &rules : NULL, fault);
    for (size_t turn = 0; status == MDLK_OK && turn < count; turn++)
        if (!order || order[turn] >= rules.item_count)
            status = MDLK_BAD_ARGUMENT;
    if (status == MDLK_OK &&
        (!are_plans_valid(1, plan, rules.item_count) || !are_gap_and_effort_valid(0, effort)))
        status = MDLK_BAD_ARGUMENT;
    if (status == MDLK_OK)
        run.budget = take_costs_from_budget(&run.work.problem);
    if (status == MDLK_OK && x)
        status = solver_read_plan(&run.work, x);
    if (status == MDLK_OK) {
        allowed = standard_allowance(effort, model_bytes(&run.work.problem));
        solver_prepare(&run.work, &allowed);
        status = find_plan(&run, count, plan);
    }
    solver_release(&run.work);
    return status;
}

#include "binary/draft.h"

#include "common/problem.h"

#include <math.h>
#include <stdlib.h>

static mdlk_status round_bounds(draft *work, const mdlk_problem *problem, mdlk_fault *fault) {
    size_t first_stuck = 0;
    size_t stuck = 0;
    for (size_t item = 0; item < problem->item_count; item++) {
        const mdlk_status status = check_item(problem, item);
        if (status != MDLK_OK)
            return fail(status, fault, (mdlk_fault){.index = item});
        const bool must = lower_of(problem, item) > 0;
        const bool may = upper_of(problem, item) == 1;
        if (must && !may && stuck++ == 0)
            first_stuck = item;
        const bool taken = must || (may && problem->cost[item] < 0);
        work->lower[item] = taken;
        work->upper[item] = taken || (may && problem->weight[item] > 0);
    }
    if (stuck == 0)
        return MDLK_OK;
    return fail(MDLK_NO_WHOLE_SHARE, fault,
                (mdlk_fault){.index = first_stuck, .others = stuck - 1});
}

/* Weight beyond a target adds nothing to it, and would only swamp the sum. */
static void book(sum *delivered, double weight, double target, double sign) {
    sum_add(delivered, sign * (weight < target ? weight : fmax(target, 0)));
}

static void book_item(draft *work, size_t item, double sign) {
    const mdlk_problem *problem = &work->problem;
    const size_t division = problem->division[item];
    book(&work->delivered[division], problem->weight[item], problem->minimum[division], sign);
    book(&work->delivered[problem->division_count], problem->weight[item], problem->target, sign);
}

static void add_up(draft *work, const double *x) {
    memset(work->delivered, 0, (work->problem.division_count + 1) * sizeof *work->delivered);
    for (size_t item = 0; item < work->problem.item_count; item++)
        book_item(work, item, x[item]);
}

static bool suffices(const draft *work, sum delivered, double target) {
    return work->exact_targets ? shortfall(delivered, target) <= 0 : meets(delivered, target);
}

static bool is_spare(const draft *work, size_t item) {
    const mdlk_problem *problem = &work->problem;
    const double minimum = problem->minimum[problem->division[item]];
    sum own = work->delivered[problem->division[item]];
    sum total = work->delivered[problem->division_count];
    book(&own, problem->weight[item], minimum, -1);
    book(&total, problem->weight[item], problem->target, -1);
    return suffices(work, own, minimum) && suffices(work, total, problem->target);
}

bool meets_targets(draft *work, const double *x) {
    const mdlk_problem *problem = &work->problem;
    add_up(work, x);
    for (size_t division = 0; division < problem->division_count; division++)
        if (!suffices(work, work->delivered[division], problem->minimum[division]))
            return false;
    return suffices(work, work->delivered[problem->division_count], problem->target);
}

/* Among them are free items that are not needed. */
static void drop_spare_items(draft *work, double *x) {
    add_up(work, x);
    for (size_t item = work->problem.item_count; item-- > 0;)
        if (x[item] > work->lower[item] && is_spare(work, item)) {
            x[item] = 0;
            book_item(work, item, -1);
        }
}

static bool is_whole(double value) {
    return fabs(value) <= 0x1p53 && value == (double)(int64_t)value;
}

static bool all_whole(const mdlk_problem *problem) {
    bool whole = is_whole(problem->target);
    for (size_t division = 0; whole && division < problem->division_count; division++)
        whole = is_whole(problem->minimum[division]);
    for (size_t item = 0; whole && item < problem->item_count; item++)
        whole = is_whole(problem->weight[item]);
    return whole;
}

static void commit_needed_items(draft *work) {
    work->exact_targets = all_whole(&work->problem);
    if (!meets_targets(work, work->upper))
        work->exact_targets = false;
    for (size_t item = 0; item < work->problem.item_count; item++)
        if (work->upper[item] == 1 && !is_spare(work, item))
            work->lower[item] = 1;
}

mdlk_status solve_linear(draft *work, mdlk_workspace *workspace, mdlk_fault *fault) {
    const mdlk_problem *problem = &work->problem;
    const mdlk_status status = mdlk_solve(problem, workspace, &work->linear, fault);
    if (status != MDLK_OK)
        return status;
    double size = work->linear.total_price * fmax(problem->target, 0);
    for (size_t division = 0; division < problem->division_count; division++)
        size += work->linear.division_price[division] * fmax(problem->minimum[division], 0);
    work->linear_bound =
        work->linear.cost - 3 * TOLERANCE * size - 0x1p-51 * fabs(work->linear.cost);
    return MDLK_OK;
}

void keep_plan(draft *work, double *x) {
    drop_spare_items(work, x);
    memcpy(work->x, x, work->problem.item_count * sizeof *x);
    work->cost = cost_of(&work->problem, x);
}

void round_up_linear(draft *work) {
    double *x = work->linear.x;
    for (size_t item = 0; item < work->problem.item_count; item++)
        x[item] = x[item] > 0;
    if (cost_of(&work->problem, x) < work->cost && meets_targets(work, x))
        keep_plan(work, x);
}

mdlk_status top_up_linear(draft *work) {
    double *taken = new_array(work->problem.item_count, sizeof *taken);
    if (!taken)
        return MDLK_OUT_OF_MEMORY;
    memcpy(taken, work->linear.x, work->problem.item_count * sizeof *taken);
    mdlk_problem rest = work->problem;
    rest.lower = taken;
    const mdlk_status status = mdlk_solve(&rest, NULL, &work->linear, NULL);
    if (status == MDLK_OK)
        round_up_linear(work);
    free(taken);
    return status == MDLK_OUT_OF_MEMORY ? status : MDLK_OK;
}

/* An item that costs more than all the choices of a known plan is in no cheaper one. Without it, a
 * prohibitive cost such as 1e99 does not coarsen the units of the rest. */
static void rule_out_dear_items(draft *work) {
    const mdlk_problem *problem = &work->problem;
    double chosen_cost = 0;
    for (size_t item = 0; item < problem->item_count; item++)
        chosen_cost += problem->cost[item] * (work->x[item] - work->lower[item]);
    for (size_t item = 0; item < problem->item_count; item++)
        if (work->x[item] == 0 && problem->cost[item] > 2 * chosen_cost)
            work->upper[item] = 0;
}

mdlk_status narrow_draft(draft *work) {
    rule_out_dear_items(work);
    return solve_linear(work, NULL, NULL);
}

mdlk_status draft_start(draft *work, const mdlk_problem *problem, double *x, mdlk_fault *fault) {
    const size_t items = problem->item_count;
    *work = (draft){
        .problem = *problem,
        .lower = new_array(items, sizeof(double)),
        .upper = new_array(items, sizeof(double)),
        .linear.x = new_array(items, sizeof(double)),
        .linear.division_price = new_array(problem->division_count, sizeof(double)),
        .delivered = new_array(problem->division_count + 1, sizeof(sum)),
        .x = x,
        .cost = INFINITY,
    };
    if (!work->lower || !work->upper || !work->linear.x || !work->linear.division_price ||
        !work->delivered)
        return MDLK_OUT_OF_MEMORY;
    work->problem.lower = work->lower;
    work->problem.upper = work->upper;
    mdlk_status status = round_bounds(work, problem, fault);
    if (status != MDLK_OK)
        return status;
    commit_needed_items(work);
    status = solve_linear(work, NULL, fault);
    if (status != MDLK_OK)
        return status;
    round_up_linear(work);
    if (work->cost == INFINITY) { /* it used the tolerance, which exact targets do not give */
        memcpy(work->linear.x, work->upper, items * sizeof *x);
        keep_plan(work, work->linear.x);
    }
    rule_out_dear_items(work);
    work->fixed_cost = cost_of(problem, work->lower);
    work->bound = work->linear_bound;
    work->is_optimal = memcmp(x, work->lower, items * sizeof *x) == 0;
    return MDLK_OK;
}

void draft_release(draft *work) {
    free(work->lower);
    free(work->upper);
    free(work->linear.x);
    free(work->linear.division_price);
    free(work->delivered);
}

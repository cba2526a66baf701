#include "select/sweep.h"

#include "select/knapsack_shape.h"

#include <string.h>

sweep sweep_start(solver *work, size_t row_count, const uint32_t *row) {
    sweep run = {work, row_count, NULL, NO_USUAL_GAP};
    TAKE(&work->best.memory, run.rows, row_count);
    for (size_t index = 0; run.rows && index < row_count; index++)
        run.rows[index].image.row = row[index];
    return run;
}

/* False if the root cannot serve for the present limits. */
static bool narrow_root(sweep *run) {
    const program *whole = run->work->problem.whole;
    for (const moving_row *row = run->rows; row < run->rows + run->row_count; row++) {
        const uint32_t total = whole->items + row->image.row;
        int64_t limits[2];
        if (whole->lower[total] == row->lower && whole->upper[total] == row->upper)
            continue;
        if (whole->lower[total] < row->lower || whole->upper[total] > row->upper ||
            !row_image_limits(row->image, whole, limits) ||
            domain_restrict(&run->work->root->bounds, row->image.variable, limits[0], limits[1]) !=
                STILL_OPEN)
            return false;
    }
    return true;
}

outcome sweep_relax(sweep *run, int64_t stop_at) {
    solver *work = run->work;
    const program *whole = work->problem.whole;
    if (work->root && !narrow_root(run))
        solver_forget_root(work);
    const bool is_new = !work->root;
    outcome state = solver_relax(work);
    for (size_t index = 0; state == STILL_OPEN && index < run->row_count; index++) {
        const row_image old = run->rows[index].image;
        run->rows[index] = (moving_row){is_new ? row_image_of(whole, old.row, work->root->ip) : old,
                                        whole->lower[whole->items + old.row],
                                        whole->upper[whole->items + old.row]};
    }
    if (state == STILL_OPEN)
        state = relaxation_solve(work->root, NO_CUTOFF, stop_at);
    if (state != STILL_OPEN)
        solver_forget_root(work);
    return state;
}

static int64_t search_present_limits(sweep *run, search_task task) {
    solver *work = run->work;
    const program *whole = work->problem.whole;
    if (work->is_knapsack)
        task.known_bound =
            larger(task.known_bound, search_knapsack(whole->lower, whole->upper, task.best,
                                                     work->allowed->steps - task.stop_at));
    if (task.known_bound > task.best->cutoff || work->allowed->steps <= task.stop_at)
        return task.known_bound;
    const outcome state =
        sweep_relax(run, task.stop_at + (work->allowed->steps - task.stop_at) / 4);
    if (state != STILL_OPEN)
        return state == INFEASIBLE ? UNBOUNDED : task.known_bound;
    return search_with_guesses(work->root, task, &run->usual_gap);
}

void sweep_search(sweep *run, kept_plan *plan, int64_t *bound, int64_t steps) {
    solver *work = run->work;
    incumbent *best = &work->best;
    incumbent_reset(best, NO_CUTOFF);
    if (plan->score.units != UNBOUNDED && !incumbent_offer(best, work->problem.whole, plan->x))
        return;
    const search_task task = {best, &work->history, *bound,
                              larger(work->allowed->steps - steps, 0)};
    *bound = larger(*bound, search_present_limits(run, task));
    if (best->count) {
        plan->score = best->plans->score;
        memcpy(plan->x, best->plans->x, work->problem.whole->items * sizeof *plan->x);
    }
}

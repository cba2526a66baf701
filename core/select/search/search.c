#include "select/search/search.h"

#include "select/search/halves.h"
#include "select/search/neighbourhood.h"
#include "select/search/root.h"
#include "select/search/rounding.h"
#include "select/search/tree.h"

typedef struct search {
    search_task task;
    allowance *allowed;
    root top;
    tree branches;
} search;

static void search_start(search *run, relaxation *relaxed, search_task task) {
    *run = (search){task, relaxed->allowed, root_start(relaxed), {0}};
    run->top.bound = task.known_bound;
    tree_start(&run->branches, relaxed->rows->items, task.best, task.history);
}

static int64_t search_finish(search *run) {
    const int64_t bound = larger(run->top.bound, tree_bound(&run->branches));
    tree_release(&run->branches);
    root_release(&run->top);
    return bound;
}

static bool is_under_way(const search *run) {
    return run->top.relaxed && run->top.bound <= run->task.best->cutoff &&
           run->branches.open.count > 0 && run->allowed->steps > larger(run->task.stop_at, 0);
}

/* Where the allowance will stand after so many more steps. */
static int64_t after_steps(const search *run, int64_t steps) {
    return larger(run->allowed->steps - steps, run->task.stop_at);
}

static int64_t steps_left(const search *run) {
    return run->allowed->steps - run->task.stop_at;
}

/* A very large relaxation is left unfinished, so that there are steps left to round it. */
static bool narrow(search *run) {
    return is_under_way(run) && root_narrow(&run->top, run->task.best->cutoff,
                                            after_steps(run, steps_left(run) / 4 * 3));
}

static void grow_tree(search *run, int64_t steps) {
    const int64_t pause_at = after_steps(run, steps);
    while (run->allowed->steps > pause_at && narrow(run))
        tree_grow(&run->branches, run->top.relaxed, pause_at);
}

static void add_cuts(search *run) {
    if (narrow(run))
        (void)root_cut(&run->top, run->task.best->cutoff, after_steps(run, steps_left(run) / 2));
}

static void search_core(search *run, uint32_t size, int64_t steps, bool cuts) {
    if (!narrow(run) || size > 0.5 * run->top.relaxed->bounds.free_items)
        return;
    relaxation *core = core_of(run->top.relaxed, run->task.best, size);
    if (!core)
        return;
    search_task task = run->task;
    task.known_bound = run->top.bound;
    task.stop_at = after_steps(run, steps);
    search inner;
    search_start(&inner, core, task);
    if (cuts)
        add_cuts(&inner);
    grow_tree(&inner, steps);
    (void)search_finish(&inner);
    relaxation_free(core);
}

static void search_halves(search *run, int64_t steps) {
    if (narrow(run) && halves_can_search(run->top.relaxed, run->task.best))
        run->top.bound = larger(run->top.bound, halves_search(run->top.relaxed, run->task.best,
                                                              smaller(steps, steps_left(run))));
}

int64_t search_relaxation(relaxation *relaxed, search_task task) {
    search run;
    search_start(&run, relaxed, task);
    if (narrow(&run) && 1)
        round_to_plan(run.top.relaxed, task.best);
    uint32_t size = (uint32_t)16;
    int64_t steps = (int64_t)200000 + 20 * (int64_t)term_count(relaxed->rows);
    for (int turn = 0; is_under_way(&run); turn++) {
        search_core(&run, size, steps, turn >= 1);
        if (turn == 1)
            add_cuts(&run);
        grow_tree(&run, (int64_t)(1 * (double)steps));
        if (1)
            search_halves(&run, 4 * steps);
        size = (uint32_t)smaller((int64_t)(size * 1.6), MDLK_MAX_SELECT_ITEMS);
        steps = smaller((int64_t)(3 * (double)steps), run.allowed->granted);
    }
    return search_finish(&run);
}

int64_t search_between(const int64_t *lower, const int64_t *upper, search_task task) {
    allowance *allowed = task.best->allowed;
    relaxation *relaxed = relaxation_new(task.best->problem->whole, lower, upper, allowed);
    if (!relaxed)
        return has_run_out(allowed) ? task.known_bound : UNBOUNDED;
    const int64_t bound = search_relaxation(relaxed, task);
    relaxation_free(relaxed);
    return bound;
}

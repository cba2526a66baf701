#include "select/search/search.h"

#include "select/search/meet_in_middle.h"
#include "select/search/neighbourhood.h"
#include "select/search/root.h"
#include "select/search/rounding.h"
#include "select/search/tree.h"

enum {
    FIRST_TURN_STEPS = 200000,
    FIRST_TURN_STEPS_PER_TERM = 20,
    TURN_GROWTH = 3,
    MEETING_TURNS = 4, /* it starts anew each time, where the tree goes on */
    FIRST_CORE = 16,
    TINY_CORE_SHARE = 200 /* such a core costs less than one node of the whole */
};

typedef struct search {
    search_task task;
    allowance *allowed;
    root top;
    tree branches;
    uint32_t core_size;
    int64_t cutoff_of_cuts; /* when they were last tried */
    int64_t cutoff_of_full_lists;
} search;

static void search_start(search *run, relaxation *relaxed, search_task task) {
    *run = (search){task,      relaxed->allowed, root_start(relaxed), {0}, FIRST_CORE,
                    UNBOUNDED, UNBOUNDED};
    run->top.bound = task.known_bound;
    tree_start(&run->branches, relaxed->ip->items, task.best, task.history);
}

static int64_t search_finish(search *run) {
    const int64_t bound = larger(run->top.bound, tree_bound(&run->branches));
    tree_release(&run->branches);
    root_release(&run->top);
    return bound;
}

static int64_t steps_left(const search *run) {
    return run->allowed->steps - run->task.stop_at;
}

/* Where the allowance will stand after so many more steps. */
static int64_t after_steps(const search *run, int64_t steps) {
    return larger(run->allowed->steps - steps, run->task.stop_at);
}

static bool is_under_way(const search *run) {
    return run->top.state == STILL_OPEN && run->top.bound <= run->task.best->cutoff &&
           run->branches.open.count > 0 && steps_left(run) > 0;
}

/* Every stage starts with this. It leaves a very large relaxation unfinished, so that there are
 * steps left to round it. */
static bool narrow(search *run) {
    const int64_t stop_at = after_steps(run, steps_left(run) / 4 * 3);
    return is_under_way(run) &&
           root_narrow(&run->top, run->task.best->cutoff, stop_at) == STILL_OPEN;
}

static void grow_tree(search *run, int64_t steps) {
    const int64_t pause_at = after_steps(run, steps);
    queue_order_by_bound(&run->branches.open);
    while (run->allowed->steps > pause_at && narrow(run))
        tree_grow(&run->branches, run->top.relaxed, pause_at);
}

/* Whether cuts pay depends on the gap, so they get a new try with each better plan. */
static void add_cuts(search *run) {
    if (run->task.best->cutoff == run->cutoff_of_cuts || !narrow(run))
        return;
    run->cutoff_of_cuts = run->task.best->cutoff;
    root_cut(&run->top, run->task.best->cutoff, after_steps(run, steps_left(run) / 2));
}

/* Lists that outgrew the memory would do so again, until a better plan shrinks the program. */
static void search_middle(search *run, int64_t steps) {
    incumbent *best = run->task.best;
    if (best->cutoff == run->cutoff_of_full_lists || !narrow(run))
        return;
    bool is_full = false;
    run->top.bound = larger(
        run->top.bound, meet_in_middle(run->top.relaxed, best, after_steps(run, steps), &is_full));
    if (is_full)
        run->cutoff_of_full_lists = best->cutoff;
}

/* False if it did not finish. */
static bool search_core(search *run, int64_t stop_at) {
    relaxation *core;
    const outcome state = core_of(run->top.relaxed, run->task.best, run->core_size, &core);
    if (state != STILL_OPEN)
        return state == INFEASIBLE;
    search inner;
    search_start(&inner, core,
                 (search_task){run->task.best, run->task.history, run->top.bound, stop_at});
    grow_tree(&inner, steps_left(&inner) / 2);
    search_middle(&inner, steps_left(&inner));
    grow_tree(&inner, steps_left(&inner));
    const int64_t bound = search_finish(&inner);
    relaxation_free(core);
    return bound > run->task.best->cutoff;
}

static void search_cores(search *run, int64_t steps) {
    const int64_t pause_at = after_steps(run, steps);
    bool goes_on = true;
    while (goes_on && run->allowed->steps > pause_at && narrow(run)) {
        const uint32_t free_items = run->top.relaxed->bounds.free_items;
        if (run->core_size > free_items / 2)
            return;
        goes_on = search_core(run, pause_at);
        run->core_size = run->core_size * 8 / 5;
        goes_on = goes_on && run->core_size <= free_items / TINY_CORE_SHARE;
    }
}

int64_t search_relaxation(relaxation *relaxed, search_task task) {
    search run;
    search_start(&run, relaxed, task);
    if (narrow(&run))
        round_to_plan(run.top.relaxed, task.best);
    int64_t steps = FIRST_TURN_STEPS + FIRST_TURN_STEPS_PER_TERM * (int64_t)term_count(relaxed->ip);
    for (int turn = 0; is_under_way(&run); turn++) {
        search_cores(&run, steps);
        if (turn > 0) /* most problems are done by then */
            add_cuts(&run);
        grow_tree(&run, steps);
        search_middle(&run, MEETING_TURNS * steps);
        steps = smaller(TURN_GROWTH * steps, run.allowed->granted);
    }
    return search_finish(&run);
}

int64_t search_between(const int64_t *lower, const int64_t *upper, search_task task) {
    relaxation *relaxed;
    const outcome state =
        relaxation_new(task.best->problem->whole, lower, upper, task.best->allowed, &relaxed);
    if (state != STILL_OPEN)
        return state == INFEASIBLE ? UNBOUNDED : task.known_bound;
    const int64_t bound = search_relaxation(relaxed, task);
    relaxation_free(relaxed);
    return bound;
}

#include "select/search/search.h"

#include "select/search/beam.h"
#include "select/search/meet_in_middle.h"
#include "select/search/neighbourhood.h"
#include "select/search/root.h"
#include "select/search/rounding.h"
#include "select/search/shares.h"
#include "select/search/tree.h"

#define FIRST_ROUND_GAIN 0.06 /* of the gap, which a round of cuts must close to earn another */
#define GAP_FOR_NEW_CUTS 0.4  /* of that at the last try */

enum {
    FIRST_TURN_STEPS = 300000,
    FIRST_TURN_STEPS_PER_TERM = 20,
    TURN_GROWTH = 3,
    LATE_TURN = 4,
    MEETING_TURNS = 4, /* it starts anew each time, where the tree goes on */
    FIRST_CORE = 14,
    FIRST_CORE_WITH_CUTS = 32,
    TINY_CORE_SHARE = 200,      /* such a core costs less than one node of the whole */
    BEAM_TURN_STEPS = 40000000, /* what is proved in shorter turns would only be slowed */
    BEAM_CORE = 1000,
    WIDE_BEAMS = 4, /* per turn */
    NARROW_BEAM_STEPS = 2000000,
    /* Of a late turn, for a stage that only finds plans; and after it has found none. */
    HEURISTIC_SHARE = 3,
    IDLE_SHARE = 10
};

typedef struct search {
    search_task task;
    allowance *allowed;
    root top;
    tree branches;
    uint32_t core_size;
    double gap_of_cuts; /* when they were last tried */
    int64_t cutoff_of_full_lists;
    bool were_beams_idle;
    uint64_t seed;
} search;

static void search_start(search *run, relaxation *relaxed, search_task task) {
    *run = (search){.task = task,
                    .allowed = relaxed->allowed,
                    .top = root_start(relaxed),
                    .core_size = FIRST_CORE,
                    .gap_of_cuts = INFINITY};
    run->cutoff_of_full_lists = UNBOUNDED;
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

/* Whether cuts pay depends on the gap, so they get a new try once that is much less. Where they do,
 * a long search can afford ever more. They move the linear solution, and with it the cores. */
static void add_cuts(search *run, int turn) {
    if (!narrow(run))
        return;
    const program *ip = run->top.relaxed->ip;
    const int64_t cutoff = run->task.best->cutoff;
    const double gap = (double)cutoff + 1 - (double)run->top.bound;
    if (gap > GAP_FOR_NEW_CUTS * run->gap_of_cuts &&
        (turn < LATE_TURN || ip->rows == ip->first_cut))
        return;
    run->gap_of_cuts = gap;
    if (root_cut(&run->top, cutoff, FIRST_ROUND_GAIN / turn / turn,
                 after_steps(run, steps_left(run) / 2)))
        run->core_size = (uint32_t)smaller(run->core_size, FIRST_CORE_WITH_CUTS);
}

/* Lists that outgrew the memory would do so again, until a better plan shrinks the program. */
static void search_middle(search *run, int64_t steps) {
    incumbent *best = run->task.best;
    if (best->cutoff == run->cutoff_of_full_lists || !is_under_way(run) ||
        !has_narrow_row(run->top.relaxed) || !narrow(run))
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
    const outcome state = neighbourhood_of(run->top.relaxed, run->task.best,
                                           (neighbourhood){.core_size = run->core_size}, &core);
    if (state != STILL_OPEN)
        return state == INFEASIBLE;
    search inner;
    search_start(&inner, core,
                 (search_task){run->task.best, run->task.history, run->top.bound, stop_at});
    search_middle(&inner, steps_left(&inner) / 2);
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
        const bool was_quick = run->allowed->steps - pause_at > steps / 10 * 7;
        goes_on = goes_on && (was_quick || run->core_size <= free_items / TINY_CORE_SHARE);
    }
}

/* False if the program does not suit it. */
static bool search_beam(search *run, double held_share, int64_t steps) {
    const neighbourhood wanted = {BEAM_CORE, held_share, &run->seed};
    relaxation *part;
    if (neighbourhood_of(run->top.relaxed, run->task.best, wanted, &part) != STILL_OPEN)
        return true;
    const bool suits =
        relaxation_narrow(part, run->task.best->cutoff, after_steps(run, steps)) != STILL_OPEN ||
        beam_search(part, run->task.best, &run->seed, steps);
    relaxation_free(part);
    return suits;
}

/* A few wide ones from scratch, and then narrow ones that keep most of the best plan. */
static void search_beams(search *run, int64_t turn_steps) {
    const incumbent *best = run->task.best;
    const int64_t steps = smaller(turn_steps, steps_left(run) / 2) /
                          (run->were_beams_idle ? IDLE_SHARE : HEURISTIC_SHARE);
    const int64_t before = best->cutoff;
    const int64_t wide_until = after_steps(run, steps / 2);
    const int64_t pause_at = after_steps(run, steps);
    while (run->allowed->steps > wide_until && narrow(run))
        if (!search_beam(run, 0, steps / 2 / WIDE_BEAMS))
            return;
    while (best->count && run->allowed->steps > pause_at && narrow(run))
        (void)search_beam(run, 0.5 + 0.4 * next_share(&run->seed),
                          smaller(NARROW_BEAM_STEPS, steps / 2));
    run->were_beams_idle = before == best->cutoff && best->count;
}

int64_t search_relaxation(relaxation *relaxed, search_task task) {
    search run;
    search_start(&run, relaxed, task);
    if (narrow(&run))
        round_to_plan(run.top.relaxed, task.best);
    int64_t steps = FIRST_TURN_STEPS + FIRST_TURN_STEPS_PER_TERM * (int64_t)term_count(relaxed->ip);
    for (int turn = 0; is_under_way(&run); turn++) {
        task.history->reliable = (uint32_t)larger(turn, 1);
        search_middle(&run, MEETING_TURNS * steps);
        if (turn > 0) /* most problems are done by then */
            add_cuts(&run, turn);
        search_cores(&run, turn < LATE_TURN ? steps : steps / HEURISTIC_SHARE);
        if (steps >= BEAM_TURN_STEPS || (turn >= LATE_TURN - 1 && task.best->cutoff == NO_CUTOFF))
            search_beams(&run, steps);
        grow_tree(&run, steps);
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

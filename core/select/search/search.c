#include "select/search/search.h"

#include "select/search/deepening.h"
#include "select/search/meet_in_middle.h"
#include "select/search/neighbourhood.h"
#include "select/search/repair.h"

#include <math.h>

#define FIRST_ROUND_GAIN 0.06 /* of the gap, which a round of cuts must close to earn another */
#define GAP_FOR_NEW_CUTS 0.4  /* of that at the last try */
#define SPARSE_CUTS 0.03      /* of the items, in the average cut */
#define FIRST_REACH 0.15      /* of the gap */
#define NEWEST_GAP_WEIGHT 0.3 /* in the usual gap */
#define LARGEST_PART 0.35     /* of the free items; beyond that, the tree does as well */

/* The tree's steps for each step of the neighbourhoods, if the proof is in reach and if not. They
 * double with each turn in which those find nothing. */
#define NEAR_ODDS 4.0
#define FAR_ODDS 0.125

enum {
    FIRST_TURN_STEPS = 600000,
    FIRST_TURN_STEPS_PER_TERM = 40,
    LEAST_TURNS = 16, /* in an allowance */
    LATE_TURN = 4,
    MOST_IDLE_TURNS = 2,
    CUTS_SHARE = 4,    /* of a turn */
    MEETING_TURNS = 4, /* it starts anew each time, where the tree goes on */
    FIRST_CORE = 14,
    FIRST_CORE_WITH_CUTS = 32,
    FIRST_PART = 40,
    SMALLEST_PART = 4,
    PARTS_PER_TURN = 8,  /* in a long turn */
    PART_STEPS = 100000, /* in a turn of as many; they grow with its square root */
    PART_STEPS_PER_TERM = 100
};

typedef struct search {
    search_task task;
    allowance *allowed;
    root top;
    deepening proof;
    neighbourhood parts[CENTRES];
    uint32_t turn_of_parts;
    int idle_turns;     /* since a neighbourhood last gave a better plan */
    double gap_of_cuts; /* when they were last tried */
    int64_t cutoff_of_full_lists;
} search;

static void search_start(search *run, relaxation *relaxed, search_task task) {
    /* A search that takes up an earlier one should not try the same parts again. */
    const uint64_t seed = (uint64_t)task.known_bound;
    *run = (search){.task = task,
                    .allowed = relaxed->allowed,
                    .top = root_start(relaxed),
                    .parts = {{AROUND_RELAXATION, FIRST_CORE, seed},
                              {AROUND_PLAN, FIRST_PART, seed + 1},
                              {WITHIN_PLAN, FIRST_PART, seed + 2}},
                    .gap_of_cuts = INFINITY,
                    .cutoff_of_full_lists = UNBOUNDED};
    run->top.bound = task.known_bound;
    tree_start(&run->proof.branches, relaxed->ip->items, task.best, &task.history->branches);
}

static int64_t search_finish(search *run) {
    const int64_t bound = larger(run->top.bound, tree_bound(&run->proof.branches));
    tree_release(&run->proof.branches);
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
           steps_left(run) > 0;
}

/* Every stage starts with this. It leaves a very large relaxation unfinished, so that there are
 * steps left to make a plan of it. */
static bool narrow(search *run) {
    const int64_t stop_at = after_steps(run, steps_left(run) / 4 * 3);
    return is_under_way(run) &&
           root_narrow(&run->top, run->task.best->cutoff, stop_at) == STILL_OPEN;
}

/* Of the best plan so far, or of the usual one if that is better. */
static bool is_proof_near(const search *run) {
    const double usual_gap = fmin(run->task.history->usual_gap, 0x1p60);
    const int64_t usual = usual_gap > 0 ? run->proof.floor + (int64_t)usual_gap : NO_CUTOFF;
    return steps_to_reach(&run->proof, smaller(run->task.best->cutoff, usual)) <
           (double)steps_left(run);
}

static void grow_tree(search *run, int64_t steps) {
    const int64_t pause_at = after_steps(run, steps);
    while (run->allowed->steps > pause_at && narrow(run))
        deepen(&run->proof, &run->top, pause_at);
}

/* Whether cuts pay depends on the gap, so they get a new try once that is much less. Where they do,
 * a long proof can afford ever more, and so can any search if they are sparse. They move the linear
 * solution, and with it the cores. */
static void add_cuts(search *run, int turn, int64_t steps) {
    if (!narrow(run))
        return;
    const program *ip = run->top.relaxed->ip;
    const int64_t cutoff = run->task.best->cutoff;
    const double gap = (double)cutoff + 1 - (double)run->top.relaxed->bound;
    const bool have_paid = ip->rows > ip->first_cut;
    const bool are_sparse = have_paid && cut_density(ip) < SPARSE_CUTS;
    if (gap > GAP_FOR_NEW_CUTS * run->gap_of_cuts &&
        !(have_paid && turn >= LATE_TURN && (are_sparse || is_proof_near(run))))
        return;
    run->gap_of_cuts = gap;
    const int64_t own = smaller(are_sparse ? 2 * steps : steps / CUTS_SHARE, steps_left(run) / 2);
    if (root_cut(&run->top, cutoff, FIRST_ROUND_GAIN / turn / turn, after_steps(run, own)))
        run->parts->size = (uint32_t)smaller(run->parts->size, FIRST_CORE_WITH_CUTS);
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
static bool search_part(search *run, neighbourhood *wanted, int64_t steps) {
    relaxation *part;
    const outcome state = neighbourhood_of(run->top.relaxed, run->task.best, wanted, &part);
    if (state != STILL_OPEN)
        return state == INFEASIBLE;
    search inner;
    search_start(&inner, part,
                 (search_task){run->task.best, run->task.history, run->top.bound,
                               .stop_at = after_steps(run, steps)});
    search_middle(&inner, steps_left(&inner) / 2);
    grow_tree(&inner, steps_left(&inner));
    const int64_t bound = search_finish(&inner);
    relaxation_free(part);
    return bound > run->task.best->cutoff;
}

/* A part should take longer to search than to set up. */
static int64_t steps_per_part(const program *ip, int64_t steps) {
    return larger(larger((int64_t)sqrt(PART_STEPS * (double)steps), steps / PARTS_PER_TURN),
                  PART_STEPS_PER_TERM * (int64_t)term_count(ip));
}

/* The kinds take turns, which last while they find plans. Each grows to the size that can just be
 * searched in its steps. */
static void search_parts(search *run, int64_t steps) {
    static const centre order[4] = {AROUND_RELAXATION, AROUND_PLAN, AROUND_RELAXATION, WITHIN_PLAN};
    const int64_t pause_at = after_steps(run, steps);
    const int64_t cutoff = run->task.best->cutoff;
    while (run->allowed->steps > pause_at && narrow(run) &&
           run->parts->size <= LARGEST_PART * run->top.relaxed->bounds.free_items) {
        const program *ip = run->top.relaxed->ip;
        neighbourhood *wanted = &run->parts[order[run->turn_of_parts % 4]];
        const int64_t before = run->task.best->cutoff;
        const int64_t each = steps_per_part(ip, steps);
        const int64_t quick_at = run->allowed->steps - each / 3;
        const bool is_finished = search_part(run, wanted, each);
        const double growth = !is_finished ? 0.8 : run->allowed->steps > quick_at ? 1.4 : 1.1;
        wanted->size = (uint32_t)fmin(fmax(ceil(growth * wanted->size), SMALLEST_PART), ip->items);
        run->turn_of_parts += run->task.best->cutoff == before;
    }
    run->idle_turns =
        run->task.best->cutoff < cutoff ? 0 : (int)smaller(run->idle_turns + 1, MOST_IDLE_TURNS);
}

static void take_turn(search *run, int turn, int64_t steps) {
    search_middle(run, MEETING_TURNS * steps);
    if (turn > 0) /* most problems are done by then */
        add_cuts(run, turn, steps);
    const bool has_ceiling = run->proof.reach > 0;
    const double odds = (!has_ceiling         ? 1
                         : is_proof_near(run) ? NEAR_ODDS
                                              : FAR_ODDS) *
                        (1 << run->idle_turns);
    if (turn > 0 || !has_ceiling) /* a ceiling from like searches is the better start */
        search_parts(run, (int64_t)((double)steps / (1 + odds)));
    if (turn > 0 && !has_ceiling && run->task.best->cutoff != NO_CUTOFF && narrow(run))
        deepening_start(&run->proof, &run->top,
                        FIRST_REACH *
                            ((double)run->task.best->cutoff - (double)run->top.relaxed->bound));
    grow_tree(run, (int64_t)((double)steps * odds / (1 + odds)));
}

int64_t search_relaxation(relaxation *relaxed, search_task task) {
    search run;
    search_start(&run, relaxed, task);
    double *usual_gap = &task.history->usual_gap;
    int64_t linear = UNBOUNDED;
    if (narrow(&run)) {
        linear = run.top.relaxed->bound;
        if (task.near)
            repair_to_plan(run.top.relaxed, task.near, task.best);
        repair_to_plan(run.top.relaxed, NULL, task.best);
        if (*usual_gap > 0)
            deepening_start(&run.proof, &run.top, *usual_gap);
    }
    int64_t steps = FIRST_TURN_STEPS + FIRST_TURN_STEPS_PER_TERM * (int64_t)term_count(relaxed->ip);
    for (int turn = 0; is_under_way(&run); turn++) {
        take_turn(&run, turn, steps);
        steps = smaller(2 * steps, larger(steps, run.allowed->granted / LEAST_TURNS));
    }
    const int64_t bound = search_finish(&run);
    if (bound > task.best->cutoff && task.best->cutoff != NO_CUTOFF &&
        linear <= task.best->cutoff) {
        const double gap = (double)task.best->cutoff + 1 - (double)linear;
        *usual_gap += (gap - *usual_gap) * (*usual_gap > 0 ? NEWEST_GAP_WEIGHT : 1);
    }
    return bound;
}

#include "binary/search/rounds.h"

#include "binary/search/complete.h"
#include "binary/search/fewest.h"
#include "binary/search/merge.h"

#include <string.h>

enum {
    FIRST_WIDTH = 256,
    WIDTH_FOR_PROOF = 16384,
    WIDTH_TO_LOOK_AHEAD = 16384,
    WIDTH_GROWTH = 8,
    WIDEST = 1 << 21,
    WIDTH_PER_LENGTH = 16
};

/* What lasts from round to round. Each stage is handed its own part. */
typedef struct rounds {
    const lots *all;
    cheapest_plan best;
    knapsack_solver solver;
    dual_search dual;
    merger merge;
    uint8_t *plan;
} rounds;

/* One division is one knapsack. With more, the quick way is tried first, then the Lagrangian bound
 * and the frontiers. */
static void search_round(rounds *run, strategy way, bool is_first) {
    const lots *all = run->all;
    cheapest_plan *best = &run->best;
    knapsack_solver *solver = &run->solver;
    dual_search *dual = &run->dual;
    if (all->division_count == 1) {
        memset(run->plan, 0, all->count);
        raise_bound(best, complete_plan(all, run->plan, solver, way, best));
        return;
    }
    if (is_first) {
        raise_bound(best, bound_by_fewest_pieces(all, &solver->relaxed, best->cost));
        cover_minimums(all, run->plan, best->allowed);
        complete_plan(all, run->plan, solver, way, best);
    }
    const bool has_dual = !is_first && lighter_point(dual)->is_exact && dual->high.is_exact;
    if (is_over(best) || !(has_dual || maximise_dual(dual, all, solver, way, best)))
        return;
    if (!is_over(best)) { /* where all ratios tie, frontiers are arbitrary but this finds a fit */
        memcpy(run->plan, lighter_point(dual)->plan, all->count);
        complete_plan(all, run->plan, solver, way, best);
    }
    if (is_first && !is_over(best)) /* the dual's plans alone narrow the gap that frontiers span */
        merge_divisions(&run->merge, all, 0, dual, solver, way, best);
    if (!is_over(best))
        merge_divisions(&run->merge, all, way.beam_width / WIDTH_PER_LENGTH, dual, solver, way,
                        best);
}

static size_t widened(size_t width) {
    return width < WIDEST / WIDTH_GROWTH ? width * WIDTH_GROWTH : WIDEST;
}

/* The rounds after the first. With widely spread weights, each is preceded by a wider one that
 * takes the heavy lots first. */
static void widen_search(rounds *run, size_t first_width, double resolution) {
    const bool tries_heavy_first = is_widely_spread(run->all->lot, run->all->count);
    for (size_t width = first_width, wider = widened(width); width < WIDEST && !is_over(&run->best);
         width = wider, wider = widened(wider)) {
        run->best.least_saving = 1 + (int64_t)(resolution * (double)run->best.bound);
        const bool looks_ahead = run->all->division_count == 1 && wider >= WIDTH_TO_LOOK_AHEAD;
        if (tries_heavy_first)
            search_round(run, (strategy){wider, looks_ahead ? CLUSTERS_FIRST : HEAVY_FIRST}, false);
        const strategy usual = {tries_heavy_first ? width : wider, NEAREST_FIRST};
        if (usual.beam_width > first_width && !is_over(&run->best))
            search_round(run, usual, false);
    }
}

cheapest_plan search_lots(const lots *all, allowance *allowed, search_goal goal) {
    rounds run = {
        .all = all,
        .best = {.allowed = allowed, .cost = goal.to_beat, .bound = goal.bound, .least_saving = 1},
        .solver = solver_on(allowed),
        .dual.multiplier = goal.multiplier};
    if (!ALLOT(allowed, run.best.plan, all->count) || !ALLOT(allowed, run.plan, all->count) ||
        !merger_start(&run.merge, all, allowed))
        return run.best;
    const size_t first_width = goal.has_good_plan ? WIDTH_FOR_PROOF : FIRST_WIDTH;
    memset(run.plan, 1, all->count);
    offer_plan(&run.best, all, run.plan);
    if (!is_over(&run.best))
        search_round(&run, (strategy){first_width, NEAREST_FIRST}, true);
    if (!is_over(&run.best))
        widen_search(&run, first_width, goal.resolution);
    if (!is_over(&run.best)) /* the widest round fell short, and no slower method will do better */
        give_up(allowed);
    return run.best;
}

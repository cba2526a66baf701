#include "binary/reduce/reduce.h"

#include "binary/reduce/exchange.h"
#include "binary/reduce/surrogate.h"
#include "binary/search/rounds.h"

enum {
    FIRST_CORE = 128,
    FIRST_WIDTH = 512,
    FIRST_STEPS = 100000,
    CORE_GROWTH = 8,
    /* For a core of more than this share of the items, the full search is as fast. */
    ITEMS_PER_KIND = 4
};

/* A short search, which is all that unrelated costs and weights need. If the core then falls far
 * short of the gap, cost follows weight, and an exact fit and a count of the items may close it. */
static void try_first_core(const relaxed_sack *whole, const core_problem *core,
                           cheapest_plan *best) {
    allowance share = allowance_part(best->allowed, FIRST_STEPS);
    knapsack_solver solver = solver_on(&share);
    const packing found = pack_cheapest(&solver, (strategy){FIRST_WIDTH, NEAREST_FIRST},
                                        &core->sack, goal_beyond(best, core->fixed.cost));
    if (found.choice)
        unpack_core(core, whole, found.choice, new_plan(best, core->fixed.cost + found.cost));
    raise_bound(best, bound_with_core(core, found.bound));
    const bool is_correlated = !is_over(best) && found.bound > -NO_COST &&
                               !spans_gap(core, best->cost, has_run_out(&share) ? 2 : CORE_GROWTH);
    if (is_correlated)
        exchange_one_item(whole, core, &solver, best);
    allowance_rejoin(best->allowed, &share);
    if (is_correlated)
        bound_by_count(whole, core, best);
}

/* A core that spans the gap is all that is left of the problem, and gets the full search. */
static void finish_on_core(const relaxed_sack *whole, const core_problem *core, double resolution,
                           cheapest_plan *best) {
    const size_t count = core->sack.group_count;
    const lots all = {.count = count,
                      .lot = core->lots,
                      .division_count = 1,
                      .start = (uint32_t[]){0, (uint32_t)count},
                      .minimum = (int64_t[]){0},
                      .target = core->sack.need};
    const int64_t fixed = core->fixed.cost;
    uint32_t *choice = NULL;
    if (core->weight < all.target || !ALLOT(best->allowed, choice, count))
        return;
    const search_goal goal = {
        .to_beat = best->cost - fixed, .bound = best->bound - fixed, .resolution = resolution};
    const cheapest_plan found = search_lots(&all, best->allowed, goal);
    if (found.found) {
        for (size_t i = 0; i < count; i++)
            choice[i] = found.plan[i];
        unpack_core(core, whole, choice, new_plan(best, fixed + found.cost));
    }
    best->least_saving = found.least_saving;
    raise_bound(best, bound_with_core(core, found.bound));
}

static void grow_cores(const relaxed_sack *whole, double resolution, cheapest_plan *best) {
    const size_t largest = whole->sack.group_count / ITEMS_PER_KIND;
    core_problem core = {0};
    for (size_t size = FIRST_CORE; !is_over(best) && choose_core(&core, whole, size, best->allowed);
         size *= CORE_GROWTH) {
        const bool is_enough = spans_gap(&core, best->cost, 1) && size <= largest;
        if (!is_enough && size == FIRST_CORE)
            try_first_core(whole, &core, best);
        else if (!is_enough)
            search_surrogates(whole, bound_by_count(whole, &core, best), best);
        if (!is_over(best) && spans_gap(&core, best->cost, 1))
            finish_on_core(whole, &core, resolution, best);
        if (size > FIRST_CORE && size * CORE_GROWTH > largest)
            return;
    }
}

void search_cores(const relaxed_sack *whole, double resolution, cheapest_plan *best) {
    allowance *allowed = best->allowed;
    allowance own = allowance_part(allowed, allowed->steps); /* to free the cores in one go */
    best->allowed = &own;
    grow_cores(whole, resolution, best);
    best->allowed = allowed;
    allowance_rejoin(allowed, &own);
}

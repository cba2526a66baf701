#include "binary/reduce/surrogate.h"

#include <string.h>

enum {
    STEPS_PER_ITEM = 3,
    FIRST_CORE = 256,
    LARGEST_CORE = 4096,
    CORE_GROWTH = 4,
    WIDTH_PER_KIND = 16,
    STEPS_PER_PAIR_OF_KINDS = 4
};

/* The need plus a multiple of the limit on the pieces: every item weighs a surcharge more. That is
 * a knapsack again, and holds all packings of the case. Its best packing is mostly one of them. */
typedef struct surrogate {
    relaxed_sack relaxed;
    uint8_t *plan; /* scratch, per item */
} surrogate;

/* The lot, with no pieces if they do not count. */
static option as_counted(option lot, double multiplier, const count_cases *cases) {
    const double reduced = (double)lot.cost - multiplier * (double)lot.weight;
    const bool counts = (fabs(reduced) >= cases->cheap * (double)lot.pieces) |
                        ((double)lot.weight >= cases->light * (double)lot.pieces);
    return (option){lot.weight, lot.cost, counts * lot.pieces};
}

static bool copy_as_counted(knapsack *sack, double multiplier, const count_cases *cases,
                            allowance *allowed) {
    option *copy = NULL;
    if (!spend(allowed, sack->group_count, STEPS_PER_ITEM) ||
        !ALLOT(allowed, copy, sack->group_count))
        return false;
    for (size_t i = 0; i < sack->group_count; i++)
        copy[i] = as_counted(sack->options[i], multiplier, cases);
    sack->options = copy;
    return true;
}

static void find_duals(count_cases *cases, const relaxed_sack *whole, const core_problem *core,
                       int64_t to_beat, allowance *allowed) {
    knapsack all = whole->sack;
    knapsack inside = core->sack;
    if (!copy_as_counted(&all, whole->multiplier, cases, allowed) ||
        !copy_as_counted(&inside, whole->multiplier, cases, allowed))
        return;
    int64_t taken = 0;
    int64_t fixed = 0;
    for (size_t i = 0; i < all.group_count; i++) {
        taken += whole->taken[i] * all.options[i].pieces;
        fixed += (whole->taken[i] & !core->is_member[i]) * all.options[i].pieces;
    }
    relaxer memory = {.allowed = allowed};
    for (int more = 0; more <= 1 && spend(allowed, all.group_count, STEPS_PER_ITEM); more++) {
        cardinality_dual dual =
            best_cardinality_dual(&memory, &inside, (double)(taken + more - fixed), more ? 1 : -1,
                                  to_beat - core->fixed.cost);
        dual.bound =
            whole_bound(dual_value(&all, dual.multiplier, dual.rebate, (double)(taken + more)));
        cases->pieces[more] = taken + more;
        cases->dual[more] = dual;
    }
}

count_cases bound_by_count(const relaxed_sack *whole, const core_problem *core,
                           cheapest_plan *best) {
    count_cases cases = {.light = (double)whole->break_weight / 2,
                         .cheap = (double)(best->cost - core->bound) / 4,
                         .uncounted_bound = core->bound};
    allowance own = allowance_part(best->allowed, best->allowed->steps);
    find_duals(&cases, whole, core, best->cost, &own);
    allowance_rejoin(best->allowed, &own);
    raise_bound(best, lesser(cases.dual[0].bound, cases.dual[1].bound));
    return cases;
}

static bool build_surrogate(surrogate *made, const relaxed_sack *whole, const count_cases *cases,
                            int more, allowance *allowed) {
    const knapsack *sack = &whole->sack;
    const cardinality_dual dual = cases->dual[more];
    const size_t count = sack->group_count;
    const double largest_surcharge = 0x1p59 / (double)count;
    option *items = NULL;
    uint8_t *taken = NULL;
    if (!(fabs(dual.rebate) < largest_surcharge * dual.multiplier) ||
        !spend(allowed, count, STEPS_PER_ITEM) || !ALLOT(allowed, items, count) ||
        !ALLOT(allowed, taken, 2 * count))
        return false;
    const int64_t surcharge = (int64_t)floor(dual.rebate / dual.multiplier + 0.5);
    for (size_t i = 0; i < count; i++) {
        items[i] = sack->options[i];
        const int64_t pieces = as_counted(items[i], whole->multiplier, cases).pieces;
        items[i].weight = greater(items[i].weight + surcharge * pieces,
                                  1); /* a larger value would only weaken the bound */
    }
    const knapsack charged = {items, count, NULL, sack->need + surcharge * cases->pieces[more]};
    relaxer memory = {.allowed = allowed};
    linear_packing relaxed;
    if (!relax(&memory, &charged, 0, 0, &relaxed))
        return false;
    for (size_t i = 0; i < count; i++)
        taken[i] = memory.choice[i] != 0;
    *made = (surrogate){{charged, taken, relaxed.multiplier, 0}, taken + count};
    return true;
}

static bool meets_need(const knapsack *sack, const uint8_t *plan) {
    int64_t weight = 0;
    for (size_t i = 0; i < sack->group_count; i++)
        weight += plan[i] * sack->options[i].weight;
    return weight >= sack->need;
}

/* Raises the bound. Returns whether a larger core is worth a try. */
static bool search_surrogate_core(const surrogate *made, const core_problem *core, size_t size,
                                  const knapsack *sack, allowance *allowed, cheapest_plan *best,
                                  int64_t *bound) {
    allowance share = allowance_part(allowed, (int64_t)(size * size) * STEPS_PER_PAIR_OF_KINDS);
    knapsack_solver solver = solver_on(&share);
    const packing found = pack_cheapest(&solver, (strategy){WIDTH_PER_KIND * size, NEAREST_FIRST},
                                        &core->sack, goal_beyond(best, core->fixed.cost));
    if (found.choice)
        unpack_core(core, &made->relaxed, found.choice, made->plan);
    const bool falls_short = found.choice && !meets_need(sack, made->plan);
    if (found.choice && !falls_short)
        memcpy(new_plan(best, core->fixed.cost + found.cost), made->plan, sack->group_count);
    allowance_rejoin(allowed, &share);
    *bound = greater(*bound, bound_with_core(core, found.bound));
    return !falls_short && spans_gap(core, best->cost, 2);
}

/* Returns a bound on the cost of the case's packings. */
static int64_t search_case(const relaxed_sack *whole, const count_cases *cases, int more,
                           cheapest_plan *best) {
    allowance own = allowance_part(best->allowed, best->allowed->steps);
    int64_t bound = cases->dual[more].bound;
    surrogate made;
    core_problem core = {0};
    bool goes_on = bound < best->cost && build_surrogate(&made, whole, cases, more, &own);
    for (size_t size = FIRST_CORE; goes_on && size <= LARGEST_CORE && bound < best->cost;
         size *= CORE_GROWTH)
        goes_on = choose_core(&core, &made.relaxed, size, &own) &&
                  search_surrogate_core(&made, &core, size, &whole->sack, &own, best, &bound) &&
                  core.bound - cases->uncounted_bound >
                      best->cost - core.bound; /* counting halves the gap */
    allowance_rejoin(best->allowed, &own);
    return bound;
}

void search_surrogates(const relaxed_sack *whole, count_cases cases, cheapest_plan *best) {
    const int first = cases.dual[1].bound < cases.dual[0].bound;
    for (int turn = 0; turn <= 1 && !is_over(best); turn++)
        cases.dual[first ^ turn].bound = search_case(whole, &cases, first ^ turn, best);
    raise_bound(best, lesser(cases.dual[0].bound, cases.dual[1].bound));
}

#include "binary/search.h"

#include <string.h>

enum {
    FIRST_WIDTH = 256,
    WIDTH_GROWTH = 8,
    WIDEST = 1 << 21,
    WIDTH_PER_LENGTH = 16,
    WIDE_SPREAD_BITS = 8
};

void raise_bound(search *run, int64_t bound) {
    if (bound > run->bound)
        run->bound = bound < run->cost ? bound : run->cost;
}

option plan_total(const lots *all, const uint8_t *plan, size_t first, size_t end) {
    option total = {0};
    for (size_t i = first; i < end; i++) {
        total.weight += plan[i] * all->lot[i].weight;
        total.cost += plan[i] * all->lot[i].cost;
        total.pieces += plan[i] * all->lot[i].pieces;
    }
    return total;
}

void offer_plan(search *run, const uint8_t *plan) {
    const int64_t cost = plan_total(run->all, plan, 0, run->all->count).cost;
    spend(run->allowed, run->all->count, 2);
    if (cost >= run->cost)
        return;
    memcpy(run->best, plan, run->all->count);
    run->cost = cost;
    run->improved = true;
}

/* One division is one knapsack. With more, the quick way is tried first, then prices and menus. */
static void search_round(search *run, bool is_first) {
    if (run->all->division_count == 1) {
        memset(run->plan, 0, run->all->count);
        raise_bound(run, complete_plan(run));
        return;
    }
    if (is_first) {
        count_pieces(run);
        cover_minimums(run);
        complete_plan(run);
    }
    const bool needs_price = is_first || !low_quote(run)->is_exact || !run->high.is_exact;
    if (is_over(run) || (needs_price && !find_price(run)))
        return;
    if (!is_over(run)) { /* where all ratios tie, menus are arbitrary but this finds a fit */
        memcpy(run->plan, low_quote(run)->plan, run->all->count);
        complete_plan(run);
    }
    if (is_first && !is_over(run)) /* the quoted plans alone narrow the gap that menus must cover */
        merge_divisions(run, 0);
    if (!is_over(run))
        merge_divisions(run, run->width / WIDTH_PER_LENGTH);
}

/* Whether weights differ by orders of magnitude, the lightest and heaviest twentieth aside. */
static bool is_widely_spread(const lots *all) {
    size_t with_bits[64] = {0};
    for (size_t i = 0; i < all->count; i++) {
        const int64_t each = all->lot[i].weight / all->lot[i].pieces;
        with_bits[ilogb((double)each)]++;
    }
    size_t spread = 0;
    size_t lighter = 0;
    for (size_t bits = 0; bits < 64; bits++) {
        lighter += with_bits[bits];
        spread += lighter > all->count / 20 && all->count - lighter > all->count / 20;
    }
    return spread >= WIDE_SPREAD_BITS;
}

static size_t widened(size_t width) {
    return width < WIDEST / WIDTH_GROWTH ? width * WIDTH_GROWTH : WIDEST;
}

/* The rounds after the first. With widely spread weights, each is preceded by a wider one that
 * takes the heavy lots first. */
static void widen_search(search *run, double resolution) {
    const bool tries_heavy_first = is_widely_spread(run->all);
    for (size_t width = FIRST_WIDTH, wider = widened(width); width < WIDEST && !is_over(run);
         width = wider, wider = widened(wider)) {
        run->grain = 1 + (int64_t)(resolution * (double)run->bound);
        if (tries_heavy_first) {
            packer_set_order(run->solver, true);
            run->width = wider;
            search_round(run, false);
            packer_set_order(run->solver, false);
        }
        run->width = tries_heavy_first ? width : wider;
        if (run->width > FIRST_WIDTH && !is_over(run))
            search_round(run, false);
    }
}

search search_lots(const lots *all, allowance *allowed, search_goal goal) {
    search run = {.all = all,
                  .allowed = allowed,
                  .cost = goal.ceiling,
                  .grain = 1,
                  .width = FIRST_WIDTH,
                  .price = goal.price};
    run.solver = packer_new(allowed);
    if (!run.solver || !ALLOT(allowed, run.best, all->count) ||
        !ALLOT(allowed, run.plan, all->count) ||
        !ALLOT(allowed, run.has_menu, all->division_count) ||
        !ALLOT(allowed, run.was_neglected, all->division_count))
        return run;
    memset(run.was_neglected, 0, all->division_count);
    memset(run.plan, 1, all->count);
    offer_plan(&run, run.plan);
    if (!is_over(&run))
        search_round(&run, true);
    if (!is_over(&run))
        widen_search(&run, goal.resolution);
    if (!is_over(&run)) /* even the widest round fell short, and no slower method will do better */
        give_up(allowed);
    return run;
}

#include "binary/search.h"

#include <string.h>

enum {
    FIRST_WIDTH = 256,
    WIDTH_GROWTH = 8,
    WIDEST = 1 << 21,
    FIRST_LENGTH = 16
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
    spend(run->budget, run->all->count, 2);
    if (cost >= run->cost)
        return;
    memcpy(run->best, plan, run->all->count);
    run->cost = cost;
    run->improved = true;
}

static void search_round(search *run) {
    const bool is_first = run->width == FIRST_WIDTH;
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
    if (is_over(run) ||
        ((is_first || !low_quote(run)->is_exact || !run->high.is_exact) && !find_price(run)))
        return;
    if (!is_over(run)) {
        memcpy(run->plan, low_quote(run)->plan, run->all->count);
        complete_plan(run);
    }
    if (is_first && !is_over(run))
        merge_divisions(run, 0);
    if (!is_over(run))
        merge_divisions(run, run->width / (FIRST_WIDTH / FIRST_LENGTH));
}

search search_lots(const lots *all, allowance *budget, search_goal goal) {
    search run = {.all = all,
                  .budget = budget,
                  .cost = goal.ceiling,
                  .grain = 1,
                  .width = FIRST_WIDTH,
                  .price = goal.price};
    run.solver = packer_new(budget);
    if (!run.solver || !ALLOT(budget, run.best, all->count) ||
        !ALLOT(budget, run.plan, all->count) || !ALLOT(budget, run.has_menu, all->division_count) ||
        !ALLOT(budget, run.was_neglected, all->division_count))
        return run;
    memset(run.was_neglected, 0, all->division_count);
    memset(run.plan, 1, all->count);
    offer_plan(&run, run.plan);
    while (!is_over(&run)) {
        search_round(&run);
        if (run.width == WIDEST)
            break;
        run.width = run.width * WIDTH_GROWTH < WIDEST ? run.width * WIDTH_GROWTH : WIDEST;
        run.grain = 1 + (int64_t)(goal.resolution * (double)run.bound);
    }
    return run;
}

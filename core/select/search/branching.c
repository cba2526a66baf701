#include "select/search/branching.h"

#include <math.h>

#define SMALLEST_RISE 1e-6

enum {
    CANDIDATES = 32,
    STEPS_PER_ROW = 4,
    STEPS_PER_FRACTION = 20
};

void pseudocosts_learn(pseudocosts *history, uint32_t model_item, bool up, double distance,
                       double rise) {
    if (!(distance > WHOLE_TOLERANCE) || !isfinite(rise))
        return;
    pseudocost *records[] = {&history->of_item[model_item], &history->of_all};
    for (size_t k = 0; k < 2; k++) {
        records[k]->count[up] += records[k]->count[up] < 1000000;
        records[k]->rise[up] +=
            (fmax(rise, 0) / distance - records[k]->rise[up]) / records[k]->count[up];
    }
}

static double score_of(const branch *option) {
    return fmax(option->rise[0], SMALLEST_RISE * option->distance[0]) *
           fmax(option->rise[1], SMALLEST_RISE * option->distance[1]);
}

static branch split_at(const relaxation *relaxed, uint32_t item) {
    const double value = relaxed_value(relaxed, item);
    const int64_t split = larger(smaller((int64_t)value, relaxed->bounds.upper[item] - 1),
                                 relaxed->bounds.lower[item]);
    return (branch){item, split, {value - (double)split, (double)split + 1 - value}, {0, 0}};
}

/* The best few by their pseudocosts, the best first. */
static uint32_t list_candidates(const relaxation *relaxed, const pseudocosts *history,
                                branch candidates[CANDIDATES + 1]) {
    const program *ip = relaxed->ip;
    uint32_t count = 0;
    for (uint32_t position = 0; position < ip->rows; position++) {
        const uint32_t item = relaxed->method.lp.basic[position];
        if (item >= ip->items || !is_free(&relaxed->bounds, item))
            continue;
        branch option = split_at(relaxed, item);
        if (!(option.distance[0] > WHOLE_TOLERANCE && option.distance[1] > WHOLE_TOLERANCE))
            continue;
        const pseudocost *own = &history->of_item[ip->origin[item]];
        for (int up = 0; up < 2; up++)
            option.rise[up] =
                option.distance[up] * (own->count[up] ? own : &history->of_all)->rise[up];
        uint32_t place = count;
        for (; place > 0 && score_of(&option) > score_of(&candidates[place - 1]); place--)
            candidates[place] = candidates[place - 1];
        candidates[place] = option;
        count += count < CANDIDATES;
        spend(relaxed->allowed, 1, STEPS_PER_FRACTION);
    }
    spend(relaxed->allowed, ip->rows, STEPS_PER_ROW);
    return count;
}

/* Strong branching. A child that seems to have no plan of interest counts as twice the room. */
static void probe(relaxation *relaxed, pseudocosts *history, int64_t cutoff, branch *option) {
    const double limit = program_cost_limit(relaxed->ip, cutoff);
    const double room = limit - relaxed->method.lp.objective;
    simplex_probe(&relaxed->method, option->item, limit, option->rise);
    for (int up = 0; up < 2; up++) {
        const bool is_lost = !isfinite(option->rise[up]);
        if (is_lost)
            option->rise[up] = 2 * fmax(room, 1);
        if (!is_lost || cutoff != NO_CUTOFF)
            pseudocosts_learn(history, relaxed->ip->origin[option->item], up, option->distance[up],
                              is_lost ? room : option->rise[up]);
    }
}

bool branch_on_fraction(relaxation *relaxed, pseudocosts *history, int64_t cutoff, branch *chosen) {
    branch candidates[CANDIDATES + 1];
    const uint32_t count = list_candidates(relaxed, history, candidates);
    for (uint32_t k = 0; k < count; k++) {
        const pseudocost *own = &history->of_item[relaxed->ip->origin[candidates[k].item]];
        if (count > 1 && relaxed->is_solved &&
            smaller(own->count[0], own->count[1]) < history->reliable)
            probe(relaxed, history, cutoff, &candidates[k]);
        if (k == 0 || score_of(&candidates[k]) > score_of(chosen))
            *chosen = candidates[k];
    }
    return count > 0;
}

/* The free item that can do most for a row that `x` breaks, or NO_INDEX. */
static uint32_t item_of_broken_row(const relaxation *relaxed, const int32_t *x) {
    const program *ip = relaxed->ip;
    const domain *bounds = &relaxed->bounds;
    uint32_t chosen = NO_INDEX;
    spend(relaxed->allowed, term_count(ip), 2);
    for (uint32_t row = 0; row < ip->rows && chosen == NO_INDEX; row++) {
        const int64_t total = program_row_total(ip, row, x);
        if (ip->lower[ip->items + row] <= total && total <= ip->upper[ip->items + row])
            continue;
        int64_t largest = 0;
        for (uint32_t k = ip->by_row.start[row]; k < ip->by_row.start[row + 1]; k++)
            if (is_free(bounds, ip->by_row.index[k]) && size_of(ip->by_row.amount[k]) > largest) {
                largest = size_of(ip->by_row.amount[k]);
                chosen = ip->by_row.index[k];
            }
    }
    return chosen;
}

static uint32_t dearest_free_item(const relaxation *relaxed) {
    const double *reduced_cost = relaxed->dual.reduced_cost;
    uint32_t chosen = NO_INDEX;
    spend(relaxed->allowed, relaxed->ip->items, 2);
    for (uint32_t item = 0; item < relaxed->ip->items; item++)
        if (is_free(&relaxed->bounds, item) &&
            (chosen == NO_INDEX || fabs(reduced_cost[item]) > fabs(reduced_cost[chosen])))
            chosen = item;
    return chosen;
}

branch branch_anyway(const relaxation *relaxed, const int32_t *x) {
    uint32_t item = item_of_broken_row(relaxed, x);
    if (item == NO_INDEX)
        item = dearest_free_item(relaxed);
    branch chosen = split_at(relaxed, item);
    const int64_t lower = relaxed->bounds.lower[item];
    const int64_t upper = relaxed->bounds.upper[item];
    /* Without a solution to trust, halving keeps the tree shallow. */
    if (!relaxed->is_solved)
        return (branch){item, lower + (upper - lower) / 2, {0, 0}, {0, 0}};
    for (int up = 0; up < 2; up++)
        chosen.rise[up] = chosen.distance[up] * fabs(relaxed->dual.reduced_cost[item]);
    chosen.distance[0] = chosen.distance[1] = 0;
    return chosen;
}

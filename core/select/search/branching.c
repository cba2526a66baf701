#include "select/search/branching.h"

#include <math.h>

#define SMALLEST_RISE 1e-6

enum {
    STEPS_PER_ROW = 2,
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

static branch split_at(const relaxation *relaxed, uint32_t item) {
    const double value = relaxed_value(relaxed, item);
    const int64_t split = smaller((int64_t)value, relaxed->bounds.upper[item] - 1);
    return (branch){item, split, {value - (double)split, (double)split + 1 - value}, {0, 0}};
}

/* What a unit of the item takes from the rows, at their prices. */
static double priced_size(const relaxation *relaxed, uint32_t item) {
    const matrix *column = &relaxed->ip->by_item;
    const double *multiplier = relaxed->dual.reduced_cost + relaxed->ip->items;
    double size = SMALLEST_RISE;
    for (uint32_t k = column->start[item]; k < column->start[item + 1]; k++)
        size += fabs(multiplier[column->index[k]] * (double)column->amount[k]);
    spend(relaxed->allowed, STEPS_PER_FRACTION + line_length(column, item), 1);
    return size;
}

/* Large items are best decided early, which leaves the small ones to fill the rows. */
bool branch_on_fraction(const relaxation *relaxed, const pseudocosts *history, branch *chosen) {
    const program *ip = relaxed->ip;
    const dense *table = relaxed->table;
    const uint32_t *basic = table ? table->variable : relaxed->method.lp.basic;
    const uint32_t rows = table ? table->rows : ip->rows;
    double best = -1;
    for (uint32_t row = 0; row < rows; row++) {
        if (basic[row] >= ip->items || !is_free(&relaxed->bounds, basic[row]))
            continue;
        branch option = split_at(relaxed, basic[row]);
        if (!(option.distance[0] > WHOLE_TOLERANCE && option.distance[1] > WHOLE_TOLERANCE))
            continue;
        if (table)
            dense_penalties(table, row, option.rise);
        const pseudocost *own = &history->of_item[ip->origin[option.item]];
        double score = priced_size(relaxed, option.item);
        for (int up = 0; up < 2; up++) {
            const double learnt = own->count[up] ? own->rise[up]
                                  : table        ? option.rise[up]
                                                 : history->of_all.rise[up];
            option.rise[up] = option.distance[up] * (option.rise[up] * 2 + learnt + SMALLEST_RISE);
            score *= option.rise[up];
        }
        if (score > best) {
            best = score;
            *chosen = option;
        }
    }
    spend(relaxed->allowed, rows, STEPS_PER_ROW);
    return best >= 0;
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

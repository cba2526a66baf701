#include "sample.h"

#include <math.h>
#include <stdlib.h>

static void *zeros(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    if (!memory)
        abort();
    return memory;
}

sample sample_new(size_t item_count, size_t division_count) {
    sample made = {
        .cost = zeros(item_count, sizeof(double)),
        .weight = zeros(item_count, sizeof(double)),
        .division = zeros(item_count, sizeof(uint32_t)),
        .lower = zeros(item_count, sizeof(double)),
        .upper = zeros(item_count, sizeof(double)),
        .minimum = zeros(division_count, sizeof(double)),
        .x = zeros(item_count, sizeof(double)),
        .price = zeros(division_count, sizeof(double)),
    };
    for (size_t item = 0; item < item_count; item++)
        made.upper[item] = 1;
    made.problem = (mdlk_problem){.item_count = item_count,
                                  .cost = made.cost,
                                  .weight = made.weight,
                                  .division = made.division,
                                  .division_count = division_count,
                                  .minimum = made.minimum};
    return made;
}

void sample_free(sample *made) {
    free(made->cost);
    free(made->weight);
    free(made->division);
    free(made->lower);
    free(made->upper);
    free(made->minimum);
    free(made->x);
    free(made->price);
}

void sample_use_bounds(sample *made) {
    made->problem.lower = made->lower;
    made->problem.upper = made->upper;
}

sample sample_paper(void) {
    static const double cost[2][15] = {{5, 3, 4, 6, 5, 5, 7, 8, 13, 15, 17, 15, 21, 23, 30},
                                       {4, 2, 3, 4, 5, 7, 9, 6, 8, 11, 13, 13, 14, 19, 20}};
    static const double weight[2][15] = {{2, 3, 7, 10, 12, 15, 17, 19, 23, 25, 28, 30, 31, 32, 35},
                                         {1, 2, 4, 5, 7, 9, 11, 12, 13, 14, 15, 16, 17, 18, 19}};
    sample made = sample_new(30, 2);
    for (uint32_t item = 0; item < 30; item++) {
        made.cost[item] = cost[item / 15][item % 15];
        made.weight[item] = weight[item / 15][item % 15];
        made.division[item] = item / 15;
    }
    made.minimum[0] = 110;
    made.minimum[1] = 14;
    made.problem.target = 150;
    return made;
}

void sample_set_targets(sample *made, dice *die, double share) {
    double available = 0;
    double minimums = 0;
    for (size_t item = 0; item < made->problem.item_count; item++)
        made->minimum[made->division[item]] += made->weight[item];
    for (size_t division = 0; division < made->problem.division_count; division++) {
        available += made->minimum[division];
        made->minimum[division] = floor(made->minimum[division] * (0.2 + 0.5 * roll_share(die)));
        minimums += made->minimum[division];
    }
    made->problem.target = floor(minimums + share * (available - minimums));
}

static void roll_item(sample *made, dice *die, size_t item, int64_t largest) {
    made->division[item] = (uint32_t)roll_below(die, made->problem.division_count);
    made->weight[item] = one_in(die, 12) ? 0 : roll(die, 1, largest);
    made->cost[item] = one_in(die, 8) ? roll(die, -2, 0) : roll(die, 1, largest);
    if (one_in(die, 5))
        made->cost[item] = made->weight[item];
    if (item > 0 && one_in(die, 6)) {
        const size_t twin = roll_below(die, item);
        made->cost[item] = made->cost[twin];
        made->weight[item] = made->weight[twin];
    }
    if (made->problem.lower && one_in(die, 4)) {
        made->lower[item] = roll(die, 0, 2) / 2;
        made->upper[item] = fmax(made->lower[item], roll(die, 0, 2) / 2);
    }
}

sample sample_degenerate(dice *die, size_t most_items, size_t most_divisions, int64_t largest) {
    const size_t item_count = 1 + roll_below(die, most_items);
    sample made = sample_new(item_count, 1 + roll_below(die, most_divisions));
    if (one_in(die, 3))
        sample_use_bounds(&made);
    const size_t rarity = 2 + roll_below(die, 3);
    for (size_t item = 0; item < item_count; item++) {
        roll_item(&made, die, item, largest);
        const double offered = made.upper[item] == 1 ? made.weight[item] : 0;
        if (one_in(die, rarity))
            made.minimum[made.division[item]] += offered;
        if (one_in(die, 2))
            made.problem.target += offered;
    }
    for (size_t division = 0; division < made.problem.division_count; division++)
        if (one_in(die, 3))
            made.minimum[division] += roll(die, -4, 1);
    if (one_in(die, 2))
        made.problem.target += roll(die, -3, 3);
    return made;
}

void sample_divide(sample *made, double cost_divisor, double weight_divisor) {
    for (size_t item = 0; item < made->problem.item_count; item++) {
        made->cost[item] /= cost_divisor;
        made->weight[item] /= weight_divisor;
    }
    for (size_t division = 0; division < made->problem.division_count; division++)
        made->minimum[division] /= weight_divisor;
    made->problem.target /= weight_divisor;
}

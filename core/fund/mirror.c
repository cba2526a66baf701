#include "fund/mirror.h"

#include "common/problem.h"

#include <stdlib.h>

/* A power of two that brings the cost of all choices below 2^52. */
static double factor_for(const ledger *books) {
    int exponent;
    (void)frexp(books->choice_cost, &exponent);
    return ldexp(0x1p52, -exponent);
}

static double rounded_cost(double scaled, rounding way) {
    return way == ROUND_FOR_BOUND ? floor(scaled) : ceil(scaled);
}

/* One unit covers the rounding of the room and of the prices to doubles. */
static double excess_over(sum room, double cost, double factor, rounding way) {
    const double margin = way == ROUND_NOTHING ? 0 : way == ROUND_FOR_BOUND ? 1 : -1;
    return fmax(cost - fmax(floor(sum_value(room) * factor) + margin, 0), 0);
}

bool mirror_build(mirror *image, const ledger *books, rounding way) {
    const mdlk_funding *funding = books->funding;
    const size_t count = books->choice_count;
    const size_t capped = books->account_count - 1;
    const size_t divisions = capped ? capped : 1;
    /* The caller holds two arrays as long as these, so the count cannot overflow. */
    *image = (mirror){.numbers = new_array(2 * count + divisions, sizeof(double)),
                      .division = new_array(count, sizeof *image->division)};
    if (!image->numbers || !image->division)
        return false;
    double *weight = image->numbers;
    double *cost = weight + count;
    double *excess = cost + count;

    const double factor = way == ROUND_NOTHING ? 1 : factor_for(books);
    double total = 0;
    double total_weight = 0;
    for (size_t i = 0; i < count; i++) {
        const size_t item = mirrored_item(books, i);
        const double own = price_of(books, item).rounded;
        weight[i] = fabs(funding->weight[item]);
        cost[i] = way == ROUND_NOTHING ? own : rounded_cost(own * factor, way);
        total += cost[i];
        total_weight += weight[i];
        if (capped) {
            image->division[i] = funding->division[item];
            excess[image->division[i]] += cost[i];
        }
    }
    for (size_t division = 0; division < capped; division++)
        excess[division] = excess_over(books->room[division], excess[division], factor, way);
    image->weight = total_weight;
    image->problem = (mdlk_problem){.item_count = count,
                                    .cost = weight,
                                    .weight = cost,
                                    .division = image->division,
                                    .division_count = divisions,
                                    .minimum = excess,
                                    .target = excess_over(books->room[capped], total, factor, way)};
    return true;
}

void mirror_release(mirror *image) {
    free(image->numbers);
    free(image->division);
}

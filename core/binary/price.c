/* Paying a price for weight in place of the target splits the problem into one knapsack for each
 * division. Their values, with the price of the target, bound the cost of any plan. */
#include "binary/search.h"
#include "binary/tangent.h"
#include "common/sum.h"

#include <string.h>

enum {
    MAX_QUOTES = 40,
    STEPS_PER_LOT = 5,
    STEPS_PER_DIVISION = 30
};

typedef struct division_quote division_quote;

/* Chooses among the lots that cost more than the price, on costs that are priced, scaled up and
 * rounded down. Returns a bound on their value, and whether it is tight. */
static double pack_dear_lots(search *run, knapsack dear, double price, uint8_t *plan,
                             bool *is_exact) {
    double size = 0;
    for (size_t i = 0; i < dear.group_count; i++)
        size += (double)dear.options[i].cost;
    int exponent = 0;
    (void)frexp(size, &exponent);
    const double factor = price > 0 ? ldexp(1, 60 - exponent) : 1;

    int64_t all_cost = 0;
    for (size_t i = 0; i < dear.group_count; i++) {
        option *priced = &run->options[i];
        *priced = dear.options[i];
        if (price > 0)
            priced->cost = (int64_t)floor(
                factor * priced_below((double)priced->cost, (double)priced->weight, price));
        all_cost += priced->cost;
    }
    dear.options = run->options;
    /* What all divisions together overlook must stay well below the grain. */
    const double share = factor * (double)run->grain / 16 / (double)run->all->division_count;
    const int64_t grain = whole_bound(price > 0 ? fmax(share, 0x1p14) : share);
    const packing found = pack_cheapest(run->solver, &dear,
                                        (packing_goal){all_cost, -NO_COST / 2, grain, run->width});
    for (size_t i = 0; i < dear.group_count; i++)
        plan[i] = !found.choice || found.choice[i];
    *is_exact &= found.bound > found.cost - grain;
    return (double)found.bound / factor;
}

static division_quote quote_division(search *run, size_t division, quote *whole) {
    const knapsack sack = division_sack(run->all, division);
    uint8_t *plan = whole->plan + run->all->start[division];
    size_t cheap = 0;
    sum value = {0};
    int64_t weight = 0;
    for (; cheap < sack.group_count; cheap++) {
        const option lot = sack.options[cheap];
        const double priced = priced_below((double)lot.cost, (double)lot.weight, whole->price);
        if (priced > 0)
            break;
        sum_add(&value, priced);
        weight += lot.weight;
    }
    memset(plan, 1, cheap);
    memset(plan + cheap, 0, sack.group_count - cheap);
    const knapsack dear = {sack.options + cheap, sack.group_count - cheap, NULL,
                           sack.need - weight};
    double rest = 0;
    if (dear.need > 0) {
        rest = pack_dear_lots(run, dear, whole->price, plan + cheap, &whole->is_exact);
        weight = division_total(run->all, whole->plan, division).weight;
    } else { /* rounding may have left a cheap lot among the dear ones */
        for (size_t i = 0; i < dear.group_count; i++) {
            const option lot = dear.options[i];
            rest += fmin(priced_below((double)lot.cost, (double)lot.weight, whole->price), 0);
        }
    }
    const double margin = 0x1p-51 * (fabs(value.rounded) + fabs(rest));
    return (division_quote){weight, sum_value(value) + rest - margin, dear.need > 0};
}

/* A division that makes the same plan at two prices makes it between them. Its value is concave in
 * the price, so the chord bounds it in any case. */
static division_quote interpolate(const search *run, size_t division, quote *between) {
    const division_quote low = run->low.divisions[division];
    const division_quote high = run->high.divisions[division];
    const double share = (between->price - run->low.price) / (run->high.price - run->low.price);
    const size_t start = run->all->start[division];
    memcpy(between->plan + start, run->low.plan + start, run->all->start[division + 1] - start);
    const double margin = 0x1p-50 * (fabs(low.value) + fabs(high.value));
    return (division_quote){low.weight, low.value + share * (high.value - low.value) - margin,
                            low.binds};
}

/* Quotes a price, and makes that the new `low` or `high`. */
static bool make_quote(search *run, double price, bool is_between) {
    const lots *all = run->all;
    quote *trial = &run->trial;
    if (!spend(run->allowed, all->count, STEPS_PER_LOT) ||
        !spend(run->allowed, all->division_count, STEPS_PER_DIVISION) ||
        !ALLOT(run->allowed, trial->plan, all->count) ||
        !ALLOT(run->allowed, trial->divisions, all->division_count))
        return false;
    trial->price = price;
    trial->weight = 0;
    trial->is_exact = !is_between || (run->low.is_exact && run->high.is_exact);
    sum bound = {price * (double)all->target, 0};
    double size = bound.rounded;
    for (size_t index = 0; index < all->division_count && !has_run_out(run->allowed); index++) {
        const bool is_known =
            is_between && run->low.divisions[index].weight == run->high.divisions[index].weight;
        const division_quote own =
            is_known ? interpolate(run, index, trial) : quote_division(run, index, trial);
        trial->divisions[index] = own;
        trial->weight += own.weight;
        sum_add(&bound, own.value);
        size += fabs(own.value);
    }
    if (has_run_out(run->allowed))
        return false;
    trial->bound = sum_value(bound) - 0x1p-51 * size;
    if (trial->weight >= all->target)
        offer_plan(run, trial->plan);
    raise_bound(run, whole_bound(trial->bound));

    quote *replaced = trial->weight >= all->target ? &run->high : &run->low;
    const quote outdated = *replaced;
    *replaced = *trial;
    *trial = outdated;
    return true;
}

static tangent tangent_of(const search *run, const quote *at) {
    return (tangent){at->price, at->bound, (double)(run->all->target - at->weight)};
}

/* Moves away from the first price, in ever longer strides, until the target lies between two. */
static bool bracket_target(search *run, double price) {
    run->low.price = run->high.price = -1;
    double stride = 1 + 0x1p-6;
    while (make_quote(run, price, false)) {
        if (run->high.price == 0 || (run->low.price >= 0 && run->high.price >= 0))
            return true;
        if (run->high.price < 0)
            price = price > 0 ? price * stride : 0x1p-62;
        else
            price = stride < 4 ? price / stride : 0;
        stride = fmin(stride * stride * stride, 0x1p20);
    }
    return false;
}

bool find_price(search *run) {
    if (!ALLOT(run->allowed, run->options, run->all->count) || !bracket_target(run, run->price))
        return false;
    for (int count = 0; count < MAX_QUOTES && run->high.price > 0 && !is_over(run); count++) {
        const tangent peak = tangents_meet(tangent_of(run, &run->low), tangent_of(run, &run->high));
        const double bound = fmax(run->low.bound, run->high.bound);
        const double worthwhile =
            fmax((double)run->grain / 8, 0x1p-10 * ((double)run->cost - bound));
        if (peak.value - bound < worthwhile || peak.at <= run->low.price ||
            peak.at >= run->high.price)
            break;
        if (!make_quote(run, peak.at, true))
            return false;
    }
    run->price = best_quote(run)->price;
    return true;
}

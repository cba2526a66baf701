#include "binary/knapsack/order.h"

#include "common/key.h"

enum {
    STEPS_PER_OPTION = 6,
    STEPS_PER_STAGE = 45,
    CLUSTER_BITS = 5,
    WIDE_SPREAD_BITS = 8
};

static const stage no_moves = {INFINITY, INFINITY, INFINITY, 0, 0, 0};

static double lower(double first, double second) {
    return first < second ? first : second;
}

static stage best_moves(const break_solution *base, size_t group, double most_reduced) {
    stage best = no_moves;
    best.group = (uint32_t)group;
    for (uint32_t choice = 0; choice <= option_count(&base->sack, group); choice++) {
        if (choice == base->choice[group])
            continue;
        const state move = move_to(base, group, choice);
        const double reduced = reduced_cost_of(base, move);
        if (reduced > most_reduced)
            continue;
        best.least_reduced = lower(best.least_reduced, reduced > 0 ? reduced : 0);
        const double slope = reduced > 0 ? reduced / fabs((double)move.weight) : 0;
        if (move.weight > 0) {
            best.gain_slope = lower(best.gain_slope, slope);
            best.most_gain = move.weight;
        } else {
            best.shed_slope = lower(best.shed_slope, slope);
            best.most_shed = best.most_shed ? best.most_shed : -move.weight;
        }
    }
    return best;
}

/* Ranks the groups that gain weight from the front of `ranks`, those that shed from its end. */
static void rank_groups(ranked *ranks, const break_solution *base, double most_reduced,
                        size_t *gainers, size_t *shedders) {
    const size_t count = base->sack.group_count;
    for (size_t group = 0; group < count; group++) {
        if (option_count(&base->sack, group) ==
                1 && /* this is true of most groups, and quick to test */
            reduced_cost_of(base, only_move(base, group)) > most_reduced)
            continue;
        const stage best = best_moves(base, group, most_reduced);
        if (best.least_reduced == INFINITY)
            continue;
        const size_t place =
            best.gain_slope <= best.shed_slope ? (*gainers)++ : count - ++*shedders;
        ranks[place] = (ranked){key_of(lower(best.gain_slope, best.shed_slope)), (uint32_t)group};
    }
}

static void sum_up_stages(ordering *order, const break_solution *base, double most_reduced) {
    order->stages[order->count] = no_moves;
    for (size_t i = order->count; i-- > 0;) {
        const stage own = best_moves(base, order->stages[i].group, most_reduced);
        const stage *later = &order->stages[i + 1];
        order->stages[i] = (stage){lower(own.gain_slope, later->gain_slope),
                                   lower(own.shed_slope, later->shed_slope),
                                   lower(own.least_reduced, later->least_reduced),
                                   own.most_gain + later->most_gain,
                                   own.most_shed + later->most_shed,
                                   own.group};
    }
}

/* Keeps the order among moves of about the same size. */
static void put_heavy_first(ordering *order, const knapsack *sack, int fine_bits) {
    for (size_t i = 0; i < order->count; i++) {
        const uint32_t group = order->stages[i].group;
        const option heaviest = chosen(sack, group, option_count(sack, group));
        order->ranks[i] = (ranked){
            UINT64_MAX - (key_of((double)heaviest.weight) >> (DBL_MANT_DIG - 1 - fine_bits)),
            group};
    }
    sort_ranked(order->ranks, order->ranks + order->count, order->count);
    for (size_t i = 0; i < order->count; i++)
        order->stages[i].group = order->ranks[i].index;
}

bool order_groups(ordering *order, const break_solution *base, double cutoff, order_rule rule) {
    const size_t count = base->sack.group_count;
    if (!spend(order->allowed, first_option(&base->sack, count), STEPS_PER_OPTION) ||
        !ALLOT(order->allowed, order->ranks, 2 * count))
        return false;
    const double most_reduced = most_reduced_cost(base, cutoff);
    size_t gainers = 0;
    size_t shedders = 0;
    rank_groups(order->ranks, base, most_reduced, &gainers, &shedders);
    order->count = gainers + shedders;
    if (!spend(order->allowed, order->count, STEPS_PER_STAGE) ||
        !ALLOT(order->allowed, order->stages, order->count + 1))
        return false;

    ranked *gaining = order->ranks;
    ranked *shedding = order->ranks + count - shedders;
    sort_ranked(gaining, order->ranks + count, gainers);
    sort_ranked(shedding, order->ranks + count, shedders);
    /* Alternating keeps the states around the need, where packings are found. */
    size_t next = 0;
    for (size_t i = 0; next < order->count; i++) {
        if (i < gainers)
            order->stages[next++].group = gaining[i].index;
        if (i < shedders)
            order->stages[next++].group = shedding[i].index;
    }
    if (rule != NEAREST_FIRST)
        put_heavy_first(order, &base->sack, rule == CLUSTERS_FIRST ? CLUSTER_BITS : 0);
    sum_up_stages(order, base, most_reduced);
    return true;
}

bool is_widely_spread(const option *lots, size_t count) {
    size_t with_bits[64] = {0};
    for (size_t i = 0; i < count; i++) {
        const double each = (double)lots[i].weight / (double)lots[i].pieces;
        with_bits[(key_of(each) - key_of(1)) >> (DBL_MANT_DIG - 1)]++;
    }
    size_t spread = 0;
    size_t lighter = 0;
    for (size_t bits = 0; bits < 64; bits++) {
        lighter += with_bits[bits];
        spread += lighter > count / 20 && count - lighter > count / 20;
    }
    return spread >= WIDE_SPREAD_BITS;
}

bound_terms terms_at(const ordering *order, const break_solution *base, size_t next, double cutoff,
                     double size) {
    const stage *rest = &order->stages[next];
    const double waste_slope = base->relaxed.multiplier - base->credit;
    const double shed_slope = lower(rest->shed_slope, waste_slope);
    const double credited = base->credit * (double)base->need;
    const double margin = 4 * ROUNDING * (size + fabs(credited) + base->rounding_slack);
    return (bound_terms){
        .need = base->need,
        .most_gain = rest->most_gain,
        .multiplier = base->relaxed.multiplier,
        .offset = -credited - base->rounding_slack - margin,
        .gain_slope = rest->most_gain ? rest->gain_slope * (1 - 4 * ROUNDING) : 0,
        .shed_slope = shed_slope,
        .waste_slope = waste_slope,
        .waste_relief = (waste_slope - shed_slope) * (double)rest->most_shed,
        .least_reduced = rest->least_reduced * (1 - 4 * ROUNDING),
        .cutoff = cutoff,
    };
}

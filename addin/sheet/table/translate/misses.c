/* The core's variables are whole numbers, so a miss is counted in the unit that the amounts of its
 * sum have in common. That is exact. Amounts with too many digits have no such unit, and their miss
 * is rounded up to a billionth of the limit. */
#include "table/translate/misses.h"

#include <stdlib.h>

#define MOST_UNITS 1e14   /* in an amount or a limit, so that a double still tells them apart */
#define DIGIT_BASE 0x1p25 /* a lower one gives worse plans, and a higher one slower proofs */
#define ROUNDED_STEP 1e-9

/* An amount times `scale` is a whole number, and a multiple of `unit` unless it was rounded. */
typedef struct measuring {
    double scale;
    double unit;
    bool is_rounded;
} measuring;

static double common_divisor(double first, double second) {
    while (second != 0) {
        const double rest = fmod(first, second);
        first = second;
        second = rest;
    }
    return first;
}

static measuring measuring_of(const double *amounts, size_t count, double limit) {
    int decimals = 0;
    double largest = fabs(limit);
    for (size_t i = 0; i < count; i++) {
        decimals = mdlk_decimals(amounts[i], decimals);
        largest = fmax(largest, fabs(amounts[i]));
    }
    measuring found = {.scale = 1};
    for (int place = 0; place < decimals; place++)
        found.scale *= 10;
    if (decimals < 0 || largest * found.scale > MOST_UNITS)
        return (measuring){MOST_UNITS / largest, 1, true};
    for (size_t i = 0; i < count; i++)
        found.unit = common_divisor(round(fabs(amounts[i]) * found.scale), found.unit);
    found.unit = fmax(found.unit, 1);
    return found;
}

/* Makes the open inequality one of whole units, with the sign that turns its limit into a minimum.
 * Returns the least total that a plan could have. */
static double turn_to_units(const program *stated, size_t first_term, measuring how, double sign) {
    double least = 0;
    for (size_t term = first_term; term < stated->term_count; term++) {
        stated->amount[term] = sign * round(stated->amount[term] * how.scale) / how.unit;
        least += fmin(stated->amount[term], 0) * fmax(stated->pieces.upper[stated->item[term]], 1);
    }
    return least;
}

/* `weights` gets what each new piece adds to the sum of the misses. */
static void state_miss(rule_writer *writer, const table_rule *aim, limit_side side,
                       double *weights) {
    program *stated = writer->stated;
    const size_t first_term = stated->term_count;
    const double limit = aim->limit[side];
    const double sign = side == AT_LEAST ? 1 : -1;
    open_rule(writer, -INFINITY, INFINITY);
    add_sum(writer, &aim->sum, 1);
    if (writer->status != MDLK_OK)
        return;
    const size_t count = stated->term_count - first_term;
    const measuring how = measuring_of(count ? stated->amount + first_term : NULL, count, limit);
    const double scaled = as_shown(sign * limit * how.scale);
    const double wanted = ceil(scaled / how.unit) - (how.is_rounded ? (double)count + 1 : 0);
    stated->rules[stated->rule_count - 1].at_least = wanted;
    const double most_missed = wanted - turn_to_units(stated, first_term, how, sign);
    double step = how.is_rounded ? ceil(ROUNDED_STEP * fabs(scaled)) : 1;
    stated->miss_error += how.is_rounded ? (step + 2 * (double)count) / fabs(scaled) : 0;

    /* Of a limit that is no multiple of the unit, the first unit that is missed is only a part. */
    if (!how.is_rounded && wanted * how.unit > scaled) {
        const uint32_t part = add_spare_piece(&stated->pieces, 1);
        weights[part] = (scaled - (wanted - 1) * how.unit) / fabs(scaled);
        add_term(writer, part, 1);
    }
    for (bool is_last = most_missed <= 0; !is_last;) {
        const double steps = ceil(most_missed / step);
        is_last = steps <= MDLK_MAX_QUANTITY;
        const uint32_t digit = add_spare_piece(&stated->pieces, is_last ? steps : DIGIT_BASE - 1);
        weights[digit] = step * how.unit / fabs(scaled);
        add_term(writer, digit, step);
        step *= DIGIT_BASE;
    }
}

void state_misses(rule_writer *writer) {
    const table_problem *problem = writer->problem;
    const piece_list *pieces = &writer->stated->pieces;
    double *weights = calloc(pieces->room + 1, sizeof *weights);
    if (!weights) {
        writer->status = MDLK_OUT_OF_MEMORY;
        return;
    }
    for (uint32_t i = 0; i < problem->aim_count; i++) {
        writer->origin = (rule_origin){FROM_AIM, i};
        for (limit_side side = AT_LEAST; side < SIDES; side++)
            if (isfinite(problem->aims[i].limit[side]))
                state_miss(writer, &problem->aims[i], side, weights);
    }
    open_rule(writer, -INFINITY, INFINITY);
    for (uint32_t index = 0; index < pieces->count; index++)
        add_term(writer, index, weights[index]);
    free(weights);
}

void weigh_misses(const program *stated, double *values) {
    const mdlk_rule *sum = sum_of_misses(stated);
    for (size_t term = 0; term < sum->term_count; term++)
        values[sum->item[term]] = sum->amount[term];
}

/* The highest digit is the last term. Each digit takes only what the lower ones cannot. */
static void add_miss(const piece_list *pieces, const mdlk_rule *rule, double *x) {
    double missed = rule->at_least;
    size_t first = 0;
    for (; first < rule->term_count && pieces->all[rule->item[first]].role != PIECE_OF_NO_ITEM;
         first++)
        missed -= rule->amount[first] * x[rule->item[first]];
    for (size_t term = rule->term_count; term-- > first;) {
        double rest = missed;
        for (size_t lower = first; lower < term; lower++)
            rest -= rule->amount[lower] * pieces->upper[rule->item[lower]];
        x[rule->item[term]] = fmax(ceil(rest / rule->amount[term]), 0);
        missed -= rule->amount[term] * x[rule->item[term]];
    }
}

void add_misses(const program *stated, double *x) {
    for (size_t i = 0; i + 1 < stated->rule_count; i++)
        if (stated->origin[i].source == FROM_AIM)
            add_miss(&stated->pieces, &stated->rules[i], x);
}

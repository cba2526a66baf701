#include "selections.h"

#include <math.h>
#include <string.h>

typedef enum style {
    TIES,
    MONEY,
    THIRDS,
    FAR_APART,
    NEARLY_EQUAL,
    IRRATIONAL, /* no fraction fits, so the solver has to round */
    STYLE_COUNT
} style;

static int64_t roll_whole(dice *die, int64_t low, int64_t high) {
    return (int64_t)roll(die, low, high);
}

static int64_t roll_numerator(dice *die, style kind) {
    int64_t number = roll_whole(die, 1, 99);
    if (kind == FAR_APART)
        for (int64_t digits = roll_whole(die, 0, 12); digits > 0; digits--)
            number *= 10;
    if (kind == NEARLY_EQUAL)
        return 100000000000 + number % 4;
    return kind == TIES ? number % 4 : kind == MONEY ? roll_whole(die, 1, 99999) : number;
}

static void roll_amounts(exact_rule *rule, dice *die, size_t items, bool has_signs) {
    static const double denominators[STYLE_COUNT] = {1, 100, 21, 1e6, 100, 0x1.6a09e667f3bcdp0};
    const style kind = (style)roll_below(die, STYLE_COUNT);
    rule->denominator = denominators[kind];
    for (size_t item = 0; item < items; item++) {
        rule->numerator[item] = roll_numerator(die, kind);
        if (has_signs && one_in(die, 3))
            rule->numerator[item] *= -1;
    }
}

static int64_t total_of(const exact_rule *rule, size_t items, const double *x) {
    int64_t total = 0;
    for (size_t item = 0; item < items; item++)
        total += rule->numerator[item] * (int64_t)x[item];
    return total;
}

/* Around a plan's total, so that limits are often met exactly or missed by one. */
static void roll_limits(exact_rule *rule, dice *die, int64_t total, size_t sides) {
    const int64_t room = one_in(die, 2) ? 0 : (total < 0 ? -total : total) / roll_whole(die, 2, 9);
    const int64_t miss = one_in(die, 6);
    /* A larger one would have no double of its own. */
    const int64_t largest = 999999999999999;
    rule->at_least =
        sides != 0 && total - room > -largest && total < largest ? total - room + miss : -NO_LIMIT;
    rule->at_most =
        sides != 1 && total + room < largest && total > -largest ? total + room : NO_LIMIT;
    if (sides == 0 && rule->at_most != NO_LIMIT)
        rule->at_most -= miss;
}

static void roll_link(exact_rule *rule, const small_selection *made, dice *die) {
    const size_t first = roll_below(die, made->selection.item_count);
    const size_t second = roll_below(die, made->selection.item_count);
    const bool is_need = one_in(die, 2);
    *rule = (exact_rule){.at_least = -NO_LIMIT, .at_most = !is_need, .denominator = 1};
    rule->numerator[first] = 1;
    rule->numerator[second] += is_need ? -(int64_t)fmax(made->upper[first], 1) : 1;
}

static void roll_rules(small_selection *made, dice *die, const double *x) {
    const size_t items = made->selection.item_count;
    const size_t count = roll_below(die, one_in(die, 8) ? MOST_RULES : 6);
    for (size_t index = 0; index < count; index++) {
        exact_rule *rule = &made->exact[index];
        const size_t kind = roll_below(die, 5);
        if (kind == 0 && items > 0) {
            roll_link(rule, made, die);
            continue;
        }
        roll_amounts(rule, die, items, one_in(die, 4));
        const size_t one_item_in = 1 + roll_below(die, 3);
        for (size_t item = 0; item < items; item++)
            rule->numerator[item] =
                one_in(die, one_item_in) ? (kind == 1 ? 1 : rule->numerator[item]) : 0;
        rule->denominator = kind == 1 ? 1 : rule->denominator;
        roll_limits(rule, die, total_of(rule, items, x), roll_below(die, 3));
    }
    made->selection.rule_count = count;
}

/* The paper's shape, or a budget's: one column, limited in all and per division. */
static void roll_divisions(small_selection *made, dice *die, const double *x) {
    const size_t items = made->selection.item_count;
    const size_t divisions = roll_below(die, 4);
    const size_t sides = roll_below(die, 2);
    roll_amounts(made->exact, die, items, one_in(die, 4));
    for (size_t index = 0; index <= divisions; index++) {
        exact_rule *rule = &made->exact[index];
        *rule = made->exact[0];
        for (size_t item = 0; index > 0 && item < items; item++)
            rule->numerator[item] *= item % divisions == index - 1;
        roll_limits(rule, die, total_of(rule, items, x), sides);
    }
    made->selection.rule_count = divisions + 1;
}

double limit_of(const exact_rule *rule, int64_t numerator) {
    if (numerator == NO_LIMIT || numerator == -NO_LIMIT)
        return numerator > 0 ? INFINITY : -INFINITY;
    return (double)numerator / rule->denominator;
}

/* Leaves out most amounts of 0, and now and then gives an item's amount in two terms. */
static mdlk_rule as_rule(exact_rule *rule, size_t items, dice *die) {
    size_t terms = 0;
    bool is_split = !one_in(die, 8) || rule->denominator != 1;
    for (uint32_t item = 0; item < items; item++) {
        if (rule->numerator[item] == 0 && !one_in(die, 8))
            continue;
        rule->item[terms] = item;
        rule->amount[terms++] = (double)(rule->numerator[item] - !is_split) / rule->denominator;
        if (!is_split) {
            rule->item[terms] = item;
            rule->amount[terms++] = 1;
            is_split = true;
        }
    }
    return (mdlk_rule){terms, rule->item, rule->amount, limit_of(rule, rule->at_least),
                       limit_of(rule, rule->at_most)};
}

void selection_make(small_selection *made, uint64_t seed, size_t most_plans) {
    dice die = {seed};
    memset(made, 0, sizeof *made);
    const bool has_quantities = one_in(&die, 3);
    const size_t wanted = one_in(&die, 6) ? roll_below(&die, MOST_ITEMS) : MOST_ITEMS;
    double x[MOST_ITEMS];
    size_t items = 0;
    for (size_t plans = 1; items < wanted; items++) {
        made->upper[items] = has_quantities ? roll(&die, 0, 5) : !one_in(&die, 16);
        made->lower[items] = one_in(&die, 12) ? roll(&die, 0, (int64_t)made->upper[items]) : 0;
        x[items] = roll(&die, (int64_t)made->lower[items], (int64_t)made->upper[items]);
        plans *= (size_t)(made->upper[items] - made->lower[items]) + 1;
        if (plans > most_plans)
            break;
    }
    made->selection = (mdlk_selection){
        items, made->goal.amount, one_in(&die, 2), made->lower, made->upper, 0, made->rules};
    roll_amounts(&made->goal, &die, items, one_in(&die, 4));
    for (size_t item = 0; item < items; item++)
        made->goal.amount[item] = (double)made->goal.numerator[item] / made->goal.denominator;
    (one_in(&die, 6) ? roll_divisions : roll_rules)(made, &die, x);
    for (size_t index = 0; index < made->selection.rule_count; index++)
        made->rules[index] = as_rule(&made->exact[index], items, &die);
}

static bool keeps(const exact_rule *rule, int64_t total) {
    return rule->at_least <= total && total <= rule->at_most;
}

bool is_plan(const small_selection *made, const double *x) {
    const size_t items = made->selection.item_count;
    for (size_t item = 0; item < items; item++)
        if (!(made->lower[item] <= x[item] && x[item] <= made->upper[item]) ||
            x[item] != floor(x[item]))
            return false;
    for (size_t index = 0; index < made->selection.rule_count; index++)
        if (!keeps(&made->exact[index], total_of(&made->exact[index], items, x)))
            return false;
    return true;
}

int64_t score_of_plan(const small_selection *made, const double *x) {
    return total_of(&made->goal, made->selection.item_count, x) *
           (made->selection.maximise ? -1 : 1);
}

double value_of_score(const small_selection *made, int64_t score) {
    return (double)(made->selection.maximise ? -score : score) / made->goal.denominator;
}

/* Counts on like an odometer, and keeps the rules' totals up to date. */
static bool next_plan(const small_selection *made, double *x, int64_t *totals) {
    for (size_t item = 0; item < made->selection.item_count; item++) {
        const double step = x[item] < made->upper[item] ? 1 : made->lower[item] - x[item];
        x[item] += step;
        for (size_t index = 0; index < made->selection.rule_count; index++)
            totals[index] += (int64_t)step * made->exact[index].numerator[item];
        if (step > 0)
            return true;
    }
    return false;
}

size_t enumerate_best(const small_selection *made, const unsigned char *is_used, size_t count,
                      int64_t *scores) {
    const size_t rules = made->selection.rule_count;
    double x[MOST_ITEMS];
    int64_t totals[MOST_RULES];
    memcpy(x, made->lower, sizeof x);
    for (size_t index = 0; index < rules; index++)
        totals[index] = total_of(&made->exact[index], made->selection.item_count, x);
    size_t found = 0;
    do {
        size_t kept = 0;
        while (kept < rules &&
               ((is_used && !is_used[kept]) || keeps(&made->exact[kept], totals[kept])))
            kept++;
        if (kept < rules)
            continue;
        const int64_t score = score_of_plan(made, x);
        if (found == count && score >= scores[count - 1])
            continue;
        size_t rank = found < count ? found++ : count - 1;
        for (; rank > 0 && scores[rank - 1] > score; rank--)
            scores[rank] = scores[rank - 1];
        scores[rank] = score;
    } while (next_plan(made, x, totals));
    return found;
}

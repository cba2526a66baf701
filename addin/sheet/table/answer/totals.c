#include "table/answer/totals.h"

#include "cells/sums.h"

/* An item with any share counts as a whole one. */
static double times_counted(const choice *read, size_t item, decision decided) {
    return is_in_part(read, item) ? decided.share > 0 : decided.share;
}

double planned_figure(const choice *read, size_t item, uint32_t slot, decision decided) {
    return slot == NONE ? times_counted(read, item, decided)
                        : decided.share * figure_of(read, item, slot, (uint32_t)decided.delay);
}

/* The decimal that a sum of decimals stands for: 0.1 + 0.2 is 0.3. */
static double tidy(partial_sum sum) {
    const double value = sum.rounded + sum.error;
    const double noise = 0x1p-52 * sum.size;
    if (fabs(value) <= noise)
        return 0;
    int digits = 15;
    for (double size = 10 * fabs(value); size <= sum.size && digits > 1; digits--)
        size *= 10;
    const double decimal = value == floor(value) ? value : round_to_digits(value, digits);
    return fabs(decimal - value) <= noise ? decimal : value;
}

static double add_up(const choice *read, const decision *plan, pick picked, uint32_t slot,
                     bool as_whole) {
    partial_sum sum = {0};
    for (size_t i = 0; i < picked.count; i++) {
        const uint32_t item = member_of(picked, i);
        decision decided = plan[item];
        if (as_whole)
            decided.share = times_counted(read, item, decided);
        if (decided.share > 0)
            partial_add(&sum, (addend){.number = planned_figure(read, item, slot, decided)});
    }
    return tidy(sum);
}

double total_of(const choice *read, const decision *plan, pick picked, uint32_t slot) {
    return add_up(read, plan, picked, slot, false);
}

double overall_total(const choice *read, const decision *plan, uint32_t slot) {
    return total_of(read, plan, (pick){.count = read->items.count}, slot);
}

double measure_scope(const choice *read, const decision *plan, const scope *over) {
    const question_line *line = line_of(read, over);
    if (line->kind == LINE_CURRENT) {
        size_t changes = 0;
        for (size_t item = 0; item < read->items.count; item++)
            changes += (plan[item].share > 0) != read->bounds.is_current[item];
        return (double)changes;
    }
    if (line->kind != LINE_AVERAGE)
        return total_of(read, plan, over->picked, line->figure);
    const double count = total_of(read, plan, over->picked, NONE);
    return count > 0 ? add_up(read, plan, over->picked, line->figure, true) / count : NAN;
}

double limit_amount(const choice *read, const decision *plan, const scope *over, limit_side side,
                    const trial *what_if) {
    const question_line *line = line_of(read, over);
    const double limit = limit_under(read, over, side, what_if);
    return line->basis[side] == LIMIT_OF_PLAN && isfinite(limit)
               ? as_shown(limit * overall_total(read, plan, line->figure))
               : limit;
}

const scope *first_broken(const choice *read, const decision *plan, const trial *what_if) {
    for (size_t rule = 0; rule < read->scopes.count; rule++) {
        const scope *over = &read->scopes.rules[rule];
        const double total = measure_scope(read, plan, over);
        const double slack = 2 * MDLK_TOLERANCE * fabs(total);
        if (total + slack < limit_amount(read, plan, over, AT_LEAST, what_if) ||
            total - slack > limit_amount(read, plan, over, AT_MOST, what_if))
            return over;
    }
    return NULL;
}

size_t count_funded(const choice *read, const decision *plan) {
    size_t count = 0;
    for (size_t item = 0; item < read->items.count; item++)
        count += plan[item].share > 0;
    return count;
}

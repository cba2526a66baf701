#include "table/problem/totals.h"

#include "cells/sums.h"

/* An item with any share counts as a whole one. */
static portion portion_decided(const table_problem *problem, size_t item, decision decided) {
    return (portion){.share = decided.share,
                     .whole = 1,
                     .count = is_in_part(problem, item) ? decided.share > 0 : decided.share,
                     .starts = decided.share > 0,
                     .delay = (uint32_t)decided.delay};
}

double planned_figure(const table_problem *problem, size_t item, uint32_t slot, decision decided) {
    const item_sum sum = sum_of_all(problem, OF_FIGURES, slot);
    return term_of(problem, &sum, item, portion_decided(problem, item, decided));
}

static double add_up(const table_problem *problem, const decision *plan, const item_sum *sum) {
    partial_sum total = {0};
    partial_add(&total, (addend){.number = sum->constant});
    for (size_t i = 0; i < sum->picked.count; i++) {
        const uint32_t item = member_of(sum->picked, i);
        if (plan[item].share > 0)
            partial_add(&total,
                        (addend){.number = term_of(problem, sum, item,
                                                   portion_decided(problem, item, plan[item]))});
    }
    return tidy_sum(total);
}

double miss_of(const table_problem *problem, const decision *plan, const table_rule *aim,
               limit_side side) {
    const double total = add_up(problem, plan, &aim->sum);
    const double limit = aim->limit[side];
    if (!isfinite(limit) || (side == AT_LEAST ? total >= limit : total <= limit))
        return 0;
    partial_sum miss = {0};
    partial_add(&miss, (addend){.number = total});
    partial_add(&miss, (addend){.number = -limit});
    return fabs(total - limit) <= MDLK_TOLERANCE * fabs(limit) ? 0 : fabs(tidy_sum(miss));
}

double total_of(const table_problem *problem, const decision *plan, const item_sum *sum) {
    if (sum->what != OF_MISSES)
        return add_up(problem, plan, sum);
    double misses = 0;
    for (const table_rule *aim = problem->aims; aim < problem->aims + problem->aim_count; aim++)
        for (limit_side side = AT_LEAST; side < SIDES; side++)
            misses += miss_of(problem, plan, aim, side) / fabs(aim->limit[side]);
    return misses;
}

double rule_total(const table_problem *problem, const decision *plan, const table_rule *rule) {
    const double per = rule->sum.line->is_average ? total_of(problem, plan, &rule->per) : 1;
    return per > 0 ? total_of(problem, plan, &rule->sum) / per : NAN;
}

double limit_amount(const table_problem *problem, const decision *plan, const table_rule *rule,
                    limit_side side, const trial *what_if) {
    const double limit = limit_under(problem, rule, side, what_if);
    return rule->sum.line->basis[side] == LIMIT_OF_PLAN && isfinite(limit)
               ? as_shown(limit * total_of(problem, plan, &rule->per))
               : limit;
}

const table_rule *first_broken(const table_problem *problem, const decision *plan,
                               const trial *what_if) {
    for (size_t i = 0; i < problem->rule_count; i++) {
        const table_rule *rule = &problem->rules[i];
        const double total = rule_total(problem, plan, rule);
        const double slack = 2 * MDLK_TOLERANCE * fabs(total);
        if (total + slack < limit_amount(problem, plan, rule, AT_LEAST, what_if) ||
            total - slack > limit_amount(problem, plan, rule, AT_MOST, what_if))
            return rule;
    }
    return NULL;
}

size_t count_funded(const table_problem *problem, const decision *plan) {
    size_t count = 0;
    for (size_t item = 0; item < problem->items.count; item++)
        count += plan[item].share > 0;
    return count;
}

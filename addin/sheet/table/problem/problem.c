#include "table/problem/problem.h"

#include <assert.h>
#include <stdlib.h>

void problem_release(table_problem *problem) {
    header_release(&problem->header);
    item_rows_release(&problem->items);
    columns_release(&problem->figure_columns);
    free(problem->amounts);
    free(problem->combinations);
    for (uint32_t slot = 0; problem->groupings && slot < problem->group_columns.count; slot++)
        grouping_release(&problem->groupings[slot]);
    free(problem->groupings);
    columns_release(&problem->group_columns);
    question_release(&problem->asked);
    for (size_t i = 0; i < problem->goal_count; i++)
        free(problem->goals[i].sum.picked.owned);
    for (size_t i = 0; i < problem->rule_count; i++)
        free(problem->rules[i].sum.picked.owned);
    free(problem->rules);
    for (size_t i = 0; i < problem->aim_count; i++)
        free(problem->aims[i].sum.picked.owned);
    free(problem->aims);
    free(problem->ranking);
    free(problem->links);
    free(problem->bounds.lower);
    free(problem->bounds.upper);
    free(problem->bounds.is_unreadable);
    free(problem->least_steps);
    free(problem->delays.most);
    free(problem->delays.earlier);
    free(problem->delays.period);
    free(problem->delays.rate);
    free(problem->is_current);
    free(problem->anchor);
}

void *new_per_item(const table_problem *problem, size_t size) {
    return calloc(problem->items.count + 1, size);
}

static double single_figure(const table_problem *problem, size_t item, uint32_t slot,
                            uint32_t delay) {
    assert(item < problem->items.count && slot < problem->figure_columns.count);
    const schedule *delays = &problem->delays;
    const size_t entry = slot * problem->items.count + item;
    if (delay == 0)
        return problem->amounts[entry];
    assert(delay <= delays->most[item]);
    const uint32_t period = delays->period[entry];
    if (period > 0 && period <= delay)
        return 0;
    double divisor = 1;
    for (uint32_t step = 0; step < delay; step++) {
        slot = period > 0 ? delays->earlier[slot] : slot;
        divisor *= delays->rate ? 1 + delays->rate[entry] : 1;
    }
    return problem->amounts[slot * problem->items.count + item] / divisor;
}

double figure_of(const table_problem *problem, size_t item, uint32_t slot, uint32_t delay) {
    const combination *several = combination_in(problem, slot);
    if (!several)
        return slot == NONE ? 1 : single_figure(problem, item, slot, delay);
    partial_sum sum = {0};
    for (size_t i = 0; i < several->count; i++)
        partial_add(&sum,
                    (addend){.number = single_figure(problem, item, several->slots[i], delay)});
    return tidy_sum(sum);
}

/* Adding or dropping an item counts twice as much as moving it. A share is drawn only toward none
 * or all, as no linear sum can hold it at one in between. */
static double distance_of(decision anchor, portion taken) {
    const double part = taken.share < taken.whole ? taken.share / taken.whole : taken.starts;
    if (anchor.share == 0)
        return taken.starts + part;
    const double moved = taken.starts && taken.delay != anchor.delay;
    return moved - taken.starts - (anchor.share >= 1 ? part : taken.starts);
}

double term_of(const table_problem *problem, const item_sum *sum, size_t item, portion taken) {
    if (sum->what == OF_CHANGES)
        return !taken.starts ? 0 : problem->is_current[item] ? -1 : 1;
    if (sum->what == OF_FUNDED)
        return taken.starts;
    if (sum->what == OF_DISTANCE)
        return distance_of(problem->anchor[item], taken);
    if (sum->what == OF_DELAYS)
        return taken.starts ? taken.delay : 0;
    const double figure = figure_of(problem, item, sum->slot, taken.delay);
    return sum->what == OF_WHOLE_FIGURES || sum->slot == NONE ? figure * taken.count
                                                              : figure * taken.share / taken.whole;
}

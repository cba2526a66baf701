#include "table/problem/problem.h"

#include <assert.h>
#include <stdlib.h>

void problem_release(table_problem *problem) {
    header_release(&problem->header);
    item_rows_release(&problem->items);
    columns_release(&problem->figure_columns);
    free(problem->amounts);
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
}

void *new_per_item(const table_problem *problem, size_t size) {
    return calloc(problem->items.count + 1, size);
}

double figure_of(const table_problem *problem, size_t item, uint32_t slot, uint32_t delay) {
    if (slot == NONE)
        return 1;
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

double term_of(const table_problem *problem, const item_sum *sum, size_t item, portion taken) {
    if (sum->what == OF_CHANGES)
        return !taken.starts ? 0 : problem->is_current[item] ? -1 : 1;
    if (sum->what == OF_FUNDED)
        return taken.starts;
    if (sum->what == OF_DELAYS)
        return taken.starts ? taken.delay : 0;
    const double figure = figure_of(problem, item, sum->slot, taken.delay);
    return sum->what == OF_WHOLE_FIGURES || sum->slot == NONE ? figure * taken.count
                                                              : figure * taken.share / taken.whole;
}

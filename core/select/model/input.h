/* Access to a selection, and the checks on its input. */
#ifndef MDLK_SELECT_INPUT_H
#define MDLK_SELECT_INPUT_H

#include "mdlk.h"

#include <stdbool.h>

static inline double least_quantity(const mdlk_selection *selection, size_t item) {
    return selection->lower ? selection->lower[item] : 0;
}

static inline double most_quantity(const mdlk_selection *selection, size_t item) {
    return selection->upper ? selection->upper[item] : 1;
}

static inline double value_of(const mdlk_selection *selection, size_t item) {
    return selection->value ? selection->value[item] : 1;
}

static inline double amount_at(const mdlk_rule *rule, size_t term) {
    return rule->amount ? rule->amount[term] : 1;
}

bool are_limits_sound(double at_least, double at_most);

/* Clears `fault` first, and counts the `terms` of all rules. */
mdlk_status check_selection(const mdlk_selection *selection, size_t *terms, mdlk_fault *fault);

mdlk_status check_goals(const mdlk_selection *selection, size_t count, const mdlk_goal *goals,
                        mdlk_fault *fault);

#endif

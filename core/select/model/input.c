#include "select/model/input.h"

#include "common/problem.h"

static mdlk_status check_quantities(const mdlk_selection *selection, size_t item) {
    const double lower = least_quantity(selection, item);
    const double upper = most_quantity(selection, item);
    if (!in_range(value_of(selection, item)))
        return MDLK_BAD_VALUE;
    const bool is_sound = 0 <= lower && lower <= upper && upper <= MDLK_MAX_QUANTITY &&
                          lower == floor(lower) && upper == floor(upper);
    return is_sound ? MDLK_OK : MDLK_BAD_BOUNDS;
}

bool are_limits_sound(double at_least, double at_most) {
    return (in_range(at_least) || at_least == -INFINITY) &&
           (in_range(at_most) || at_most == INFINITY);
}

static bool is_sound_rule(const mdlk_rule *rule, size_t item_count) {
    if (rule->term_count && !rule->item)
        return false;
    for (size_t term = 0; term < rule->term_count; term++)
        if (rule->item[term] >= item_count || !in_range(amount_at(rule, term)))
            return false;
    return are_limits_sound(rule->at_least, rule->at_most);
}

mdlk_status check_selection(const mdlk_selection *selection, size_t *terms, mdlk_fault *fault) {
    *terms = 0;
    (void)fail(MDLK_OK, fault, (mdlk_fault){0});
    if (!selection || selection->item_count > MDLK_MAX_SELECT_ITEMS ||
        selection->rule_count > MDLK_MAX_RULES || (selection->rule_count && !selection->rules))
        return MDLK_BAD_ARGUMENT;
    for (size_t item = 0; item < selection->item_count; item++) {
        const mdlk_status status = check_quantities(selection, item);
        if (status != MDLK_OK)
            return fail(status, fault, (mdlk_fault){.index = item});
    }
    for (size_t index = 0; index < selection->rule_count; index++) {
        const mdlk_rule *rule = &selection->rules[index];
        if (rule->term_count > MDLK_MAX_TERMS - *terms)
            return MDLK_BAD_ARGUMENT;
        *terms += rule->term_count;
        if (!is_sound_rule(rule, selection->item_count))
            return fail(MDLK_BAD_RULE, fault, (mdlk_fault){.index = index});
    }
    return MDLK_OK;
}

mdlk_status check_goals(const mdlk_selection *selection, size_t count, const mdlk_goal *goals,
                        mdlk_fault *fault) {
    if (count > MDLK_MAX_GOALS || (count && !goals))
        return MDLK_BAD_ARGUMENT;
    for (size_t goal = 0; goal < count; goal++)
        for (size_t item = 0; goals[goal].value && item < selection->item_count; item++)
            if (!in_range(goals[goal].value[item]))
                return fail(MDLK_BAD_VALUE, fault, (mdlk_fault){.index = item});
    return MDLK_OK;
}

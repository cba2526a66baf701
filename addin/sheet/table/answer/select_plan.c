/* MDLK.SELECT, MDLK.SELECT.INFO and MDLK.SELECT.RULES: three views of one search. */
#include "table/answer/handlers.h"
#include "table/answer/lined_up.h"
#include "table/answer/searches.h"

#include <stdlib.h>
#include <string.h>

typedef outcome (*plan_view)(const choice *read, const found_plan *found, answer *result);

static outcome with_plan(const sheet_call *request, plan_view show, answer *result) {
    choice read;
    found_plan found = {0};
    outcome verdict = choice_read(&read, request->arguments, MDLK_DEFAULT_SELECT_GAP);
    if (verdict == OUTCOME_ANSWERED)
        verdict = outcome_of(search_plan(request->recent, &read, &found));
    if (verdict == OUTCOME_ANSWERED)
        verdict = show(&read, &found, result);
    free(found.x);
    choice_release(&read);
    return verdict;
}

static outcome show_plan(const choice *read, const found_plan *found, answer *result) {
    if (found->rank.proof == MDLK_GAVE_UP)
        return OUTCOME_GAVE_UP;
    const outcome verdict = answer_beside_table(result, read, 1);
    for (size_t item = 0; verdict == OUTCOME_ANSWERED && item < read->items.count; item++)
        *row_of_item(result, read, item) = number_cell(found->x[item]);
    return verdict;
}

static outcome show_standing(const choice *read, const found_plan *found, answer *result) {
    (void)read;
    return answer_standing(result, found->rank);
}

static outcome show_rules(const choice *read, const found_plan *found, answer *result) {
    static const cell header[RULE_PARTS + 1] = {LITERAL(u"Total of"), LITERAL(u"Where"),
                                                LITERAL(u"Is"),       LITERAL(u"At least"),
                                                LITERAL(u"At most"),  LITERAL(u"Total")};
    if (found->rank.proof == MDLK_GAVE_UP)
        return OUTCOME_GAVE_UP;
    const outcome verdict = answer_table(result, read->stated.from_table + 1, RULE_PARTS + 1, 0);
    if (verdict != OUTCOME_ANSWERED)
        return verdict;
    memcpy(result->cells, header, sizeof header);
    for (size_t rule = 0; rule < read->stated.from_table; rule++) {
        cell *row = result->cells + (rule + 1) * result->columns;
        spell_rule(read, rule, row);
        row[RULE_PARTS] = number_cell(found->x[read->items.count + rule]);
    }
    return verdict;
}

outcome answer_select(const sheet_call *request, answer *result) {
    return with_plan(request, show_plan, result);
}

outcome answer_select_info(const sheet_call *request, answer *result) {
    return with_plan(request, show_standing, result);
}

outcome answer_select_rules(const sheet_call *request, answer *result) {
    return with_plan(request, show_rules, result);
}

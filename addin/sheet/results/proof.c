#include "results/proof.h"

#include "results/result.h"

#include <math.h>

standing graded(standing found, double allowed_gap) {
    if (found.proof != MDLK_OPTIMAL)
        found.proof =
            !isnan(found.value) && found.gap <= allowed_gap ? MDLK_WITHIN_GAP : MDLK_GAVE_UP;
    return found;
}

static cell if_known(double number) {
    return isfinite(number) ? number_cell(number) : (cell){.kind = CELL_UNREACHABLE};
}

outcome answer_standing(answer *result, standing found) {
    static const cell statuses[] = {[MDLK_OPTIMAL] = LITERAL(u"optimal"),
                                    [MDLK_WITHIN_GAP] = LITERAL(u"within gap"),
                                    [MDLK_GAVE_UP] = LITERAL(u"gave up")};
    const outcome verdict = answer_table(result, 4, 1);
    if (verdict == OUTCOME_ANSWERED) {
        result->cells[0] = statuses[found.proof];
        result->cells[1] = if_known(found.value);
        result->cells[2] = if_known(found.bound);
        result->cells[3] = if_known(found.gap);
    }
    return verdict;
}

void say_proof(message *line, standing found, filling bound) {
    line->has_doubt |= found.proof != MDLK_OPTIMAL;
    if (found.proof == MDLK_OPTIMAL)
        say(line, N_("It is proved best."), NULL);
    else if (isfinite(found.gap))
        say(line, N_("It is not proved best, but is within {gap}% of it: no plan beats {bound}."),
            VALUES(a_result(round_to_digits(100 * found.gap, 3)), bound));
    else
        say(line, N_("It is not proved best, but no plan beats {bound}."), &bound);
}

void say_failure(message *line, mdlk_status status) {
    if (status == MDLK_BAD_ARGUMENT)
        say(line,
            N_("The question is past the limit of {choices} choices, {rules} rules or {amounts} "
               "amounts, where each start of a project counts, and a share of the plan's total "
               "adds up all projects. Ask about fewer."),
            VALUES(a_count(MDLK_MAX_SELECT_ITEMS), a_count(MDLK_MAX_RULES),
                   a_count(MDLK_MAX_TERMS)));
    else
        say(line,
            N_("A computed figure is beyond the sizes from 1e-100 to 1e100. Change the unit."),
            NULL);
}

void say_standing(message *line, standing found, double allowed_gap) {
    if (found.proof != MDLK_GAVE_UP)
        say_proof(line, found, a_result(found.bound));
    else if (isnan(found.value))
        say(line,
            N_("The search ended with no plan, and no proof that there is none. Raise effort, or "
               "loosen a rule."),
            NULL);
    else
        say(line,
            N_("The best plan found has {value}, but one with {bound} may exist: a gap of {gap}, "
               "where gap allows {allowed}. Raise effort to search longer, or gap to accept this "
               "plan."),
            VALUES(a_result(found.value), a_result(found.bound), a_result(found.gap),
                   an_amount(allowed_gap)));
}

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

void say_standing(message *line, standing found, double allowed_gap) {
    if (found.proof == MDLK_OPTIMAL)
        say(line, " It is proved best.", NULL);
    else if (found.proof == MDLK_WITHIN_GAP)
        say(line, " It is not proved best, but no plan beats {~}: a gap of {~}.",
            VALUES(number_cell(found.bound), number_cell(found.gap)));
    else if (isnan(found.value))
        say(line,
            " The search ended with no plan, and no proof that there is none. Raise effort, or "
            "loosen a rule.",
            NULL);
    else
        say(line,
            " The best plan found has {~}, but one with {~} may exist: a gap of {~}, where gap "
            "allows {}. Raise effort to search longer, or gap to accept this plan.",
            VALUES(number_cell(found.value), number_cell(found.bound), number_cell(found.gap),
                   number_cell(allowed_gap)));
}

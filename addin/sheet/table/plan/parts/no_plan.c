#include "table/plan/parts/no_plan.h"

#include "table/answer/clash_words.h"
#include "table/answer/nearest.h"
#include "table/problem/phrases.h"

#include <stdlib.h>

static void say_nearest_limits(message *line, const table_problem *problem,
                               const nearest_limits *nearest) {
    for (size_t i = 0; i < nearest->count; i++) {
        const nearest_limit found = nearest->limits[i];
        const question_line *asked = &problem->asked.lines[found.place.line];
        const message place = line_label(asked, cell_of_limit(found.place.side));
        const filling share = an_amount(100 * found.limit);
        say(line,
            i == 0 ? N_("There is a plan with {limit} in {cell}.")
                   : N_("There is also one with {limit} in {cell}."),
            VALUES(asked->basis[found.place.side] == LIMIT_AMOUNT
                       ? an_amount(found.limit)
                       : a_phrase(N_("{share}%"), &share),
                   a_message(&place)));
    }
    if (nearest->is_in_doubt)
        say(line, N_("A nearer limit may exist."), NULL);
}

mdlk_status say_no_plan(message *line, solution *best) {
    clash found = {0};
    nearest_limits nearest;
    mdlk_status status = explain_clash(line, best->recent, best->problem, &found);
    if (status == MDLK_OK)
        status = find_nearest_limits(best, &found, &nearest);
    if (status == MDLK_OK)
        say_nearest_limits(line, best->problem, &nearest);
    free(found.of_rule);
    return status;
}

/* The part `check`: the result in one line, or why there is none and what would help. */
#include "table/answer/clash_words.h"
#include "table/answer/nearest.h"
#include "table/answer/totals.h"
#include "table/plan/parts/current.h"
#include "table/plan/parts/parts.h"
#include "table/plan/parts/total_words.h"

#include <stdlib.h>

#define SEARCH_LONGER " To search longer, add a line Search with 10 under At most."

static void say_funded(message *line, const solution *best) {
    const choice *read = best->read;
    size_t in_part = 0;
    size_t delayed = 0;
    for (size_t item = 0; item < read->items.count; item++) {
        in_part += best->plan[item].share > 0 && best->plan[item].share < 1;
        delayed += best->plan[item].delay > 0;
    }
    say(line, "OK: the plan funds {} of {} project{s}",
        VALUES(count_cell(count_funded(read, best->plan)), count_cell(read->items.count)));
    if (in_part > 0)
        say(line, ", {} in part", VALUES(count_cell(in_part)));
    if (delayed > 0)
        say(line, ", {} of them later", VALUES(count_cell(delayed)));
}

static void say_proof(message *line, standing rank) {
    if (rank.proof == MDLK_OPTIMAL)
        say(line, " It is proved best.", NULL);
    else if (isfinite(rank.gap))
        say(line, " It is not proved best, but is within {~}% of it: no plan beats {~}.",
            VALUES(number_cell(round_to_digits(100 * rank.gap, 3)), number_cell(rank.bound)));
    else
        say(line, " It is not proved best, but no plan beats {~}.",
            VALUES(number_cell(rank.bound)));
}

static void say_result(message *line, const solution *best) {
    const choice *read = best->read;
    say_funded(line, best);
    say(line, ", with ", NULL);
    say_main_totals(line, read, best->plan);
    say(line, ".", NULL);
    say_proof(line, best->ranks[0]);
    bool is_proved = best->ranks[0].proof == MDLK_OPTIMAL;
    for (size_t goal = 1; goal < read->scopes.goal_count; goal++) {
        say(line, " Among such plans it has ", NULL);
        say_total(line, read, best->plan, &read->scopes.goals[goal]);
        say(line,
            best->ranks[goal].proof == MDLK_OPTIMAL ? ", which is proved best."
                                                    : ", which is not proved best: none beats {~}.",
            VALUES(number_cell(best->ranks[goal].bound)));
        is_proved &= best->ranks[goal].proof == MDLK_OPTIMAL;
    }
    if (!is_proved && read->asked.of_kind[LINE_SEARCH] == 0)
        say(line, SEARCH_LONGER, NULL);
}

static void say_summaries(message *line, const choice *read) {
    size_t count = 0;
    for (size_t row = 0; row < read->items.end; row++)
        count += read->items.kind[row] == ROW_TOTALS && read->known[row] & KNOWN_SUMMARY;
    if (count > 0)
        say(line, " It skips {} row{s} of totals.", VALUES(count_cell(count)));
}

static void say_nearest_limits(message *line, const choice *read, const nearest_limits *nearest) {
    for (size_t i = 0; i < nearest->count; i++) {
        const nearest_limit found = nearest->limits[i];
        const question_line *asked = &read->asked.lines[found.place.line];
        say(line, i == 0 ? " There is a plan with " : ", or with ", NULL);
        if (asked->basis[found.place.side] == LIMIT_AMOUNT)
            say(line, "{} in ", VALUES(number_cell(found.limit)));
        else
            say(line, "{}% in ", VALUES(number_cell(100 * found.limit)));
        say_line_place(line, &read->faults, asked, part_of_limit(found.place.side));
    }
    say(line, nearest->count > 0 ? "." : "", NULL);
}

static mdlk_status say_no_plan(message *line, solution *best) {
    clash found = {0};
    nearest_limits nearest;
    mdlk_status status = explain_clash(line, best->recent, best->read, &found);
    if (status == MDLK_OK)
        status = find_nearest_limits(best, &found, &nearest);
    if (status == MDLK_OK)
        say_nearest_limits(line, best->read, &nearest);
    free(found.of_scope);
    return status;
}

outcome describe_solution(message *line, solution *best, mdlk_status status) {
    const choice *read = best->read;
    const bool has_plan = is_planned(best, status);
    if (has_plan)
        say_result(line, best);
    else if (status == MDLK_OK)
        say(line,
            "The search ended with no plan, and no proof that there is none (Err:523). Loosen "
            "a rule." SEARCH_LONGER,
            NULL);
    else if (status == MDLK_IMPOSSIBLE)
        status = say_no_plan(line, best);
    else
        say_failure(line, status);
    if (has_plan)
        say_summaries(line, read);
    if (status == MDLK_OUT_OF_MEMORY ||
        (read->bounds.is_current && !say_current(line, best, has_plan)))
        return OUTCOME_NO_MEMORY;
    say_message(line, &read->notes);
    return OUTCOME_ANSWERED;
}

/* MDLK.SELECT.CHECK: what the other functions make of a choice, in a line. */
#include "results/result.h"
#include "table/answer/clash_words.h"
#include "table/answer/solution.h"
#include "table/answer/totals.h"
#include "table/select/arguments.h"
#include "table/select/handlers.h"

#include <stdlib.h>

enum {
    MOST_GROUPINGS = 4
};

/* A value too many is a misspelt one. */
static void say_groups(message *line, const choice *read) {
    for (uint32_t slot = 0; slot < read->group_columns.count && slot < MOST_GROUPINGS; slot++)
        say(line, slot ? ", {} value{s} of {#}" : ", with {} value{s} of {#}",
            VALUES(count_cell(count_groups(&read->groupings[slot])),
                   column_title(read, read->group_columns.column[slot])));
}

static void summarise(message *line, const solution *best) {
    const choice *read = best->read;
    const size_t chosen = count_funded(read, best->plan);
    const uint32_t goal = first_goal(&read->asked)->figure;
    say(line, "OK: {} item{s} under {} rule{s}",
        VALUES(count_cell(read->items.count), count_cell(read->asked.of_kind[LINE_TOTAL])));
    if (read->links.count > 0)
        say(line, " and {} link{s}", VALUES(count_cell(read->links.count)));
    say_groups(line, read);
    say(line, ". The plan takes {} item{s}", VALUES(count_cell(chosen)));
    if (goal != NONE)
        say(line, ", for a total {#} of {~}",
            VALUES(figure_title(read, goal), number_cell(best->ranks[0].value)));
    else if (best->ranks[0].value != (double)chosen)
        say(line, ", {} pieces in all", VALUES(number_cell(best->ranks[0].value)));
    say(line, ".", NULL);
}

static mdlk_status describe(message *line, memo *recent, const choice *read) {
    solution best;
    clash found = {0};
    mdlk_status status = find_solution(&best, read, recent);
    if (status == MDLK_IMPOSSIBLE) {
        status = explain_clash(line, recent, read, &found);
    } else if (status != MDLK_OK) {
        say_failure(line, status);
    } else {
        if (best.ranks[0].proof == MDLK_GAVE_UP)
            say(line, "The search ran out of steps (Err:523).", NULL);
        else
            summarise(line, &best);
        say_standing(line, best.ranks[0], read->settings.gap);
    }
    free(found.of_scope);
    solution_release(&best);
    say_message(line, &read->notes);
    return status;
}

outcome answer_select_check(const sheet_call *request, answer *result) {
    choice read;
    message *line = &read.faults.line;
    outcome verdict = read_arguments(&read, request->arguments, MDLK_DEFAULT_SELECT_GAP);
    if (verdict == OUTCOME_ANSWERED)
        verdict = outcome_of(describe(line, request->recent, &read));
    if (verdict != OUTCOME_NO_MEMORY)
        verdict = answer_line(result, line);
    choice_release(&read);
    return verdict;
}

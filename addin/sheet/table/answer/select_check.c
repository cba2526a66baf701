/* MDLK.SELECT.CHECK: what the other functions make of a choice, in a line. */
#include "results/result.h"
#include "table/answer/clash_words.h"
#include "table/answer/handlers.h"
#include "table/answer/searches.h"

#include <stdlib.h>

enum {
    MOST_GROUPINGS = 4
};

/* A value too many is a misspelt one. */
static void say_groups(message *line, const choice *read) {
    for (uint32_t slot = 0; slot < read->group_columns.count && slot < MOST_GROUPINGS; slot++)
        say(line, slot ? ", {} value{s} of {#}" : ", with {} value{s} of {#}",
            VALUES(count_cell(read->groupings[slot].values.count),
                   column_title(read, &read->group_columns, slot)));
}

static void summarise(message *line, const choice *read, const found_plan *found) {
    size_t chosen = 0;
    for (size_t item = 0; item < read->items.count; item++)
        chosen += found->x[item] > 0;
    say(line, "OK: {} item{s} under {} rule{s}",
        VALUES(count_cell(read->items.count), count_cell(read->rules.count)));
    if (read->links.count > 0)
        say(line, " and {} link{s}", VALUES(count_cell(read->links.count)));
    say_groups(line, read);
    say(line, ". The plan takes {} item{s}", VALUES(count_cell(chosen)));
    if (read->goal_slot != NONE)
        say(line, ", for a total {#} of {~}",
            VALUES(column_title(read, &read->figure_columns, read->goal_slot),
                   number_cell(found->rank.value)));
    else if (found->rank.value != (double)chosen)
        say(line, ", {} pieces in all", VALUES(number_cell(found->rank.value)));
    say(line, ".", NULL);
}

static mdlk_status explain_clash(message *line, memo *recent, const choice *read) {
    unsigned char *clashes = NULL;
    const mdlk_status status = search_clash(recent, read, &clashes);
    if (status == MDLK_OK)
        say_clash(line, read, clashes);
    else
        say(line, "No plan keeps all the rules.", NULL);
    free(clashes);
    return status;
}

static mdlk_status describe(message *line, memo *recent, const choice *read) {
    found_plan found;
    mdlk_status status = search_plan(recent, read, &found);
    if (status == MDLK_IMPOSSIBLE) {
        status = explain_clash(line, recent, read);
    } else if (status != MDLK_OK) {
        say(line, mdlk_status_message(status), NULL);
    } else {
        if (found.rank.proof == MDLK_GAVE_UP)
            say(line, "The search ran out of steps (Err:523).", NULL);
        else
            summarise(line, read, &found);
        say_standing(line, found.rank, read->settings.gap);
    }
    free(found.x);
    for (size_t i = 0; i < read->notes.length && line->length < MESSAGE_ROOM; i++)
        line->text[line->length++] = read->notes.text[i];
    return status;
}

outcome answer_select_check(const sheet_call *request, answer *result) {
    choice read;
    message *line = &read.faults.line;
    outcome verdict = choice_read(&read, request->arguments, MDLK_DEFAULT_SELECT_GAP);
    if (verdict == OUTCOME_ANSWERED)
        verdict = outcome_of(describe(line, request->recent, &read));
    if (verdict != OUTCOME_NO_MEMORY)
        verdict = answer_line(result, line);
    choice_release(&read);
    return verdict;
}

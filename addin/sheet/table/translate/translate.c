#include "table/translate/translate.h"

#include "table/translate/inequalities.h"

#include <stdlib.h>

typedef enum measure {
    OF_FIGURES,
    OF_CHANGES,
    OF_DELAYS
} measure;

typedef struct aim {
    measure what;
    pick picked;
    uint32_t slot;
    bool maximise;
    bool breaks_ties;
} aim;

/* A goal of the most spares the first other column that has an overall At most, and a goal of the
 * least gains in the first with an At least. */
static uint32_t tie_slot(const choice *read) {
    const question_line *goal = first_goal(&read->asked);
    const limit_side side = goal->kind == LINE_MOST ? AT_MOST : AT_LEAST;
    for (size_t i = 0; i < read->asked.count; i++) {
        const question_line *line = &read->asked.lines[i];
        if (is_overall(line) && line->figure != NONE && line->figure != goal->figure &&
            isfinite(line->limit[side]))
            return line->figure;
    }
    return NONE;
}

static size_t list_aims(const choice *read, statement how, aim aims[MDLK_MAX_GOALS]) {
    const pick all = {.count = read->items.count};
    if (how.drops_goals) {
        aims[0] = how.toward
                      ? (aim){OF_FIGURES, how.toward->picked, line_of(read, how.toward)->figure,
                              how.what_if->place.side == AT_LEAST, false}
                      : (aim){0};
        if (how.toward && line_of(read, how.toward)->kind == LINE_CURRENT)
            aims[0].what = OF_CHANGES;
        return 1;
    }
    size_t count = 0;
    for (; count < read->scopes.goal_count; count++) {
        const scope *over = &read->scopes.goals[count];
        const question_line *line = line_of(read, over);
        aims[count] = (aim){OF_FIGURES, over->picked, line->figure, line->kind == LINE_MOST, false};
    }
    if (read->bounds.is_current)
        aims[count++] = (aim){OF_CHANGES, all, NONE, false, true};
    if (read->leeway.most_delay)
        aims[count++] = (aim){OF_DELAYS, all, NONE, false, true};
    const uint32_t slot = tie_slot(read);
    if (slot != NONE)
        aims[count++] = (aim){OF_FIGURES, all, slot, !aims[0].maximise, true};
    return count;
}

static void write_values(const choice *read, const piece_list *parts, const aim *wish,
                         double *values) {
    for (size_t i = 0; i < wish->picked.count; i++) {
        const uint32_t item = member_of(wish->picked, i);
        for (uint32_t index = parts->first[item]; index < parts->first[item + 1]; index++) {
            const piece part = parts->pieces[index];
            if (wish->what == OF_FIGURES)
                values[index] = piece_amount(read, item, part, wish->slot);
            else if (wish->what == OF_CHANGES)
                values[index] = piece_changes(read, item, part);
            else
                values[index] = part.role == PIECE_START ? part.delay : 0;
        }
    }
}

static mdlk_status state_goals(program *stated, const choice *read, statement how) {
    aim aims[MDLK_MAX_GOALS];
    const size_t pieces = stated->parts.count;
    stated->goal_count = list_aims(read, how, aims);
    stated->values = calloc(stated->goal_count * pieces + 1, sizeof *stated->values);
    if (!stated->values)
        return MDLK_OUT_OF_MEMORY;
    for (size_t goal = 0; goal < stated->goal_count; goal++) {
        double *values = stated->values + goal * pieces;
        write_values(read, &stated->parts, &aims[goal], values);
        stated->goals[goal] = (mdlk_goal){values, aims[goal].maximise, aims[goal].breaks_ties};
    }
    return MDLK_OK;
}

mdlk_status translate(program *stated, const choice *read, statement how) {
    *stated = (program){0};
    mdlk_status status = cut_pieces(&stated->parts, read, how.to_reverse);
    if (status == MDLK_OK)
        status = state_inequalities(stated, read, how.what_if);
    if (status == MDLK_OK)
        status = state_goals(stated, read, how);
    stated->selection =
        (mdlk_selection){stated->parts.count, stated->goals[0].value, stated->goals[0].maximise,
                         stated->parts.lower, stated->parts.upper,    stated->rule_count,
                         stated->rules};
    return status;
}

void program_release(program *stated) {
    piece_list_release(&stated->parts);
    free(stated->rules);
    free(stated->origin);
    free(stated->item);
    free(stated->amount);
    free(stated->values);
}

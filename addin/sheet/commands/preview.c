/* The figures behind the planner's choices, so that a wrong column or amount is obvious. */
#include "commands/draft.h"
#include "results/result.h"
#include "table/plan/read/references.h"
#include "table/problem/phrases.h"
#include "table/read/condition.h"

#include <stdlib.h>

enum {
    VALUES_SHOWN = 3,
    ROOM_FOR_VALUES = 20 /* characters, after which no further one starts */
};

/* The slot of the column with that role, or NONE. The first line is the goal. */
static uint32_t slot_of(const table_problem *problem, role part) {
    return problem->asked.lines[part == ROLE_COST ? LIMIT_LINE : 0].figure;
}

static bool is_gap(const table_problem *problem, size_t item, role part) {
    const uint32_t slot = slot_of(problem, part);
    return slot != NONE && is_no_number(cell_in(problem->table, problem->items.row[item],
                                                column_of_slot(problem, slot)));
}

static void say_values(message *line, const table_problem *problem, role part) {
    const uint32_t slot = slot_of(problem, part);
    message values = part_for(line);
    size_t count = 0;
    size_t shown = 0;
    double total = 0;
    for (size_t item = 0; slot != NONE && item < problem->items.count; item++) {
        const double figure = figure_of(problem, item, slot, 0);
        total += figure;
        if (!is_gap(problem, item, part) && count++ < VALUES_SHOWN &&
            values.length < ROOM_FOR_VALUES) {
            say_listed(&values, ';', a_figure(problem, slot, figure));
            shown++;
        }
    }
    if (count > shown)
        say_listed(&values, ';', a_text((cell)LITERAL(u"\u2026")));
    if (count > 0)
        say(line, N_("Total {total}, of {values}"),
            VALUES(a_figure(problem, slot, total), a_message(&values)));
}

static void say_amount(message *line, const table_problem *problem, const plan_choices *choices) {
    const uint32_t slot = slot_of(problem, choices->has_target ? ROLE_BENEFIT : ROLE_COST);
    double needed = 0;
    for (size_t item = 0; item < problem->items.count; item++)
        needed += problem->bounds.upper[item] * figure_of(problem, item, slot, 0);
    const bool pays_for_all =
        !choices->has_target && slot != NONE && as_shown(needed) <= choices->limit;
    say(line,
        pays_for_all ? N_("{amount} pays for everything. Is it in the list's unit?")
                     : N_("That is {amount}."),
        VALUES(a_figure(problem, slot, choices->limit)));
}

static void offer_gaps(message *line, const table_problem *problem, plan_choices *choices) {
    size_t count = 0;
    for (size_t item = 0; item < problem->items.count; item++) {
        const bool lacks_cost = is_gap(problem, item, ROLE_COST);
        const bool lacks_benefit = is_gap(problem, item, ROLE_BENEFIT);
        choices->has_gaps[ROLE_COST] |= lacks_cost;
        choices->has_gaps[ROLE_BENEFIT] |= lacks_benefit;
        count += lacks_cost || lacks_benefit;
    }
    if (count > 0)
        say(line,
            PLURAL("Set aside the {count} pr~oject that has no number yet",
                   "Set aside the {count} pr~ojects that have no number yet"),
            VALUES(a_count(count)));
}

/* A question that reads the same figures, and that no missing number stops. */
static void draft_trial(const reference *list, const list_survey *survey,
                        const plan_choices *choices, question_draft *draft) {
    plan_choices lenient = {
        .limit = 1, .sets_aside = true, .status = choices->status, .spoken = choices->spoken};
    for (size_t part = 0; part < ROLE_COUNT; part++) {
        lenient.columns[part] =
            part == ROLE_NEEDS || part == ROLE_DIVISION ? NO_COLUMN : choices->columns[part];
        lenient.has_gaps[part] = part == ROLE_COST || part == ROLE_BENEFIT;
    }
    for (size_t i = 0; i < lenient.status.count; i++)
        if (lenient.status.rulings[i] == RULING_MUST)
            lenient.status.rulings[i] = RULING_OPEN;
    draft_question(list, survey, &lenient, draft);
}

outcome preview_figures(const reference *list, const list_survey *survey, plan_choices *choices,
                        answer *preview) {
    question_draft draft;
    draft_trial(list, survey, choices, &draft);
    const reference asked = draft_as_range(&draft);
    plan_input *input = malloc(sizeof *input);
    if (!input)
        return OUTCOME_NO_MEMORY;
    const outcome verdict = read_references(input, (plan_source){.list = list, .question = &asked});
    message lines[PREVIEW_CELLS];
    for (size_t i = 0; i < PREVIEW_CELLS; i++)
        lines[i] = (message){.spoken = choices->spoken};
    choices->has_gaps[ROLE_COST] = choices->has_gaps[ROLE_BENEFIT] = false;
    if (verdict == OUTCOME_ANSWERED) {
        say_values(&lines[PREVIEW_COSTS], &input->problem, ROLE_COST);
        say_values(&lines[PREVIEW_BENEFITS], &input->problem, ROLE_BENEFIT);
        offer_gaps(&lines[PREVIEW_GAPS], &input->problem, choices);
        if (isfinite(choices->limit))
            say_amount(&lines[PREVIEW_AMOUNT], &input->problem, choices);
    }
    plan_input_release(input);
    free(input);
    bool has_room =
        verdict != OUTCOME_NO_MEMORY && answer_table(preview, 1, PREVIEW_CELLS) == OUTCOME_ANSWERED;
    for (size_t i = 0; has_room && i < PREVIEW_CELLS; i++)
        has_room = answer_keep(preview, &lines[i], &preview->cells[i]);
    return has_room ? OUTCOME_ANSWERED : OUTCOME_NO_MEMORY;
}

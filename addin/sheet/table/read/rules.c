#include "table/read/rules.h"

#include "cells/room.h"
#include "table/read/condition.h"

#include <assert.h>

static pick items_of(table_reader *reader, const question_line *line) {
    table_problem *problem = reader->problem;
    if (line->grouping == NONE)
        return (pick){.count = problem->items.count};
    picker state = {.faults = &reader->faults,
                    .rows = &problem->items,
                    .notes = &problem->notes,
                    .work = reader->rule_work};
    const pick picked = pick_items(&state, &problem->groupings[line->grouping], line);
    reader->rule_work = state.work;
    return picked;
}

void add_goal(table_reader *reader, const question_line *line, bool maximise) {
    table_problem *problem = reader->problem;
    assert(problem->goal_count < MOST_GOALS);
    const item_sum sum = {line, OF_FIGURES, line->figure, items_of(reader, line), 0};
    problem->goals[problem->goal_count++] = (table_goal){sum, maximise};
}

static bool reserve_rule(table_reader *reader) {
    table_problem *problem = reader->problem;
    if (problem->rule_count + problem->link_count >= MDLK_MAX_RULES) {
        complain(&reader->faults, TABLE_RULES, WHOLE_ARGUMENT,
                 N_("There are more groups and links than the limit of {most}."),
                 VALUES(a_count(MDLK_MAX_RULES)));
    } else if (reader->terms + 2 * problem->link_count > MDLK_MAX_TERMS) {
        complain(&reader->faults, TABLE_RULES, WHOLE_ARGUMENT,
                 N_("The rules together add up more amounts than the limit of {most}."),
                 VALUES(a_count(MDLK_MAX_TERMS)));
    } else {
        table_rule *rules =
            with_room(problem->rules, problem->rule_count, &reader->rule_room, sizeof *rules);
        problem->rules = has_memory(&reader->faults, rules != NULL) ? rules : problem->rules;
    }
    return is_clean(&reader->faults);
}

static void add_rule(table_reader *reader, item_sum sum, pick picked) {
    table_problem *problem = reader->problem;
    const item_sum count = {.what = OF_FIGURES, .slot = NONE, .picked = picked};
    sum.picked = picked;
    const table_rule rule = {
        .sum = sum,
        .per = sum.line->is_average ? count : sum_of_all(problem, OF_FIGURES, sum.slot)};
    reader->terms += picked.count;
    if (reserve_rule(reader))
        problem->rules[problem->rule_count++] = rule;
    else
        free(picked.owned);
}

void add_rules(table_reader *reader, item_sum sum) {
    const question_line *line = sum.line;
    if (line->grouping == NONE || !is_blank(line->is)) {
        add_rule(reader, sum, items_of(reader, line));
        return;
    }
    const grouping *groups = &reader->problem->groupings[line->grouping];
    const value_index *index = each_value(groups);
    for (uint32_t value = 0; value < index->values.count && is_clean(&reader->faults); value++)
        if (is_group(groups, value))
            add_rule(reader, sum, pick_value(index, value));
}

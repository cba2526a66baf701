#include "table/read/scopes.h"

#include "table/read/choice.h"
#include "table/read/condition.h"

#include <stdlib.h>

typedef struct scope_reader {
    choice *read;
    picker state;
    uint64_t terms;
} scope_reader;

static bool is_for_each_value(const question_line *line) {
    return is_rule(line) && line->where != NONE && is_blank(line->is);
}

static size_t count_rules(const choice *read, const question_line *line) {
    if (is_for_each_value(line))
        return count_groups(&read->groupings[line->grouping]);
    return is_rule(line) || (line->kind == LINE_CURRENT && has_limit(line));
}

static scope scope_of(scope_reader *reader, uint32_t index) {
    choice *read = reader->read;
    const question_line *line = &read->asked.lines[index];
    scope over = {.line = index, .picked = {.count = read->items.count}};
    if (line->grouping != NONE)
        over.picked = pick_items(&reader->state, &read->groupings[line->grouping], line);
    reader->terms += is_goal(line) ? 0 : over.picked.count;
    /* The rest is only counted, for the complaint. */
    if (reader->terms > MDLK_MAX_TERMS) {
        free(over.picked.owned);
        over.picked = (pick){0};
    }
    return over;
}

static void add_line(scope_reader *reader, uint32_t index) {
    const choice *read = reader->read;
    scope_list *scopes = &reader->read->scopes;
    const question_line *line = &read->asked.lines[index];
    if (is_goal(line)) {
        scopes->goals[scopes->goal_count++] = scope_of(reader, index);
    } else if (is_for_each_value(line)) {
        const grouping *groups = &read->groupings[line->grouping];
        for (uint32_t value = 0; value < each_value(groups)->values.count; value++)
            if (is_group(groups, value)) {
                const pick picked = pick_value(each_value(groups), value);
                scopes->rules[scopes->count++] = (scope){.line = index, .picked = picked};
                reader->terms += picked.count;
            }
    } else if (count_rules(read, line) > 0) {
        scopes->rules[scopes->count++] = scope_of(reader, index);
    }
}

/* Counts before anything large is built, so that a refusal is immediate. */
void read_scopes(choice *read) {
    complaint *faults = &read->faults;
    uint64_t rules = read->links.count;
    for (size_t i = 0; i < read->asked.count && rules <= 2 * (uint64_t)MDLK_MAX_RULES; i++)
        rules += count_rules(read, &read->asked.lines[i]);
    if (rules > MDLK_MAX_RULES) {
        complain(faults, CHOICE_RULES, WHOLE_ARGUMENT,
                 "{} groups and links are more than the limit of {}.",
                 VALUES(number_cell((double)rules), count_cell(MDLK_MAX_RULES)));
        return;
    }
    read->scopes.rules = calloc((size_t)rules - read->links.count + 1, sizeof *read->scopes.rules);
    if (!has_memory(faults, read->scopes.rules != NULL))
        return;
    scope_reader reader = {read,
                           {.faults = faults, .rows = &read->items, .notes = &read->notes},
                           2 * read->links.count};
    for (uint32_t line = 0; line < read->asked.count && is_clean(faults); line++)
        add_line(&reader, line);
    if (reader.terms > MDLK_MAX_TERMS)
        complain(faults, CHOICE_RULES, WHOLE_ARGUMENT,
                 "together they add up {} amounts, more than the limit of {}.",
                 VALUES(number_cell((double)reader.terms), count_cell(MDLK_MAX_TERMS)));
}

void scope_list_release(scope_list *scopes) {
    for (size_t goal = 0; goal < scopes->goal_count; goal++)
        free(scopes->goals[goal].picked.owned);
    for (size_t rule = 0; rule < scopes->count; rule++)
        free(scopes->rules[rule].picked.owned);
    free(scopes->rules);
}

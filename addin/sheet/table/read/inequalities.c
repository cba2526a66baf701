#include "table/read/inequalities.h"

#include "cells/snap.h"
#include "cells/spelling.h"

#include <stdlib.h>

/* The groups to which one line applies. */
typedef struct span {
    uint32_t first;
    uint32_t end;
} span;

static span span_of(complaint *faults, const rule_sources *from, const rule_line *line) {
    if (line->grouping == NONE)
        return (span){0, 1};
    label_set *values = &from->groupings[line->grouping].values;
    const uint32_t group = labels_find(values, line->is);
    const size_t position = rule_position(line->row, RULE_IS);
    if (is_label(group))
        return (span){group, group + 1};
    if (group == LABEL_BLANK)
        return (span){0, values->count};
    const cell where = cell_in(&faults->arguments[CHOICE_RULES], line->row, RULE_WHERE);
    if (group == LABEL_ERROR)
        complain_of_number(faults, CHOICE_RULES, position, READ_ERROR);
    else if (has_memory(faults, group != LABEL_NO_MEMORY) &&
             complain(faults, CHOICE_RULES, position, "no item has {#} as its {#}.",
                      VALUES(line->is, where)))
        say_nearest(&faults->line, values, line->is);
    return (span){0, 0};
}

static size_t terms_in(const rule_sources *from, const rule_line *line, span groups) {
    if (line->grouping == NONE)
        return from->item_count;
    const uint32_t *start = from->groupings[line->grouping].start;
    return start[groups.end] - start[groups.first];
}

/* Counts before anything is built, so that a refusal is immediate. */
static void reserve(inequalities *stated, complaint *faults, const rule_sources *from,
                    span *spans) {
    uint64_t rules = from->links->count;
    uint64_t terms = 2 * rules;
    for (size_t i = 0; i < from->table->count; i++) {
        spans[i] = span_of(faults, from, &from->table->lines[i]);
        rules += spans[i].end - spans[i].first;
        terms += terms_in(from, &from->table->lines[i], spans[i]);
    }
    if (rules > MDLK_MAX_RULES)
        complain(faults, CHOICE_RULES, WHOLE_ARGUMENT,
                 "{} groups and links are more than the limit of {}.",
                 VALUES(number_cell((double)rules), count_cell(MDLK_MAX_RULES)));
    else if (terms > MDLK_MAX_TERMS)
        complain(faults, CHOICE_RULES, WHOLE_ARGUMENT,
                 "together they add up {} amounts, more than the limit of {}.",
                 VALUES(number_cell((double)terms), count_cell(MDLK_MAX_TERMS)));
    if (!is_clean(faults))
        return;
    stated->rules = calloc((size_t)rules + 1, sizeof *stated->rules);
    stated->origin = calloc((size_t)rules + 1, sizeof *stated->origin);
    stated->item = calloc((size_t)terms + 1, sizeof *stated->item);
    stated->amount = calloc((size_t)terms + 1, sizeof *stated->amount);
    has_memory(faults, stated->rules && stated->origin && stated->item && stated->amount);
}

static mdlk_rule *open_rule(inequalities *stated, double at_least, double at_most) {
    stated->rules[stated->count] =
        (mdlk_rule){0, stated->item + stated->term_count, stated->amount + stated->term_count,
                    at_least, at_most};
    return &stated->rules[stated->count++];
}

static void add_term(inequalities *stated, uint32_t item, double amount) {
    stated->item[stated->term_count] = item;
    stated->amount[stated->term_count++] = amount;
    stated->rules[stated->count - 1].term_count++;
}

/* An item that is ruled out must not spoil the others' unit. It counts in a second try, since
 * MDLK.SELECT.ITEMS lets it in. */
static void snap_limits(mdlk_rule *rule, const double *upper) {
    decimal_unit unit = {0};
    for (int ruled_out = 0; ruled_out <= 1; ruled_out++) {
        for (size_t term = 0; term < rule->term_count; term++)
            if ((upper[rule->item[term]] == 0) == ruled_out)
                unit_admit(&unit, rule->amount[term]);
        rule->at_least = snap_to_unit(rule->at_least, unit);
        rule->at_most = snap_to_unit(rule->at_most, unit);
    }
}

static void state_line(inequalities *stated, const rule_sources *from, uint32_t index,
                       span groups) {
    const rule_line *line = &from->table->lines[index];
    const bool is_grouped = line->grouping != NONE;
    const double *amounts =
        line->figure == NONE ? NULL : from->amounts + line->figure * from->item_count;
    const bool is_computed = looks_computed(line->at_least) || looks_computed(line->at_most);
    for (uint32_t group = groups.first; group < groups.end; group++) {
        stated->origin[stated->count] = (rule_origin){index, is_grouped ? group : NONE};
        mdlk_rule *rule = open_rule(stated, line->at_least, line->at_most);
        const size_t count = terms_in(from, line, (span){group, group + 1});
        for (uint32_t term = 0; term < count; term++) {
            const uint32_t item =
                is_grouped ? member_of(&from->groupings[line->grouping], group, term) : term;
            add_term(stated, item, amounts ? amounts[item] : 1);
        }
        if (is_computed)
            snap_limits(rule, from->upper);
    }
}

/* An item that is ruled out gets the link of one that is not, as MDLK.SELECT.ITEMS lets it in. */
static void state_links(inequalities *stated, const rule_sources *from) {
    for (size_t i = 0; i < from->links->count; i++) {
        const item_link link = from->links->links[i];
        const bool is_need = i < from->links->need_count;
        open_rule(stated, -INFINITY, is_need ? 0 : 1);
        add_term(stated, link.item, 1);
        add_term(stated, link.named, is_need ? -fmax(from->upper[link.item], 1) : 1);
    }
}

/* Below 1, where every amount that counts is 1 or more. */
static bool looks_like_percentage(const mdlk_rule *rule, double limit) {
    if (limit <= 0 || limit >= 1)
        return false;
    for (size_t term = 0; term < rule->term_count; term++)
        if (rule->amount[term] < 1 && rule->amount[term] != 0)
            return false;
    return true;
}

static void note_percentage(const inequalities *stated, message *notes, const rule_table *table) {
    for (size_t i = 0; i < stated->from_table; i++) {
        const mdlk_rule *rule = &stated->rules[i];
        const bool in_least = looks_like_percentage(rule, rule->at_least);
        if (in_least || looks_like_percentage(rule, rule->at_most)) {
            say(notes,
                " Note: {} in row {#} of the rules looks like a percentage, but a limit is an "
                "amount.",
                VALUES(number_cell(in_least ? rule->at_least : rule->at_most),
                       count_cell(table->lines[stated->origin[i].line].row + 1)));
            return;
        }
    }
}

void state_rules(inequalities *stated, complaint *faults, message *notes, rule_sources from) {
    span *spans = calloc(from.table->count + 1, sizeof *spans);
    if (has_memory(faults, spans != NULL))
        reserve(stated, faults, &from, spans);
    if (spans && is_clean(faults)) {
        for (uint32_t line = 0; line < from.table->count; line++)
            state_line(stated, &from, line, spans[line]);
        stated->from_table = stated->count;
        state_links(stated, &from);
        note_percentage(stated, notes, from.table);
    }
    free(spans);
}

void inequalities_release(inequalities *stated) {
    free(stated->rules);
    free(stated->origin);
    free(stated->item);
    free(stated->amount);
}

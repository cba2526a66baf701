#include "table/translate/inequalities.h"

#include "cells/room.h"

#include <stdlib.h>

typedef struct writer {
    program *stated;
    const choice *read;
    const trial *what_if;
    rule_origin origin;
    mdlk_status status; /* after a failure nothing more is written */
    size_t rule_room;
    size_t origin_room;
    size_t item_room;
    size_t amount_room;
} writer;

/* The array, which has moved if it needed room. */
static void *extended(writer *pen, void *array, size_t count, size_t most, size_t *room,
                      size_t size) {
    if (pen->status != MDLK_OK)
        return array;
    void *moved = count < most ? with_room(array, count, room, size) : NULL;
    if (!moved)
        pen->status = count < most ? MDLK_OUT_OF_MEMORY : MDLK_BAD_ARGUMENT;
    return moved ? moved : array;
}

static void open_rule(writer *pen, double at_least, double at_most) {
    program *stated = pen->stated;
    const size_t count = stated->rule_count;
    stated->rules =
        extended(pen, stated->rules, count, MDLK_MAX_RULES, &pen->rule_room, sizeof *stated->rules);
    stated->origin = extended(pen, stated->origin, count, MDLK_MAX_RULES, &pen->origin_room,
                              sizeof *stated->origin);
    if (pen->status != MDLK_OK)
        return;
    stated->origin[count] = pen->origin;
    stated->rules[stated->rule_count++] = (mdlk_rule){0, NULL, NULL, at_least, at_most};
}

static void add_term(writer *pen, uint32_t piece_index, double amount) {
    program *stated = pen->stated;
    const size_t count = stated->term_count;
    if (amount == 0)
        return;
    stated->item =
        extended(pen, stated->item, count, MDLK_MAX_TERMS, &pen->item_room, sizeof *stated->item);
    stated->amount = extended(pen, stated->amount, count, MDLK_MAX_TERMS, &pen->amount_room,
                              sizeof *stated->amount);
    if (pen->status != MDLK_OK)
        return;
    stated->item[count] = piece_index;
    stated->amount[stated->term_count++] = amount;
    stated->rules[stated->rule_count - 1].term_count++;
}

double piece_amount(const choice *read, size_t item, piece part, uint32_t slot) {
    if (slot == NONE)
        return part.is_counted;
    const double figure = figure_of(read, item, slot, part.delay);
    return part.steps == STEPS ? figure : figure * part.steps / STEPS;
}

double piece_changes(const choice *read, size_t item, piece part) {
    return part.role != PIECE_START ? 0 : read->bounds.is_current[item] ? -1 : 1;
}

/* With `as_whole`, an item in part brings all of its figure. */
static void add_items(writer *pen, pick picked, uint32_t slot, double factor, bool as_whole) {
    const piece_list *parts = &pen->stated->parts;
    for (size_t i = 0; i < picked.count && pen->status == MDLK_OK; i++) {
        const uint32_t item = member_of(picked, i);
        for (uint32_t index = parts->first[item]; index < parts->first[item + 1]; index++) {
            piece part = parts->pieces[index];
            if (as_whole)
                part.steps = part.is_counted ? STEPS : 0;
            add_term(pen, index, factor * piece_amount(pen->read, item, part, slot));
        }
    }
}

mdlk_limits plain_limits(const choice *read, const scope *over, const trial *what_if) {
    double limit[SIDES];
    for (limit_side side = AT_LEAST; side < SIDES; side++)
        limit[side] = line_of(read, over)->basis[side] == LIMIT_OF_PLAN
                          ? no_limit(side)
                          : limit_under(read, over, side, what_if);
    return (mdlk_limits){limit[AT_LEAST], limit[AT_MOST]};
}

/* A share of the plan's total, or an average: the sum, less the limit times another sum. The two
 * stay terms of their own, since the core subtracts decimals exactly. */
static void state_ratio(writer *pen, const scope *over, limit_side side) {
    const question_line *line = line_of(pen->read, over);
    const double limit = limit_under(pen->read, over, side, pen->what_if);
    const bool is_average = line->kind == LINE_AVERAGE;
    if (!isfinite(limit) || !(is_average || line->basis[side] == LIMIT_OF_PLAN))
        return;
    open_rule(pen, side == AT_LEAST ? 0 : -INFINITY, side == AT_MOST ? 0 : INFINITY);
    add_items(pen, over->picked, line->figure, 1, is_average);
    if (is_average)
        add_items(pen, over->picked, NONE, -limit, false);
    else
        add_items(pen, (pick){.count = pen->read->items.count}, line->figure, -limit, false);
}

static void state_changes(writer *pen, double most) {
    const choice *read = pen->read;
    const piece_list *parts = &pen->stated->parts;
    for (size_t item = 0; item < read->items.count; item++)
        most -= read->bounds.is_current[item];
    open_rule(pen, -INFINITY, most);
    for (size_t item = 0; item < read->items.count; item++)
        for (uint32_t index = parts->first[item]; index < parts->first[item + 1]; index++)
            add_term(pen, index, piece_changes(read, item, parts->pieces[index]));
}

static void state_scope(writer *pen, const scope *over) {
    const question_line *line = line_of(pen->read, over);
    const mdlk_limits plain = plain_limits(pen->read, over, pen->what_if);
    if (line->kind == LINE_CURRENT) {
        state_changes(pen, plain.at_most);
        return;
    }
    if (line->kind != LINE_AVERAGE && (isfinite(plain.at_least) || isfinite(plain.at_most))) {
        open_rule(pen, plain.at_least, plain.at_most);
        add_items(pen, over->picked, line->figure, 1, false);
    }
    state_ratio(pen, over, AT_LEAST);
    state_ratio(pen, over, AT_MOST);
}

static void add_starts(writer *pen, uint32_t item, unsigned latest, double amount) {
    const piece_list *parts = &pen->stated->parts;
    for (uint32_t index = parts->first[item]; index < parts->first[item + 1]; index++)
        if (parts->pieces[index].role == PIECE_START && parts->pieces[index].delay <= latest)
            add_term(pen, index, amount);
}

static unsigned latest_start(const piece_list *parts, uint32_t item) {
    const piece *last = &parts->pieces[parts->first[item + 1] - 1];
    return (last->role == PIECE_ANY ? last - 1 : last)->delay;
}

/* Whenever the item has started, so has the one that it needs. An item that is ruled out gets the
 * link of one that is not, as the cost of each decision lets it in. */
static void state_need(writer *pen, item_link link) {
    const piece_list *parts = &pen->stated->parts;
    const unsigned latest = latest_start(parts, link.item);
    for (unsigned delay = 0; delay <= latest; delay++) {
        if (delay < latest && (link.named == NONE || delay >= latest_start(parts, link.named)))
            continue;
        open_rule(pen, -INFINITY, 0);
        add_starts(pen, link.item, delay, 1);
        if (link.named != NONE)
            add_starts(pen, link.named, delay, -fmax(parts->upper[parts->first[link.item]], 1));
    }
}

static void state_exclusion(writer *pen, item_link link) {
    open_rule(pen, -INFINITY, 1);
    add_starts(pen, link.item, MOST_PERIODS, 1);
    add_starts(pen, link.named, MOST_PERIODS, 1);
}

static void hold_together(writer *pen, uint32_t item) {
    const piece_list *parts = &pen->stated->parts;
    for (uint32_t index = parts->first[item]; index < parts->first[item + 1]; index++)
        if (parts->pieces[index].role == PIECE_FURTHER) {
            open_rule(pen, -INFINITY, 0);
            add_term(pen, index, 1);
            add_term(pen, index - 1, -parts->upper[index]);
        }
    if (latest_start(parts, item) == 0)
        return;
    const uint32_t deciding = deciding_piece(parts, item);
    const bool has_sum = parts->pieces[deciding].role == PIECE_ANY;
    open_rule(pen,
              has_sum                             ? 0
              : pen->read->bounds.lower[item] > 0 ? 1
                                                  : -INFINITY,
              has_sum ? 0 : 1);
    add_starts(pen, item, MOST_PERIODS, 1);
    if (has_sum)
        add_term(pen, deciding, -1);
}

mdlk_status state_inequalities(program *stated, const choice *read, const trial *what_if) {
    writer pen = {.stated = stated, .read = read, .what_if = what_if};
    for (uint32_t rule = 0; rule < read->scopes.count; rule++) {
        pen.origin = (rule_origin){FROM_SCOPE, rule};
        state_scope(&pen, &read->scopes.rules[rule]);
    }
    for (uint32_t link = 0; link < read->links.count; link++) {
        pen.origin = (rule_origin){FROM_LINK, link};
        (link < read->links.need_count ? state_need : state_exclusion)(&pen,
                                                                       read->links.links[link]);
    }
    for (uint32_t item = 0; item < read->items.count; item++) {
        pen.origin = (rule_origin){FROM_PIECES, item};
        hold_together(&pen, item);
    }
    for (size_t rule = 0, first = 0;
         pen.status == MDLK_OK && stated->item && rule < stated->rule_count; rule++) {
        stated->rules[rule].item = stated->item + first;
        stated->rules[rule].amount = stated->amount + first;
        first += stated->rules[rule].term_count;
    }
    return pen.status;
}

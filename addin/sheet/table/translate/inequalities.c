#include "table/translate/inequalities.h"

mdlk_limits plain_limits(const table_problem *problem, const table_rule *rule,
                         const trial *what_if) {
    double limit[SIDES];
    for (limit_side side = AT_LEAST; side < SIDES; side++)
        limit[side] = is_ratio(rule, side)
                          ? no_limit(side)
                          : limit_under(problem, rule, side, what_if) - rule->sum.constant;
    return (mdlk_limits){limit[AT_LEAST], limit[AT_MOST]};
}

/* A limit on a ratio is one on the sum, less the limit times the other sum. The two stay terms of
 * their own, since the core subtracts decimals exactly. */
static void state_rule(rule_writer *writer, const table_rule *rule) {
    const mdlk_limits plain = plain_limits(writer->problem, rule, writer->what_if);
    if (isfinite(plain.at_least) || isfinite(plain.at_most)) {
        open_rule(writer, plain.at_least, plain.at_most);
        add_sum(writer, &rule->sum, 1);
    }
    for (limit_side side = AT_LEAST; side < SIDES; side++) {
        const double limit = limit_under(writer->problem, rule, side, writer->what_if);
        if (!is_ratio(rule, side) || !isfinite(limit))
            continue;
        open_rule(writer, side == AT_LEAST ? 0 : -INFINITY, side == AT_MOST ? 0 : INFINITY);
        add_sum(writer, &rule->sum, 1);
        add_sum(writer, &rule->per, -limit);
    }
}

static void add_starts(rule_writer *writer, uint32_t item, unsigned latest, double amount) {
    const piece_list *pieces = &writer->stated->pieces;
    for (uint32_t index = pieces->first[item]; index < pieces->first[item + 1]; index++)
        if (pieces->all[index].role == PIECE_START && pieces->all[index].delay <= latest)
            add_term(writer, index, amount);
}

static unsigned latest_start(const piece_list *pieces, uint32_t item) {
    const piece *last = &pieces->all[pieces->first[item + 1] - 1];
    return (last->role == PIECE_ANY ? last - 1 : last)->delay;
}

/* Whenever the item has started, so has the one that it needs. An item that is ruled out gets the
 * link of one that is not, as the cost of each decision lets it in. */
static void state_need(rule_writer *writer, item_link link) {
    const piece_list *pieces = &writer->stated->pieces;
    const unsigned latest = latest_start(pieces, link.item);
    for (unsigned delay = 0; delay <= latest; delay++) {
        if (delay < latest && (link.named == NONE || delay >= latest_start(pieces, link.named)))
            continue;
        open_rule(writer, -INFINITY, 0);
        add_starts(writer, link.item, delay, 1);
        if (link.named != NONE)
            add_starts(writer, link.named, delay,
                       -fmax(pieces->upper[pieces->first[link.item]], 1));
    }
}

static void state_exclusion(rule_writer *writer, item_link link) {
    open_rule(writer, -INFINITY, 1);
    add_starts(writer, link.item, MOST_PERIODS, 1);
    add_starts(writer, link.named, MOST_PERIODS, 1);
}

static void hold_together(rule_writer *writer, uint32_t item) {
    const piece_list *pieces = &writer->stated->pieces;
    for (uint32_t index = pieces->first[item]; index < pieces->first[item + 1]; index++)
        if (pieces->all[index].role == PIECE_FURTHER) {
            open_rule(writer, -INFINITY, 0);
            add_term(writer, index, 1);
            add_term(writer, index - 1, -pieces->upper[index]);
        }
    if (latest_start(pieces, item) == 0)
        return;
    const uint32_t deciding = deciding_piece(pieces, item);
    const bool has_sum = pieces->all[deciding].role == PIECE_ANY;
    open_rule(writer,
              has_sum                                   ? 0
              : writer->problem->bounds.lower[item] > 0 ? 1
                                                        : -INFINITY,
              has_sum ? 0 : 1);
    add_starts(writer, item, MOST_PERIODS, 1);
    if (has_sum)
        add_term(writer, deciding, -1);
}

void state_inequalities(rule_writer *writer) {
    const table_problem *problem = writer->problem;
    for (uint32_t i = 0; i < problem->rule_count; i++) {
        writer->origin = (rule_origin){FROM_RULE, i};
        state_rule(writer, &problem->rules[i]);
    }
    for (uint32_t link = 0; link < problem->link_count; link++) {
        writer->origin = (rule_origin){FROM_LINK, link};
        (problem->links[link].is_need ? state_need : state_exclusion)(writer, problem->links[link]);
    }
    for (uint32_t item = 0; item < problem->items.count; item++) {
        writer->origin = (rule_origin){FROM_PIECES, item};
        hold_together(writer, item);
    }
}

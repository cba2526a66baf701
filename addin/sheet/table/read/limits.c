#include "table/read/limits.h"

#include "cells/places.h"
#include "table/read/choice.h"

#include <stdlib.h>

enum {
    MOST_SHARES_TOLD = 3
};

/* Of one figure column, or of the count. */
typedef struct column_facts {
    bool is_surveyed;
    bool has_fractions; /* between 0 and 1 in size */
    bool is_percentages;
    bool has_overall;
    limit_place overall;
} column_facts;

static column_facts *facts_of(const choice *read, column_facts *all, const question_line *line) {
    return &all[line->figure == NONE ? read->figure_columns.count : line->figure];
}

static void survey_column(choice *read, uint32_t slot, column_facts *facts) {
    facts->is_surveyed = true;
    bool has_figure = false;
    for (size_t item = 0; slot != NONE && item < read->items.count; item++) {
        const double size = fabs(figure_of(read, item, slot, 0));
        facts->has_fractions |= size > 0 && size < 1;
        if (size > 0 && !has_figure)
            facts->is_percentages =
                is_percentage(&read->faults, CHOICE_TABLE, read->items.row[item],
                              read->figure_columns.column[slot]);
        has_figure |= size > 0;
    }
}

static bool is_share(choice *read, const question_line *line, limit_side side,
                     column_facts *facts) {
    const bool is_typed_so = is_typed_as_percentage(&read->faults, line, side);
    const bool looks_so = line->where != NONE && line->limit[side] > 0 && line->limit[side] < 1;
    if (!is_typed_so && !looks_so)
        return false;
    if (!facts->is_surveyed)
        survey_column(read, line->figure, facts);
    return !facts->is_percentages && (is_typed_so || !facts->has_fractions);
}

/* A column's overall limit is its first At most, else its first At least. */
static void find_shares(choice *read, column_facts *all) {
    for (uint32_t index = 0; index < read->asked.count; index++) {
        question_line *line = &read->asked.lines[index];
        if (line->kind != LINE_TOTAL && line->kind != LINE_COUNT)
            continue;
        column_facts *facts = facts_of(read, all, line);
        for (limit_side side = AT_LEAST; side < SIDES; side++)
            if (is_share(read, line, side, facts)) {
                line->basis[side] = LIMIT_OF_PLAN;
            } else if (line->where == NONE && isfinite(line->limit[side]) &&
                       (!facts->has_overall || side > facts->overall.side)) {
                facts->has_overall = true;
                facts->overall = (limit_place){index, side};
            }
    }
}

/* A share that the format does not show is only our reading, so it gets a note. */
static void tell_share(choice *read, const question_line *line, limit_side side) {
    message *notes = &read->notes;
    const bool is_typed_so = is_typed_as_percentage(&read->faults, line, side);
    say(notes, is_typed_so ? " The limit in " : " Note: {} in ",
        VALUES(number_cell(line->limit[side])));
    say_line_place(notes, &read->faults, line, part_of_limit(side));
    say(notes, " is a share: {~}% of ", VALUES(number_cell(100 * line->limit[side])));
    if (line->basis[side] == LIMIT_OF_PLAN)
        say(notes, "the plan's own total.", NULL);
    else
        say(notes, "{}, which is {~}.",
            VALUES(number_cell(limit_factor(read, line, side)),
                   number_cell(line->limit[side] * limit_factor(read, line, side))));
}

static void base_shares(choice *read, column_facts *all) {
    size_t told = 0;
    for (size_t index = 0; index < read->asked.count; index++) {
        question_line *line = &read->asked.lines[index];
        for (limit_side side = AT_LEAST; side < SIDES; side++) {
            if (line->basis[side] == LIMIT_AMOUNT)
                continue;
            const column_facts *facts = facts_of(read, all, line);
            line->basis[side] = facts->has_overall ? LIMIT_OF_OVERALL : LIMIT_OF_PLAN;
            line->overall = facts->overall;
            if (line->where == NONE && !facts->has_overall)
                complain_of_line(&read->faults, line, part_of_limit(side),
                                 "{~}% is a share, but there is no overall limit for it to be a "
                                 "share of. Type an amount, without a percent sign or format.",
                                 VALUES(number_cell(100 * line->limit[side])));
            else if (told++ < MOST_SHARES_TOLD)
                tell_share(read, line, side);
        }
    }
}

double limit_factor(const choice *read, const question_line *line, limit_side side) {
    return line->basis[side] == LIMIT_OF_OVERALL
               ? read->asked.lines[line->overall.line].limit[line->overall.side]
               : 1;
}

static double share_of(double share, double whole) {
    if (!isfinite(share) || share == 0)
        return share;
    return isfinite(whole) ? as_shown(share * whole) : whole;
}

/* An item that is ruled out must not spoil the others' unit. It counts in a second try, since the
 * cost of each decision lets it in. */
static double snapped(const choice *read, const scope *over, double limit) {
    const uint32_t slot = line_of(read, over)->figure;
    int decimals = 0;
    for (int ruled_out = 0; ruled_out <= 1 && isfinite(limit) && limit != floor(limit);
         ruled_out++) {
        for (size_t i = 0; i < over->picked.count && decimals >= 0; i++) {
            const uint32_t item = member_of(over->picked, i);
            if ((read->bounds.upper[item] == 0) == ruled_out)
                decimals = mdlk_decimals(figure_of(read, item, slot, 0), decimals);
        }
        limit = mdlk_snap(limit, decimals);
    }
    return limit;
}

static double settled_limit(const choice *read, const scope *over, limit_side side) {
    const question_line *line = line_of(read, over);
    const double limit = line->limit[side];
    if (line->basis[side] == LIMIT_OF_PLAN)
        return limit;
    return snapped(read, over,
                   line->basis[side] == LIMIT_AMOUNT
                       ? limit
                       : share_of(limit, limit_factor(read, line, side)));
}

typedef struct amount_range {
    double least; /* of those that are not 0 */
    double most;
} amount_range;

static amount_range range_of_amounts(const choice *read, const scope *over) {
    amount_range seen = {INFINITY, -INFINITY};
    for (size_t i = 0; i < over->picked.count; i++) {
        const double amount =
            figure_of(read, member_of(over->picked, i), line_of(read, over)->figure, 0);
        if (amount != 0)
            seen = (amount_range){amount < seen.least ? amount : seen.least,
                                  amount > seen.most ? amount : seen.most};
    }
    return seen;
}

/* Returns whether it made a note. */
static bool note_odd_limit(choice *read, const scope *over, limit_side side) {
    const question_line *line = line_of(read, over);
    const double limit = over->limit[side];
    if (line->basis[side] != LIMIT_AMOUNT || !isfinite(limit) || limit < 0 ||
        line->kind == LINE_CURRENT)
        return false;
    const amount_range amounts = range_of_amounts(read, over);
    const bool is_idle = side == AT_MOST && amounts.most < 0 && isfinite(amounts.most);
    if (!is_idle && !(limit > 0 && limit < 1 && amounts.least >= 1 && isfinite(amounts.least)))
        return false;
    say(&read->notes, " Note: {} in ", VALUES(number_cell(limit)));
    say_line_place(&read->notes, &read->faults, line, part_of_limit(side));
    say(&read->notes,
        is_idle
            ? " limits nothing, as all its amounts are negative. If they are outlays, give it a "
              "minus too, under At least."
            : " looks like a percentage, but is an amount.",
        NULL);
    return true;
}

void settle_limits(choice *read) {
    column_facts *all = calloc(read->figure_columns.count + 1U, sizeof *all);
    if (!has_memory(&read->faults, all != NULL))
        return;
    find_shares(read, all);
    base_shares(read, all);
    free(all);
    bool has_note = false;
    for (size_t rule = 0; rule < read->scopes.count; rule++)
        for (limit_side side = AT_LEAST; side < SIDES; side++) {
            scope *over = &read->scopes.rules[rule];
            over->limit[side] = settled_limit(read, over, side);
            has_note = has_note || note_odd_limit(read, over, side);
        }
}

bool is_share_of(const question_line *line, limit_side side, limit_place place) {
    return line->basis[side] == LIMIT_OF_OVERALL && line->overall.line == place.line &&
           line->overall.side == place.side;
}

bool follows_limit(const choice *read, const question_line *line, limit_place place) {
    return line == &read->asked.lines[place.line] || is_share_of(line, AT_LEAST, place) ||
           is_share_of(line, AT_MOST, place);
}

double limit_under(const choice *read, const scope *over, limit_side side, const trial *what_if) {
    const question_line *line = line_of(read, over);
    if (what_if && what_if->place.line == over->line && what_if->place.side == side)
        return share_of(what_if->limit, limit_factor(read, line, side));
    if (what_if && is_share_of(line, side, what_if->place) &&
        (isfinite(what_if->limit) || side == what_if->place.side))
        return share_of(line->limit[side], what_if->limit);
    return over->limit[side];
}

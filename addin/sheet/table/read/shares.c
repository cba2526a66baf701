#include "table/read/shares.h"

#include "table/problem/limits.h"
#include "table/problem/phrases.h"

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

static column_facts *facts_of(const table_problem *problem, column_facts *all,
                              const question_line *line) {
    return &all[line->figure == NONE ? count_slots(problem) : line->figure];
}

static void survey_column(table_reader *reader, uint32_t slot, column_facts *facts) {
    facts->is_surveyed = true;
    bool has_figure = false;
    bool has_failed = false;
    for (size_t item = 0; slot != NONE && item < reader->problem->items.count; item++) {
        const double size = fabs(figure_of(reader->problem, item, slot, 0));
        facts->has_fractions |= size > 0 && size < 1;
        if (size > 0 && !has_figure)
            facts->is_percentages =
                is_percentage(reader->table, reader->problem->items.row[item],
                              column_of_slot(reader->problem, slot), &has_failed);
        has_figure |= size > 0;
    }
    has_memory(&reader->faults, !has_failed);
}

static bool is_share(table_reader *reader, const question_line *line, limit_side side,
                     column_facts *facts) {
    const bool is_typed_so = is_typed_as_percentage(&reader->faults, line, side);
    const bool looks_so = line->where != NONE && line->limit[side] > 0 && line->limit[side] < 1;
    if (!is_typed_so && !looks_so)
        return false;
    if (!facts->is_surveyed)
        survey_column(reader, line->figure, facts);
    return !facts->is_percentages && (is_typed_so || !facts->has_fractions);
}

/* A column's overall limit is its first At most, else its first At least. */
static void find_shares(table_reader *reader, column_facts *all) {
    for (uint32_t index = 0; index < reader->problem->asked.count; index++) {
        question_line *line = &reader->problem->asked.lines[index];
        if (!line->kind->takes_shares)
            continue;
        column_facts *facts = facts_of(reader->problem, all, line);
        for (limit_side side = AT_LEAST; side < SIDES; side++)
            if (is_share(reader, line, side, facts)) {
                line->basis[side] = LIMIT_OF_PLAN;
            } else if (line->where == NONE && isfinite(line->limit[side]) &&
                       !line->kind->may_be_missed &&
                       (!facts->has_overall || side > facts->overall.side)) {
                facts->has_overall = true;
                facts->overall = (limit_place){index, side};
            }
    }
}

/* A share that the format does not show is only our reading, so it gets a note. */
static void tell_share(table_reader *reader, const question_line *line, limit_side side) {
    const message place = line_label(line, cell_of_limit(side));
    const double whole = limit_factor(reader->problem, line, side);
    const bool is_typed_so = is_typed_as_percentage(&reader->faults, line, side);
    (is_typed_so ? say : note)(
        &reader->problem->notes,
        line->basis[side] == LIMIT_OF_PLAN
            ? N_("The limit in {cell} is a share: {share}% of the plan's own total.")
            : N_("The limit in {cell} is a share: {share}% of {whole}, which is {amount}."),
        VALUES(a_message(&place), a_result(100 * line->limit[side]),
               a_figure(reader->problem, line->figure, whole),
               a_figure(reader->problem, line->figure, line->limit[side] * whole)));
}

static void base_shares(table_reader *reader, column_facts *all) {
    size_t told = 0;
    for (size_t index = 0; index < reader->problem->asked.count; index++) {
        question_line *line = &reader->problem->asked.lines[index];
        for (limit_side side = AT_LEAST; side < SIDES; side++) {
            if (line->basis[side] == LIMIT_AMOUNT)
                continue;
            const column_facts *facts = facts_of(reader->problem, all, line);
            line->basis[side] = facts->has_overall ? LIMIT_OF_OVERALL : LIMIT_OF_PLAN;
            line->overall = facts->overall;
            if ((line->where == NONE || line->kind->may_be_missed) && !facts->has_overall)
                complain_of_line(
                    &reader->faults, line, cell_of_limit(side),
                    N_("This limit is read as {share}%, but there is no overall limit for it to be "
                       "a share of. Type an amount, without a percent sign or format."),
                    VALUES(a_result(100 * line->limit[side])));
            else if (told++ < MOST_SHARES_TOLD)
                tell_share(reader, line, side);
        }
    }
}

/* An item that is ruled out must not spoil the others' unit. It counts in a second try, since the
 * cost of each decision lets it in. */
static double snapped(const table_problem *problem, const table_rule *rule, double limit) {
    const uint32_t slot = rule->sum.slot;
    int decimals = 0;
    for (int ruled_out = 0; ruled_out <= 1 && isfinite(limit) && limit != floor(limit);
         ruled_out++) {
        for (size_t i = 0; i < rule->sum.picked.count && decimals >= 0; i++) {
            const uint32_t item = member_of(rule->sum.picked, i);
            if ((problem->bounds.upper[item] == 0) == ruled_out)
                decimals = mdlk_decimals(figure_of(problem, item, slot, 0), decimals);
        }
        limit = mdlk_snap(limit, decimals);
    }
    return limit;
}

static double settled_limit(const table_problem *problem, const table_rule *rule, limit_side side) {
    const question_line *line = rule->sum.line;
    const double limit = line->limit[side];
    if (line->basis[side] == LIMIT_OF_PLAN)
        return limit;
    return snapped(problem, rule,
                   line->basis[side] == LIMIT_AMOUNT
                       ? limit
                       : share_of(limit, limit_factor(problem, line, side)));
}

typedef struct amount_range {
    double least; /* of those that are not 0 */
    double most;
} amount_range;

static amount_range range_of_amounts(const table_problem *problem, const table_rule *rule) {
    amount_range seen = {INFINITY, -INFINITY};
    for (size_t i = 0; i < rule->sum.picked.count; i++) {
        const double amount = figure_of(problem, member_of(rule->sum.picked, i), rule->sum.slot, 0);
        if (amount != 0)
            seen = (amount_range){amount < seen.least ? amount : seen.least,
                                  amount > seen.most ? amount : seen.most};
    }
    return seen;
}

/* Returns whether it made a note. */
static bool note_odd_limit(table_reader *reader, const table_rule *rule, limit_side side) {
    const question_line *line = rule->sum.line;
    const double limit = rule->limit[side];
    if (line->basis[side] != LIMIT_AMOUNT || !isfinite(limit) || limit < 0 ||
        rule->sum.what == OF_CHANGES)
        return false;
    const amount_range amounts = range_of_amounts(reader->problem, rule);
    const bool is_idle = side == AT_MOST && amounts.most < 0 && isfinite(amounts.most);
    if (!is_idle && !(limit > 0 && limit < 1 && amounts.least >= 1 && isfinite(amounts.least)))
        return false;
    const message place = line_label(line, cell_of_limit(side));
    note(&reader->problem->notes,
         is_idle ? N_("{limit} in {cell} limits nothing, as all its amounts are negative. If they "
                      "are outlays, give it a minus too, under At least.")
                 : N_("{limit} in {cell} looks like a percentage, but is an amount."),
         VALUES(an_amount(limit), a_message(&place)));
    return true;
}

void settle_limits(table_reader *reader) {
    column_facts *all = calloc(count_slots(reader->problem) + 1, sizeof *all);
    if (!has_memory(&reader->faults, all != NULL))
        return;
    find_shares(reader, all);
    base_shares(reader, all);
    free(all);
    bool has_note = false;
    for (size_t i = 0; i < reader->problem->rule_count; i++)
        for (limit_side side = AT_LEAST; side < SIDES; side++) {
            table_rule *rule = &reader->problem->rules[i];
            rule->limit[side] = settled_limit(reader->problem, rule, side);
            has_note = has_note || note_odd_limit(reader, rule, side);
        }
}

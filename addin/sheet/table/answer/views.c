#include "table/answer/views.h"

#include "table/answer/totals.h"

#include <stdlib.h>
#include <string.h>

enum {
    MARGIN_COLUMNS = 3
};

outcome answer_beside_table(answer *result, const choice *read, size_t columns) {
    const size_t rows = read->table->rows;
    return answer_lined_up(result, rows, columns, read->items.end, rows);
}

outcome show_shares(solution *best, answer *result) {
    const outcome verdict = answer_beside_table(result, best->read, 1);
    for (size_t item = 0; verdict == OUTCOME_ANSWERED && item < best->read->items.count; item++)
        *row_of_item(result, best->read, item) = number_cell(best->plan[item].share);
    return verdict;
}

outcome show_standing(solution *best, answer *result) {
    return answer_standing(result, best->ranks[0]);
}

static bool write_rule(const solution *best, const scope *over, answer *result, cell *row) {
    const choice *read = best->read;
    const question_line *line = line_of(read, over);
    if (line->kind == LINE_CURRENT) {
        row[PART_COLUMN] = (cell)LITERAL(u"Changes");
    } else {
        row[PART_COLUMN] = figure_title(read, line->figure);
        row[PART_WHERE] = column_title(read, line->where);
        row[PART_IS] = scope_label(read, over);
    }
    for (limit_side side = AT_LEAST; side < SIDES; side++)
        row[part_of_limit(side)] =
            number_if_finite(limit_amount(read, best->plan, over, side, NULL));
    row[LINE_PARTS] = number_if_finite(measure_scope(read, best->plan, over));
    if (line->kind != LINE_AVERAGE)
        return true;
    message title = {0};
    say(&title, "Average {w}", row);
    return answer_keep(result, &title, row);
}

/* A minimum that a higher one on the same items outdoes costs nothing to raise. */
static void write_margin(const solution *best, size_t rule, mdlk_margin margin, cell *cells) {
    const paper_question *paper = &best->paper;
    const scope *over = &best->read->scopes.rules[rule];
    const uint32_t division = paper->division_of_rule[rule];
    const double binding = division == NONE ? paper->problem.target : paper->minimum[division];
    if (isfinite(over->limit[AT_MOST]))
        margin.holds_from = margin.holds_to = NAN; /* they are totals, and this limit is a budget */
    else if (over->limit[AT_LEAST] < binding)
        margin = (mdlk_margin){.marginal_cost = 0, .holds_from = 0, .holds_to = binding};
    cells[0] = number_if_finite(margin.marginal_cost);
    cells[1] = number_if_finite(margin.holds_from);
    cells[2] = number_if_finite(margin.holds_to);
}

static mdlk_status write_margins(const solution *best, answer *result) {
    const paper_question *paper = &best->paper;
    mdlk_margin total;
    mdlk_margin *margins = calloc(paper->problem.division_count, sizeof *margins);
    const mdlk_status status =
        margins ? mdlk_margins(&paper->problem, &total, margins, NULL) : MDLK_OUT_OF_MEMORY;
    for (size_t rule = 0; status == MDLK_OK && rule < best->read->scopes.count; rule++) {
        const uint32_t division = paper->division_of_rule[rule];
        if (has_limit(line_of(best->read, &best->read->scopes.rules[rule])))
            write_margin(best, rule, division == NONE ? total : margins[division],
                         result->cells + (rule + 1) * result->columns + RULES_COLUMNS);
    }
    free(margins);
    return status;
}

outcome show_rules(solution *best, answer *result) {
    static const cell header[RULES_COLUMNS + MARGIN_COLUMNS] = {
        LITERAL(u"Total of"),      LITERAL(u"Where"),      LITERAL(u"Is"),
        LITERAL(u"At least"),      LITERAL(u"At most"),    LITERAL(u"Total"),
        LITERAL(u"Marginal cost"), LITERAL(u"Holds from"), LITERAL(u"Holds to")};
    const scope_list *scopes = &best->read->scopes;
    const size_t columns = RULES_COLUMNS + (best->paper.is_asked ? MARGIN_COLUMNS : 0);
    const outcome verdict = answer_table(result, scopes->count + 1, columns);
    if (verdict != OUTCOME_ANSWERED)
        return verdict;
    memcpy(result->cells, header, columns * sizeof *header);
    for (size_t rule = 0; rule < scopes->count; rule++)
        if (!write_rule(best, &scopes->rules[rule], result, result->cells + (rule + 1) * columns))
            return OUTCOME_NO_MEMORY;
    return best->paper.is_asked ? outcome_of(write_margins(best, result)) : verdict;
}

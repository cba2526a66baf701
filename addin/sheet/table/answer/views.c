#include "table/answer/views.h"

#include "table/problem/titles.h"

#include <stdlib.h>

enum {
    MARGIN_COLUMNS = 3
};

outcome answer_beside_table(answer *result, const table_problem *problem, size_t columns) {
    const size_t rows =
        problem->table->place ? problem->table->place->used_rows : problem->table->rows;
    return answer_lined_up(result, rows, columns, problem->items.end, rows);
}

outcome show_shares(solution *best, answer *result) {
    const outcome verdict = answer_beside_table(result, best->problem, 1);
    for (size_t item = 0; verdict == OUTCOME_ANSWERED && item < best->problem->items.count; item++)
        *row_of_item(result, best->problem, item) = number_cell(best->plan[item].share);
    return verdict;
}

outcome show_standing(solution *best, answer *result) {
    return answer_standing(result, best->ranks[0]);
}

static bool write_rule(const solution *best, const table_rule *rule, answer *result, cell *row) {
    const table_problem *problem = best->problem;
    const question_line *line = rule->sum.line;
    if (rule->sum.what == OF_CHANGES) {
        row[UNDER_COLUMN] = own_title(problem, NC_("heading", "Changes"));
    } else {
        row[UNDER_COLUMN] = figure_title(problem, line->figure);
        row[UNDER_WHERE] = column_title(problem, line->where);
        row[UNDER_IS] = group_label(problem, &rule->sum);
    }
    for (limit_side side = AT_LEAST; side < SIDES; side++)
        row[cell_of_limit(side)] =
            number_if_finite(limit_amount(problem, best->plan, rule, side, NULL));
    row[LINE_CELLS] = number_if_finite(rule_total(problem, best->plan, rule));
    if (!rule->sum.line->is_average)
        return true;
    message title = part_for(&problem->notes);
    say(&title, NC_("heading", "Average {column}"), VALUES(a_text(*row)));
    return answer_keep(result, &title, row);
}

static bool write_aims(const solution *best, answer *result) {
    const table_problem *problem = best->problem;
    cell *row = result->cells + problem->rule_count * result->columns;
    result->cells[RULES_COLUMNS] = own_title(problem, NC_("heading", "Missed by"));
    for (const table_rule *aim = problem->aims; aim < problem->aims + problem->aim_count; aim++) {
        if (!write_rule(best, aim, result, row += result->columns))
            return false;
        row[RULES_COLUMNS] = number_cell(miss_of(problem, best->plan, aim, AT_LEAST) +
                                         miss_of(problem, best->plan, aim, AT_MOST));
    }
    return true;
}

/* A minimum that a higher one on the same items outdoes costs nothing to raise. */
static void write_margin(const solution *best, size_t i, mdlk_margin margin, cell *cells) {
    const paper_question *paper = &best->paper;
    const table_rule *rule = &best->problem->rules[i];
    const uint32_t division = paper->division_of_rule[i];
    const double binding = division == NONE ? paper->problem.target : paper->minimum[division];
    if (isfinite(rule->limit[AT_MOST]))
        margin.holds_from = margin.holds_to = NAN; /* they are totals, and this limit is a budget */
    else if (rule->limit[AT_LEAST] < binding)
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
    for (size_t i = 0; status == MDLK_OK && i < best->problem->rule_count; i++) {
        const uint32_t division = paper->division_of_rule[i];
        if (has_limit(best->problem->rules[i].sum.line))
            write_margin(best, i, division == NONE ? total : margins[division],
                         result->cells + (i + 1) * result->columns + RULES_COLUMNS);
    }
    free(margins);
    return status;
}

outcome show_rules(solution *best, answer *result) {
    static const wording header[RULES_COLUMNS + MARGIN_COLUMNS] = {
        NC_("heading", "Total of"),      NC_("heading", "Where"),      NC_("heading", "Is"),
        NC_("heading", "At least"),      NC_("heading", "At most"),    NC_("heading", "Total"),
        NC_("heading", "Marginal cost"), NC_("heading", "Holds from"), NC_("heading", "Holds to")};
    const table_problem *problem = best->problem;
    const size_t columns =
        RULES_COLUMNS + (best->paper.is_asked ? MARGIN_COLUMNS : problem->aim_count > 0);
    const outcome verdict =
        answer_table(result, problem->rule_count + problem->aim_count + 1, columns);
    if (verdict != OUTCOME_ANSWERED)
        return verdict;
    write_titles(result->cells, problem->notes.spoken, header, columns);
    for (size_t i = 0; i < problem->rule_count; i++)
        if (!write_rule(best, &problem->rules[i], result, result->cells + (i + 1) * columns))
            return OUTCOME_NO_MEMORY;
    if (problem->aim_count > 0 && !write_aims(best, result))
        return OUTCOME_NO_MEMORY;
    return best->paper.is_asked ? outcome_of(write_margins(best, result)) : verdict;
}

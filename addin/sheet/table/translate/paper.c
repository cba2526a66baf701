#include "table/translate/paper.h"

#include <stdlib.h>

static bool is_all_in_part(const table_problem *problem) {
    if (problem->items.count == 0 || !problem->least_steps || problem->has_least_share ||
        problem->delays.most || problem->link_count > 0 || problem->goal_count > 1 ||
        problem->goals->sum.what != OF_FIGURES)
        return false;
    for (size_t item = 0; item < problem->items.count; item++)
        if (!is_in_part(problem, item) && problem->bounds.upper[item] > problem->bounds.lower[item])
            return false;
    return true;
}

static bool is_slot(uint32_t *slot, uint32_t figure) {
    if (*slot == NONE)
        *slot = figure;
    return *slot == figure;
}

/* Each limit is a minimum on the weight, or with a budget an overall cap on the cost. */
static bool has_papers_lines(paper_question *paper, const table_problem *problem) {
    const item_sum *goal = &problem->goals->sum;
    paper->has_budget = problem->goals->maximise;
    paper->cost_slot = paper->has_budget ? NONE : goal->slot;
    paper->weight_slot = paper->has_budget ? goal->slot : NONE;
    for (size_t i = 0; i < problem->rule_count; i++) {
        const question_line *line = problem->rules[i].sum.line;
        const bool is_cap = isfinite(line->limit[AT_MOST]);
        if (!has_limit(line))
            continue;
        if (problem->rules[i].sum.what != OF_FIGURES || line->figure == NONE ||
            line->basis[AT_LEAST] == LIMIT_OF_PLAN || (is_cap && isfinite(line->limit[AT_LEAST])) ||
            is_cap != (paper->has_budget && line->where == NONE) ||
            !is_slot(is_cap ? &paper->cost_slot : &paper->weight_slot, line->figure))
            return false;
    }
    return goal->line->where == NONE && goal->slot != NONE && paper->cost_slot != NONE &&
           paper->weight_slot != NONE;
}

/* Division 0 has the items that are in no other. NONE if the items straddle two. */
static uint32_t form_division(paper_question *paper, pick picked, size_t *sizes) {
    const uint32_t found = picked.count > 0 ? paper->division[member_of(picked, 0)] : 0;
    const uint32_t division = found > 0 ? found : (uint32_t)paper->problem.division_count++;
    for (size_t i = 0; i < picked.count; i++) {
        if (paper->division[member_of(picked, i)] != found)
            return NONE;
        paper->division[member_of(picked, i)] = division;
    }
    if (found == 0)
        sizes[division] = picked.count;
    return sizes[division] == picked.count ? division : NONE;
}

static bool form_divisions(paper_question *paper, const table_problem *problem, size_t *sizes) {
    paper->problem.division_count = 1;
    for (size_t i = 0; i < problem->rule_count; i++) {
        const table_rule *rule = &problem->rules[i];
        const bool is_minimum = rule->sum.line->where != NONE && has_limit(rule->sum.line);
        paper->division_of_rule[i] =
            is_minimum ? form_division(paper, rule->sum.picked, sizes) : NONE;
        if (is_minimum && paper->division_of_rule[i] == NONE)
            return false;
    }
    return true;
}

static bool fill_items(paper_question *paper, const table_problem *problem) {
    const size_t count = problem->items.count;
    double *cost = paper->numbers;
    double *weight = cost + count;
    paper->lower = weight + count;
    paper->upper = paper->lower + count;
    paper->minimum = paper->upper + count;
    for (size_t item = 0; item < count; item++) {
        cost[item] = figure_of(problem, item, paper->cost_slot, 0);
        weight[item] = figure_of(problem, item, paper->weight_slot, 0);
        paper->lower[item] = problem->bounds.lower[item] / (is_in_part(problem, item) ? STEPS : 1);
        paper->upper[item] = problem->bounds.upper[item];
        if (weight[item] < 0 && paper->upper[item] > 0)
            return false;
        weight[item] = fmax(weight[item], 0);
    }
    paper->problem = (mdlk_problem){count,
                                    cost,
                                    weight,
                                    paper->division,
                                    paper->lower,
                                    paper->upper,
                                    paper->problem.division_count,
                                    paper->minimum,
                                    0};
    return true;
}

mdlk_status recognise_paper(paper_question *paper, const table_problem *problem) {
    if (!is_all_in_part(problem) || !has_papers_lines(paper, problem))
        return MDLK_OK;
    const size_t divisions = problem->rule_count + 1;
    size_t *sizes = calloc(divisions, sizeof *sizes);
    paper->division_of_rule = calloc(divisions, sizeof *paper->division_of_rule);
    paper->division = new_per_item(problem, sizeof *paper->division);
    paper->numbers = calloc(4 * problem->items.count + divisions, sizeof *paper->numbers);
    const bool has_room = sizes && paper->division_of_rule && paper->division && paper->numbers;
    paper->is_asked =
        has_room && form_divisions(paper, problem, sizes) && fill_items(paper, problem);
    free(sizes);
    return has_room ? MDLK_OK : MDLK_OUT_OF_MEMORY;
}

void paper_release(paper_question *paper) {
    free(paper->division_of_rule);
    free(paper->division);
    free(paper->numbers);
}

/* Returns the budget. */
static double set_limits(paper_question *paper, const table_problem *problem,
                         const trial *what_if) {
    double budget = MDLK_LARGEST;
    paper->problem.target = 0;
    for (size_t division = 0; division < paper->problem.division_count; division++)
        paper->minimum[division] = 0;
    for (size_t i = 0; i < problem->rule_count; i++) {
        const table_rule *rule = &problem->rules[i];
        const uint32_t division = paper->division_of_rule[i];
        double *least = division == NONE ? &paper->problem.target : &paper->minimum[division];
        *least = fmax(*least, limit_under(problem, rule, AT_LEAST, what_if));
        budget = fmin(budget, limit_under(problem, rule, AT_MOST, what_if));
    }
    return budget;
}

/* 0 for an item that should stay whole, 1 for one that has a share, and 2 for the rest. */
static size_t preference(const table_problem *problem, size_t item) {
    const double share = problem->anchor ? problem->anchor[item].share : problem->is_current[item];
    return share == 0 ? 2 : share < 1;
}

/* Among equally good items the solver takes the first, so those that are funded today go first. */
static mdlk_status solve_with_fewest_changes(const paper_question *paper,
                                             const table_problem *problem, double *x) {
    const mdlk_problem *given = &paper->problem;
    const size_t count = given->item_count;
    const double *const sources[] = {given->cost, given->weight, given->lower, given->upper};
    const size_t arrays = sizeof sources / sizeof *sources;
    double *numbers = calloc((arrays + 1) * count, sizeof *numbers);
    uint32_t *order = calloc(2 * count, sizeof *order); /* and then the divisions */
    mdlk_status status = numbers && order ? MDLK_OK : MDLK_OUT_OF_MEMORY;
    for (size_t place = 0, visit = 0; status == MDLK_OK && place < count; visit++) {
        const size_t item = visit % count;
        if (preference(problem, item) != visit / count)
            continue;
        for (size_t i = 0; i < arrays; i++)
            numbers[i * count + place] = sources[i][item];
        order[count + place] = given->division[item];
        order[place++] = (uint32_t)item;
    }
    if (status == MDLK_OK) {
        const mdlk_problem ordered = {count,
                                      numbers,
                                      numbers + count,
                                      order + count,
                                      numbers + 2 * count,
                                      numbers + 3 * count,
                                      given->division_count,
                                      given->minimum,
                                      given->target};
        status = mdlk_solve(&ordered, NULL, &(mdlk_plan){.x = numbers + arrays * count}, NULL);
    }
    for (size_t place = 0; status == MDLK_OK && place < count; place++)
        x[order[place]] = numbers[arrays * count + place];
    free(numbers);
    free(order);
    return status;
}

mdlk_status solve_paper(paper_question *paper, const table_problem *problem, const trial *what_if,
                        double *x) {
    const double budget = set_limits(paper, problem, what_if);
    mdlk_status status = MDLK_OK;
    if (paper->has_budget) {
        double reach = NAN;
        status = mdlk_reach(&paper->problem, 1, &budget, &reach, NULL);
        if (status == MDLK_OK && isnan(reach))
            return MDLK_IMPOSSIBLE;
        paper->problem.target = reach;
    }
    if (status == MDLK_OK)
        status = problem->anchor || problem->is_current
                     ? solve_with_fewest_changes(paper, problem, x)
                     : mdlk_solve(&paper->problem, NULL, &(mdlk_plan){.x = x}, NULL);
    return status == MDLK_DIVISION_SHORT || status == MDLK_TOTAL_SHORT ? MDLK_IMPOSSIBLE : status;
}

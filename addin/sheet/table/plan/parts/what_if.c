/* The parts `curve`, `items` and `top`. */
#include "table/answer/alternatives.h"
#include "table/answer/curve.h"
#include "table/plan/parts/parts.h"
#include "table/problem/titles.h"

#include <stdlib.h>

enum {

    TOP_PLANS = 5
};

enum {
    ITEM_NAME,
    ITEM_SHARE,
    ITEM_LOSS,
    ITEM_TIMES_FUNDED,
    ITEM_LOWEST_COST,
    ITEM_HIGHEST_COST,
    ITEM_COLUMNS
};

static cell if_there(double number, bool is_proved) {
    return isnan(number) ? (cell){.kind = is_proved ? CELL_UNREACHABLE : CELL_UNPROVED}
                         : number_cell(number);
}

static cell yes_or_no(const table_problem *problem, bool is_so) {
    return own_title(problem, is_so ? N_("yes") : N_("no"));
}

static outcome write_curve(const table_problem *problem, const plan_curve *found, answer *result) {
    if (answer_table(result, CURVE_POINTS + 1, CURVE_COLUMNS) != OUTCOME_ANSWERED)
        return OUTCOME_NO_MEMORY;

    const cell varied = total_title(problem, problem->varied->sum.slot);
    message title = part_for(&problem->notes);
    say(&title,
        binding_side(problem) == AT_MOST ? NC_("heading", "{column} at most")
                                         : NC_("heading", "{column} at least"),
        VALUES(a_text(varied)));
    cell *row = result->cells;
    row[CURVE_VALUE_COLUMN] = goal_title(problem);
    row[CURVE_USED_COLUMN] = varied;
    row[CURVE_PROOF_COLUMN] = own_title(problem, NC_("heading", "Proved"));
    for (const curve_point *point = found->points; point < found->points + CURVE_POINTS; point++) {
        row += CURVE_COLUMNS;
        row[CURVE_LIMIT_COLUMN] = number_cell(point->limit);
        row[CURVE_VALUE_COLUMN] = if_there(point->value, point->is_proved);
        row[CURVE_USED_COLUMN] = if_there(point->used, point->is_proved);
        row[CURVE_PROOF_COLUMN] = yes_or_no(problem, point->is_proved);
    }
    return answer_keep(result, &title, result->cells) ? OUTCOME_ANSWERED : OUTCOME_NO_MEMORY;
}

outcome show_curve(solution *best, bool has_plan, answer *result) {
    plan_curve found;
    outcome verdict = outcome_of(find_curve(best, has_plan, &found));
    if (verdict == OUTCOME_ANSWERED)
        verdict = write_curve(best->problem, &found, result);
    free(found.times_funded);
    return verdict;
}

static cell *item_row(const answer *result, size_t item) {
    return result->cells + (item + 1) * result->columns;
}

static mdlk_status write_break_evens(const solution *best, answer *result) {
    const size_t count = best->problem->items.count;
    mdlk_break_even *prices = new_per_item(best->problem, sizeof *prices);
    const mdlk_status status =
        prices ? mdlk_break_evens(&best->paper.problem, prices, NULL) : MDLK_OUT_OF_MEMORY;
    for (size_t item = 0; status == MDLK_OK && item < count; item++) {
        item_row(result, item)[ITEM_LOWEST_COST] = number_if_finite(prices[item].lowest_cost);
        item_row(result, item)[ITEM_HIGHEST_COST] = number_if_finite(prices[item].highest_cost);
    }
    free(prices);
    return status;
}

/* A loss that is not proved is text, so that nothing takes it for the figure itself. */
static bool write_loss(const table_problem *problem, answer *result, mdlk_reversal reversal,
                       cell *shown) {
    *shown = loss_cell(reversal);
    if (reversal.proof != MDLK_GAVE_UP || !isfinite(reversal.loss))
        return true;
    message line = part_for(&problem->notes);
    say(&line, N_("at most {most}"), VALUES(a_result(reversal.loss)));
    return answer_keep(result, &line, shown);
}

static mdlk_status write_losses(solution *best, answer *result) {
    mdlk_reversal *reversals = new_per_item(best->problem, sizeof *reversals);
    mdlk_status status = reversals ? find_reversals(best, 0, reversals) : MDLK_OUT_OF_MEMORY;
    for (size_t item = 0; status == MDLK_OK && item < best->problem->items.count; item++)
        if (!write_loss(best->problem, result, reversals[item], &item_row(result, item)[ITEM_LOSS]))
            status = MDLK_OUT_OF_MEMORY;
    free(reversals);
    return status;
}

static mdlk_status write_times_funded(solution *best, answer *result) {
    plan_curve found;
    const mdlk_status status = find_curve(best, true, &found);
    for (size_t item = 0; status == MDLK_OK && item < best->problem->items.count; item++)
        item_row(result, item)[ITEM_TIMES_FUNDED] = count_cell(found.times_funded[item]);
    free(found.times_funded);
    return status;
}

outcome show_items(solution *best, answer *result) {
    static const wording header[ITEM_COLUMNS] = {
        [ITEM_NAME] = NC_("heading", "Project"),
        [ITEM_SHARE] = NC_("heading", "Plan"),
        [ITEM_LOSS] = NC_("heading", "Loss if reversed"),
        [ITEM_TIMES_FUNDED] = NC_("heading", "In plans of the curve"),
        [ITEM_LOWEST_COST] = NC_("heading", "Lowest cost"),
        [ITEM_HIGHEST_COST] = NC_("heading", "Highest cost")};
    const table_problem *problem = best->problem;
    const size_t columns = best->paper.is_asked ? ITEM_COLUMNS : ITEM_LOWEST_COST;
    if (answer_table(result, problem->items.count + 1, columns) != OUTCOME_ANSWERED)
        return OUTCOME_NO_MEMORY;
    write_titles(result->cells, problem->notes.spoken, header, columns);
    result->cells[ITEM_NAME] = names_title(problem);
    for (size_t item = 0; item < problem->items.count; item++) {
        item_row(result, item)[ITEM_NAME] = shown_name(problem, item);
        item_row(result, item)[ITEM_SHARE] = number_cell(best->plan[item].share);
    }
    /* The prices come first, while the paper's problem is still that of the plan. */
    mdlk_status status = best->paper.is_asked ? write_break_evens(best, result) : MDLK_OK;
    if (status == MDLK_OK)
        status = write_losses(best, result);
    if (status == MDLK_OK && has_curve(problem))
        status = write_times_funded(best, result);
    return outcome_of(status);
}

static bool differs(const best_plans *found, size_t item_count, size_t item, bool in_delay) {
    const decision first = found->plans[item];
    for (size_t plan = 1; plan < found->count; plan++) {
        const decision other = found->plans[plan * item_count + item];
        if (!isnan(found->ranks[plan].value) &&
            (in_delay ? other.delay != first.delay : other.share != first.share))
            return true;
    }
    return false;
}

static bool write_difference(const table_problem *problem, const best_plans *found, size_t item,
                             bool in_delay, answer *result, cell *row) {
    row[0] = shown_name(problem, item);
    for (size_t plan = 0; plan < TOP_PLANS; plan++) {
        const decision decided = found->plans[plan * problem->items.count + item];
        if (!isnan(found->ranks[plan].value) && (!in_delay || decided.share > 0))
            row[plan + 1] = number_cell(in_delay ? decided.delay : decided.share);
    }
    message title = part_for(&problem->notes);
    say(&title, NC_("heading", "{project}, delay"), VALUES(a_text(*row)));
    return !in_delay || answer_keep(result, &title, row);
}

static outcome write_top(const table_problem *problem, const best_plans *found, answer *result) {

    const size_t count = problem->items.count;
    const size_t columns = TOP_PLANS + 1;
    size_t rows = 3;
    for (size_t i = 0; i < 2 * count; i++)
        rows += differs(found, count, i / 2, i % 2);
    if (answer_table(result, rows, columns) != OUTCOME_ANSWERED)
        return OUTCOME_NO_MEMORY;
    cell *last = result->cells + (rows - 1) * columns;
    result->cells[0] = names_title(problem);
    result->cells[columns] = goal_title(problem);
    last[0] = own_title(problem, NC_("heading", "Proved"));
    for (size_t plan = 0; plan < TOP_PLANS; plan++) {
        const bool is_proved = found->ranks[plan].proof == MDLK_OPTIMAL;
        message title = part_for(&problem->notes);
        say(&title, NC_("heading", "Plan {number}"), VALUES(a_count(plan + 1)));
        if (!answer_keep(result, &title, &result->cells[plan + 1]))
            return OUTCOME_NO_MEMORY;
        result->cells[columns + plan + 1] = if_there(found->ranks[plan].value, is_proved);
        last[plan + 1] = yes_or_no(problem, is_proved);
    }
    cell *row = result->cells + columns;
    for (size_t i = 0; i < 2 * count; i++)
        if (differs(found, count, i / 2, i % 2) &&
            !write_difference(problem, found, i / 2, i % 2, result, row += columns))
            return OUTCOME_NO_MEMORY;
    return OUTCOME_ANSWERED;
}

outcome show_top(solution *best, answer *result) {
    best_plans found = {.count = TOP_PLANS};
    outcome verdict = outcome_of(find_best_plans(best, 0, &found));
    if (verdict == OUTCOME_ANSWERED)
        verdict = write_top(best->problem, &found, result);
    free(found.plans);
    return verdict;
}

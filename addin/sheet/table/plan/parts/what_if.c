/* The parts `curve`, `items` and `top`. */
#include "table/answer/alternatives.h"
#include "table/answer/curve.h"
#include "table/plan/parts/parts.h"
#include "table/plan/parts/titles.h"

#include <stdlib.h>
#include <string.h>

enum {
    CURVE_COLUMNS = 4,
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

static outcome write_curve(const choice *read, const plan_curve *found, answer *result) {
    if (answer_table(result, CURVE_POINTS + 1, CURVE_COLUMNS) != OUTCOME_ANSWERED)
        return OUTCOME_NO_MEMORY;
    const question_line *goal = first_goal(&read->asked);
    const cell varied = total_title(read, line_of(read, varied_rule(read))->figure);
    message title = {0};
    say(&title, goal->kind == LINE_MOST ? "{w} at most" : "{w} at least", &varied);
    cell *row = result->cells;
    row[1] = total_title(read, goal->figure);
    row[2] = varied;
    row[3] = (cell)LITERAL(u"Proved");
    for (const curve_point *point = found->points; point < found->points + CURVE_POINTS; point++) {
        row += CURVE_COLUMNS;
        row[0] = number_cell(point->limit);
        row[1] = if_there(point->value, point->is_proved);
        row[2] = if_there(point->used, point->is_proved);
        row[3] = point->is_proved ? (cell)LITERAL(u"yes") : (cell)LITERAL(u"no");
    }
    return answer_keep(result, &title, result->cells) ? OUTCOME_ANSWERED : OUTCOME_NO_MEMORY;
}

outcome show_curve(solution *best, bool has_plan, answer *result) {
    plan_curve found;
    outcome verdict = outcome_of(find_curve(best, varied_rule(best->read), has_plan, &found));
    if (verdict == OUTCOME_ANSWERED)
        verdict = write_curve(best->read, &found, result);
    free(found.times_funded);
    return verdict;
}

static cell *item_row(const answer *result, size_t item) {
    return result->cells + (item + 1) * result->columns;
}

static mdlk_status write_break_evens(const solution *best, answer *result) {
    const size_t count = best->read->items.count;
    mdlk_break_even *prices = new_per_item(best->read, sizeof *prices);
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
static bool write_loss(answer *result, mdlk_reversal reversal, cell *shown) {
    *shown = loss_cell(reversal);
    if (reversal.proof != MDLK_GAVE_UP || !isfinite(reversal.loss))
        return true;
    message line = {0};
    say(&line, "at most {~}", VALUES(number_cell(reversal.loss)));
    return answer_keep(result, &line, shown);
}

static mdlk_status write_losses(solution *best, answer *result) {
    mdlk_reversal *reversals = new_per_item(best->read, sizeof *reversals);
    mdlk_status status = reversals ? find_reversals(best, 0, reversals) : MDLK_OUT_OF_MEMORY;
    for (size_t item = 0; status == MDLK_OK && item < best->read->items.count; item++)
        if (!write_loss(result, reversals[item], &item_row(result, item)[ITEM_LOSS]))
            status = MDLK_OUT_OF_MEMORY;
    free(reversals);
    return status;
}

static mdlk_status write_times_funded(solution *best, answer *result) {
    plan_curve found;
    const mdlk_status status = find_curve(best, varied_rule(best->read), true, &found);
    for (size_t item = 0; status == MDLK_OK && item < best->read->items.count; item++)
        item_row(result, item)[ITEM_TIMES_FUNDED] = count_cell(found.times_funded[item]);
    free(found.times_funded);
    return status;
}

outcome show_items(solution *best, answer *result) {
    static const cell header[ITEM_COLUMNS] = {[ITEM_SHARE] = LITERAL(u"Plan"),
                                              [ITEM_LOSS] = LITERAL(u"Loss if reversed"),
                                              [ITEM_TIMES_FUNDED] =
                                                  LITERAL(u"In plans of the curve"),
                                              [ITEM_LOWEST_COST] = LITERAL(u"Lowest cost"),
                                              [ITEM_HIGHEST_COST] = LITERAL(u"Highest cost")};
    const choice *read = best->read;
    const size_t columns = best->paper.is_asked ? ITEM_COLUMNS : ITEM_LOWEST_COST;
    if (answer_table(result, read->items.count + 1, columns) != OUTCOME_ANSWERED)
        return OUTCOME_NO_MEMORY;
    memcpy(result->cells, header, columns * sizeof *header);
    result->cells[ITEM_NAME] = names_title(read);
    for (size_t item = 0; item < read->items.count; item++) {
        item_row(result, item)[ITEM_NAME] = shown_name(read, item);
        item_row(result, item)[ITEM_SHARE] = number_cell(best->plan[item].share);
    }
    /* The prices come first, while the paper's problem is still that of the plan. */
    mdlk_status status = best->paper.is_asked ? write_break_evens(best, result) : MDLK_OK;
    if (status == MDLK_OK)
        status = write_losses(best, result);
    if (status == MDLK_OK && varied_rule(read))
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

static bool write_difference(const choice *read, const best_plans *found, size_t item,
                             bool in_delay, answer *result, cell *row) {
    row[0] = shown_name(read, item);
    for (size_t plan = 0; plan < TOP_PLANS; plan++) {
        const decision decided = found->plans[plan * read->items.count + item];
        if (!isnan(found->ranks[plan].value) && (!in_delay || decided.share > 0))
            row[plan + 1] = number_cell(in_delay ? decided.delay : decided.share);
    }
    message title = {0};
    say(&title, "{w}, delay", row);
    return !in_delay || answer_keep(result, &title, row);
}

static outcome write_top(const choice *read, const best_plans *found, answer *result) {
    static const cell header[TOP_PLANS] = {LITERAL(u"Plan 1"), LITERAL(u"Plan 2"),
                                           LITERAL(u"Plan 3"), LITERAL(u"Plan 4"),
                                           LITERAL(u"Plan 5")};
    const size_t count = read->items.count;
    const size_t columns = TOP_PLANS + 1;
    size_t rows = 3;
    for (size_t i = 0; i < 2 * count; i++)
        rows += differs(found, count, i / 2, i % 2);
    if (answer_table(result, rows, columns) != OUTCOME_ANSWERED)
        return OUTCOME_NO_MEMORY;
    cell *last = result->cells + (rows - 1) * columns;
    result->cells[0] = names_title(read);
    result->cells[columns] = total_title(read, first_goal(&read->asked)->figure);
    last[0] = (cell)LITERAL(u"Proved");
    for (size_t plan = 0; plan < TOP_PLANS; plan++) {
        const bool is_proved = found->ranks[plan].proof == MDLK_OPTIMAL;
        result->cells[plan + 1] = header[plan];
        result->cells[columns + plan + 1] = if_there(found->ranks[plan].value, is_proved);
        last[plan + 1] = is_proved ? (cell)LITERAL(u"yes") : (cell)LITERAL(u"no");
    }
    cell *row = result->cells + columns;
    for (size_t i = 0; i < 2 * count; i++)
        if (differs(found, count, i / 2, i % 2) &&
            !write_difference(read, found, i / 2, i % 2, result, row += columns))
            return OUTCOME_NO_MEMORY;
    return OUTCOME_ANSWERED;
}

outcome show_top(solution *best, answer *result) {
    best_plans found = {.count = TOP_PLANS};
    outcome verdict = outcome_of(find_best_plans(best, 0, &found));
    if (verdict == OUTCOME_ANSWERED)
        verdict = write_top(best->read, &found, result);
    free(found.plans);
    return verdict;
}

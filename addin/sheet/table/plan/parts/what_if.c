/* The parts `curve` and `items`. */
#include "table/answer/alternatives.h"
#include "table/answer/curve.h"
#include "table/plan/parts/parts.h"
#include "table/plan/parts/proof_cells.h"

#include <stdlib.h>

enum {
    ITEM_NAME,
    ITEM_SHARE,
    ITEM_LOSS,
    ITEM_TIMES_FUNDED,
    ITEM_LOWEST_COST,
    ITEM_HIGHEST_COST,
    ITEM_COLUMNS
};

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

/* A bound is no exact figure, so from 1 on it does with cents. It is rounded away from the loss. */
static double in_cents(double bound, double (*outward)(double)) {
    return fabs(bound) < 1 ? bound : outward(as_shown(100 * bound)) / 100;
}

/* A loss that is not proved is text, so that nothing takes it for the figure itself. */
static bool write_loss(const table_problem *problem, answer *result, mdlk_loss loss, cell *shown) {
    *shown = loss_cell(loss);
    if (loss.proof != MDLK_GAVE_UP || !isfinite(loss.most))
        return true;
    message line = part_for(&problem->notes);
    const filling most = a_result(in_cents(loss.most, ceil));
    if (isfinite(loss.least))
        say(&line, N_("{least} to {most}"), VALUES(a_result(in_cents(loss.least, floor)), most));
    else
        say(&line, N_("at most {most}"), &most);
    return answer_keep(result, &line, shown);
}

static mdlk_status write_losses(solution *best, answer *result) {
    mdlk_loss *losses = new_per_item(best->problem, sizeof *losses);
    mdlk_status status = losses ? find_reversals(best, 0, losses) : MDLK_OUT_OF_MEMORY;
    for (size_t item = 0; status == MDLK_OK && item < best->problem->items.count; item++)
        if (!write_loss(best->problem, result, losses[item], &item_row(result, item)[ITEM_LOSS]))
            status = MDLK_OUT_OF_MEMORY;
    free(losses);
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

#include "select/model/model.h"

#include "common/sum.h"
#include "select/model/input.h"
#include "whole/proof.h"

#include <string.h>

/* Rounded numbers leave the cuts some room to work in. */
#define ROUNDED_TOTAL 0x1p58

enum {
    STEPS_PER_NUMBER = 2
};

/* The goal is read as one more rule, whose `item` is NULL. */
static mdlk_rule goal_of(const mdlk_selection *selection) {
    return (mdlk_rule){.term_count = selection->item_count, .amount = selection->value};
}

static uint32_t item_at(const mdlk_rule *rule, size_t term) {
    return rule->item ? rule->item[term] : (uint32_t)term;
}

static double most_of(const program *whole, uint32_t item) {
    return (double)larger(whole->upper[item], 1);
}

static scaling choose_scaling(const program *whole, const mdlk_rule *rule) {
    survey amounts = survey_start(SURE_FRACTION);
    for (size_t term = 0; term < rule->term_count; term++) {
        survey_add(&amounts, amount_at(rule, term));
        amounts.total += fabs(amount_at(rule, term)) * (most_of(whole, item_at(rule, term)) - 1);
    }
    scaling scale = scaling_for(amounts);
    if (!scale.is_decimal)
        scale.factor *= ROUNDED_TOTAL / LARGEST_TOTAL;
    return scale;
}

static void add_goal(model *problem) {
    const mdlk_rule goal = goal_of(problem->selection);
    const double sign = problem->selection->maximise ? -1 : 1;
    problem->goal = choose_scaling(problem->whole, &goal);
    for (size_t item = 0; item < goal.term_count; item++)
        problem->whole->cost[item] = exactly_or_down(problem->goal, sign * amount_at(&goal, item));
}

/* The most that rounding the amounts down takes from a total of `limit` units: a unit for each
 * piece, of which amounts of one sign need only so many. */
static int64_t lost_by_rounding(const program *whole, const mdlk_rule *rule, scaling scale,
                                int64_t limit) {
    int64_t pieces = 0;
    int64_t least = UNBOUNDED;
    for (size_t term = 0; term < rule->term_count; term++)
        if (amount_at(rule, term) != 0) {
            pieces += larger(whole->upper[rule->item[term]], 1);
            least = smaller(least, scaled_down(scale, amount_at(rule, term)));
        }
    return least > 0 ? smaller(pieces, divide_up(larger(limit, 0), least)) : pieces;
}

void model_read_limits(model *problem, uint32_t row) {
    program *whole = problem->whole;
    const mdlk_rule *rule = &problem->selection->rules[row];
    const scaling scale = problem->rule[row];
    const int64_t tolerated = scale.is_decimal ? 0 : (int64_t)(2 * TOLERANCE * ROUNDED_TOTAL);
    const uint32_t total = whole->items + row;
    whole->lower[total] = -limit_down(scale, -rule->at_least) - tolerated;
    if (!scale.is_decimal)
        whole->lower[total] -= lost_by_rounding(whole, rule, scale, whole->lower[total]);
    whole->upper[total] = limit_down(scale, rule->at_most) + tolerated;
}

/* `slot` says where each item's latest term went, plus 1. */
static void add_rule(model *problem, uint32_t *slot) {
    program *whole = problem->whole;
    const uint32_t row = whole->rows++;
    const mdlk_rule *rule = &problem->selection->rules[row];
    const scaling scale = choose_scaling(whole, rule);
    matrix *terms = &whole->by_row;
    const uint32_t first = terms->start[row];
    uint32_t end = first;
    for (size_t term = 0; term < rule->term_count; term++) {
        const uint32_t item = rule->item[term];
        if (slot[item] <= first) {
            terms->index[end] = item;
            slot[item] = ++end;
        }
        terms->amount[slot[item] - 1] += exactly_or_down(scale, amount_at(rule, term));
    }
    terms->start[whole->rows] = end;
    problem->rule[row] = scale;
    model_read_limits(problem, row);
}

static void copy_rules(model *problem, const model *earlier) {
    program *whole = problem->whole;
    const program *from = earlier->whole;
    whole->rows = from->rows;
    memcpy(whole->by_row.start, from->by_row.start, (from->rows + 1) * sizeof(uint32_t));
    memcpy(whole->by_row.index, from->by_row.index, term_count(from) * sizeof(uint32_t));
    memcpy(whole->by_row.amount, from->by_row.amount, term_count(from) * sizeof(int64_t));
    memcpy(whole->lower + whole->items, from->lower + from->items, from->rows * sizeof(int64_t));
    memcpy(whole->upper + whole->items, from->upper + from->items, from->rows * sizeof(int64_t));
    memcpy(problem->rule, earlier->rule, from->rows * sizeof *problem->rule);
}

static mdlk_status build(model *problem, size_t terms, const model *earlier) {
    const mdlk_selection *selection = problem->selection;
    program *whole =
        program_new(&problem->own, selection->item_count, selection->rule_count, terms);
    if (!whole)
        return MDLK_OUT_OF_MEMORY;
    uint32_t *slot;
    TAKE(&whole->memory, slot, whole->items);
    TAKE(&whole->memory, problem->rule, selection->rule_count);
    if (has_run_out(&problem->own))
        return MDLK_OUT_OF_MEMORY;

    problem->whole = whole;
    whole->model_items = whole->items;
    for (uint32_t item = 0; item < whole->items; item++) {
        whole->origin[item] = item;
        whole->lower[item] = (int64_t)least_quantity(selection, item);
        whole->upper[item] = (int64_t)most_quantity(selection, item);
    }
    add_goal(problem);
    if (earlier)
        copy_rules(problem, earlier);
    while (whole->rows < selection->rule_count)
        add_rule(problem, slot);
    problem->is_exact = problem->goal.is_decimal;
    for (uint32_t row = 0; row < whole->rows; row++)
        problem->is_exact = problem->is_exact && problem->rule[row].is_decimal;
    whole->first_cut = whole->rows;
    return MDLK_OK;
}

mdlk_status model_of_selection(model *problem, const mdlk_selection *selection, mdlk_fault *fault) {
    *problem = (model){.selection = selection, .own = standard_allowance(MDLK_MAX_EFFORT, 0)};
    size_t terms;
    const mdlk_status status = check_selection(selection, &terms, fault);
    return status == MDLK_OK ? build(problem, terms, NULL) : status;
}

mdlk_status model_extend(model *problem, const model *earlier, const mdlk_selection *selection) {
    *problem = (model){.selection = selection, .own = standard_allowance(MDLK_MAX_EFFORT, 0)};
    return build(problem, term_count(earlier->whole) + selection->item_count, earlier);
}

void model_free(model *problem) {
    allowance_release(&problem->own);
}

int64_t model_steps(const model *problem) {
    const int64_t numbers = (int64_t)variable_count(problem->whole) + term_count(problem->whole);
    return numbers * (problem->is_exact ? STEPS_PER_NUMBER : 2 * STEPS_PER_NUMBER);
}

double model_bytes(const model *problem) {
    return 12.0 * term_count(problem->whole) + 48.0 * variable_count(problem->whole);
}

/* In the caller's numbers. `size` is what the sizes of the terms add up to. */
static double add_up(const mdlk_rule *rule, const int32_t *x, double *size) {
    sum total = {0};
    *size = 0;
    for (size_t term = 0; term < rule->term_count; term++) {
        const double part = amount_at(rule, term) * x[item_at(rule, term)];
        sum_add(&total, part);
        *size += fabs(part);
    }
    return sum_value(total);
}

static bool keeps_rule(const model *problem, uint32_t row, const int32_t *x) {
    const program *whole = problem->whole;
    if (problem->rule[row].is_decimal) {
        const int64_t total = program_row_total(whole, row, x);
        return whole->lower[whole->items + row] <= total &&
               total <= whole->upper[whole->items + row];
    }
    const mdlk_rule *rule = &problem->selection->rules[row];
    double size;
    const double total = add_up(rule, x, &size);
    return fmax(rule->at_least - total, total - rule->at_most) <= TOLERANCE * size;
}

void model_limit_to_plan(model *problem, uint32_t row, mdlk_rule *rule, bool is_least,
                         const int32_t *x) {
    double size;
    const double total = add_up(rule, x, &size);
    if (is_least)
        rule->at_least = fmax(rule->at_least, total - TOLERANCE * size);
    else
        rule->at_most = fmin(rule->at_most, total + TOLERANCE * size);
    model_read_limits(problem, row);
    program *whole = problem->whole;
    if (problem->rule[row].is_decimal)
        (is_least ? whole->lower : whole->upper)[whole->items + row] =
            program_row_total(whole, row, x);
}

bool model_keeps_rules(const model *problem, const int32_t *x) {
    for (uint32_t row = 0; row < problem->whole->rows; row++)
        if (!keeps_rule(problem, row, x))
            return false;
    return true;
}

bool model_easy_plan(const model *problem, int32_t *x) {
    const program *whole = problem->whole;
    for (uint32_t item = 0; item < whole->items; item++)
        x[item] = (int32_t)whole->lower[item];
    for (uint32_t row = whole->rows; row-- > 0;) {
        if (line_length(&whole->by_row, row) == 0)
            continue;
        const uint32_t first = whole->by_row.index[whole->by_row.start[row]];
        x[first] += x[first] < whole->upper[first] &&
                    program_row_total(whole, row, x) < whole->lower[whole->items + row];
    }
    if (model_keeps_rules(problem, x))
        return true;
    for (uint32_t item = 0; item < whole->items; item++)
        x[item] = (int32_t)whole->upper[item];
    return model_keeps_rules(problem, x);
}

double model_rule_total(const model *problem, uint32_t rule, const int32_t *x) {
    double size;
    if (!problem->rule[rule].is_decimal)
        return add_up(&problem->selection->rules[rule], x, &size);
    return from_units(problem->rule[rule], program_row_total(problem->whole, rule, x));
}

objective_value model_objective(const model *problem, const int32_t *x) {
    const int64_t units = program_value(problem->whole, x);
    if (problem->goal.is_decimal)
        return (objective_value){units, from_units(problem->goal, units), units - 1};
    const mdlk_rule goal = goal_of(problem->selection);
    double size;
    const double value = add_up(&goal, x, &size) * (problem->selection->maximise ? -1 : 1);
    /* Half of the resolution is left for the rounding of these sums. */
    const double better = value - PROOF_RESOLUTION / 2 * size;
    return (objective_value){units, value, (int64_t)ceil(better * problem->goal.factor) - 1};
}

bool model_is_better(const model *problem, objective_value first, objective_value second) {
    return problem->goal.is_decimal ? first.units < second.units : first.value < second.value;
}

int64_t model_tie_cutoff(const model *problem, objective_value score) {
    if (problem->goal.is_decimal)
        return score.units;
    return (int64_t)(score.value * problem->goal.factor + 4 * TOLERANCE * ROUNDED_TOTAL);
}

double model_loss(const model *problem, objective_value first, objective_value second) {
    if (problem->goal.is_decimal && second.units != UNBOUNDED)
        return from_units(problem->goal, second.units - first.units);
    return second.value - first.value;
}

double model_least_loss(const model *problem, objective_value first, int64_t units) {
    return problem->goal.is_decimal ? from_units(problem->goal, units - first.units)
                                    : model_bound(problem, units) - first.value;
}

double model_bound(const model *problem, int64_t units) {
    const double bound = from_units(problem->goal, units);
    const bool is_exact = problem->goal.is_decimal && fabs((double)units) < 0x1p53;
    return is_exact ? bound : bound - 0x1p-50 * fabs(bound);
}

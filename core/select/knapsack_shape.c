#include "select/knapsack_shape.h"

#include "binary/binary.h"
#include "fund/fund.h"
#include "select/model/input.h"
#include "whole/proof.h"

/* Whole values that add up to a few times this are still searched to the unit. */
#define LARGEST_COMBINED 0x1p50

enum {
    STEPS_PER_ITEM = 8
};

/* With amounts and limits turned, if need be, so that all rules are upper limits. */
typedef struct knapsack_shape {
    double sign; /* -1 if they were turned */
    double *amount;
    uint32_t *division; /* per item; 0 for those in no group */
    double *limit;      /* per division */
    uint32_t *rule;     /* per division */
    uint32_t division_count;
    uint32_t total_rule; /* the tightest, or NO_INDEX */
    double total_limit;
    arena memory;
} knapsack_shape;

static bool has_limit(const mdlk_rule *rule) {
    return isfinite(rule->at_least) || isfinite(rule->at_most);
}

/* Takes the amounts from the rules, and has those `counted` that are not 0. Each item must have one
 * amount, and come once in a rule. */
static bool read_amounts(knapsack_shape *shape, const mdlk_selection *selection, size_t *counted) {
    uint32_t *last_rule = shape->division;
    for (uint32_t index = 0; index < selection->rule_count; index++) {
        const mdlk_rule *rule = &selection->rules[index];
        const double sign = isfinite(rule->at_most) ? 1 : -1;
        if (!has_limit(rule))
            continue;
        if ((isfinite(rule->at_least) && isfinite(rule->at_most)) || shape->sign == -sign)
            return false;
        shape->sign = sign;
        for (size_t term = 0; term < rule->term_count; term++) {
            const uint32_t item = rule->item[term];
            const double amount = sign * amount_at(rule, term);
            if (last_rule[item] == index + 1 || (last_rule[item] && shape->amount[item] != amount))
                return false;
            *counted += !last_rule[item] && amount != 0;
            last_rule[item] = index + 1;
            shape->amount[item] = amount;
        }
    }
    for (size_t item = 0; item < selection->item_count; item++)
        last_rule[item] = 0;
    return true;
}

static bool read_limit(knapsack_shape *shape, const mdlk_selection *selection, uint32_t index,
                       size_t counted) {
    const mdlk_rule *rule = &selection->rules[index];
    const double limit = shape->sign > 0 ? rule->at_most : -rule->at_least;
    size_t own = 0;
    for (size_t term = 0; term < rule->term_count; term++)
        own += amount_at(rule, term) != 0;
    if (own == counted) {
        shape->total_rule = limit < shape->total_limit ? index : shape->total_rule;
        shape->total_limit = fmin(shape->total_limit, limit);
        return true;
    }
    for (size_t term = 0; term < rule->term_count; term++) {
        if (shape->division[rule->item[term]] != 0)
            return false;
        shape->division[rule->item[term]] = shape->division_count;
    }
    shape->rule[shape->division_count] = index;
    shape->limit[shape->division_count++] = limit;
    return true;
}

/* Release its memory whatever this returns. */
static bool read_shape(knapsack_shape *shape, const model *problem, allowance *allowed) {
    const mdlk_selection *selection = problem->selection;
    *shape = (knapsack_shape){.division_count = 1,
                              .total_rule = NO_INDEX,
                              .total_limit = INFINITY,
                              .memory = {.allowed = allowed}};
    for (size_t item = 0; item < selection->item_count; item++)
        if (most_quantity(selection, item) > 1)
            return false;
    TAKE(&shape->memory, shape->amount, selection->item_count);
    TAKE(&shape->memory, shape->division, selection->item_count);
    TAKE(&shape->memory, shape->limit, selection->rule_count + 1);
    TAKE(&shape->memory, shape->rule, selection->rule_count + 1);
    size_t counted = 0;
    if (!spend(allowed, 2, model_steps(problem)) || !read_amounts(shape, selection, &counted))
        return false;
    shape->limit[0] = INFINITY;
    for (uint32_t index = 0; index < selection->rule_count; index++)
        if (has_limit(&selection->rules[index]) && !read_limit(shape, selection, index, counted))
            return false;
    return shape->sign != 0;
}

bool has_knapsack_shape(const model *problem, allowance *allowed) {
    knapsack_shape shape;
    const bool has_shape = read_shape(&shape, problem, allowed);
    arena_release(shape.memory);
    return has_shape;
}

static bool is_total_implied(const knapsack_shape *shape, const model *problem) {
    const program *whole = problem->whole;
    const int64_t *limit = (shape->sign > 0 ? whole->upper : whole->lower) + whole->items;
    for (uint32_t item = 0; item < whole->items; item++)
        if (shape->amount[item] != 0 && shape->division[item] == 0)
            return false;
    int64_t total = 0;
    for (uint32_t division = 1; division < shape->division_count; division++) {
        const uint32_t rule = shape->rule[division];
        if (problem->rule[rule].factor != problem->rule[shape->total_rule].factor ||
            size_of(total) >= UNBOUNDED)
            return false;
        total += limit[rule];
    }
    return shape->sign > 0 ? total <= limit[shape->total_rule] : total >= limit[shape->total_rule];
}

void lift_implied_total(model *problem, allowance *allowed) {
    knapsack_shape shape;
    if (read_shape(&shape, problem, allowed) && problem->is_exact && shape.total_rule != NO_INDEX &&
        is_total_implied(&shape, problem)) {
        problem->whole->lower[problem->whole->items + shape.total_rule] = -UNBOUNDED;
        problem->whole->upper[problem->whole->items + shape.total_rule] = UNBOUNDED;
    }
    arena_release(shape.memory);
}

/* A plan with its value and a bound, turned so that less is better. */
typedef struct knapsack_plan {
    double *x;
    double value;
    double bound;
    mdlk_proof proof;
} knapsack_plan;

static bool is_papers_problem(const knapsack_shape *shape, size_t items) {
    bool is_covering = shape->sign < 0;
    for (size_t item = 0; is_covering && item < items; item++)
        is_covering = shape->amount[item] <= 0;
    return is_covering;
}

/* `given` has the items' values, turned so that more is better, as its weights. */
static mdlk_status solve_shape(knapsack_shape *shape, mdlk_funding given, double *value,
                               allowance *allowed, knapsack_plan *plan) {
    if (!is_papers_problem(shape, given.item_count)) {
        mdlk_funded_plan found = {.x = plan->x};
        const mdlk_status status = solve_funding(&given, allowed, &found, NULL);
        *plan = (knapsack_plan){found.x, -found.weight, -found.upper_bound, found.proof};
        return status;
    }
    for (size_t item = 0; item < given.item_count; item++) {
        value[item] = -value[item];
        shape->amount[item] = -shape->amount[item];
    }
    for (size_t division = 0; division < given.division_count; division++)
        shape->limit[division] = fmax(-shape->limit[division], 0);
    const mdlk_problem problem = {given.item_count,     value,        shape->amount,
                                  given.division,       given.lower,  given.upper,
                                  given.division_count, shape->limit, fmax(-given.budget, 0)};
    mdlk_binary_plan found = {.x = plan->x};
    const mdlk_status status = solve_binary(&problem, allowed, &found, NULL);
    *plan = (knapsack_plan){found.x, found.cost, found.lower_bound, found.proof};
    return status;
}

/* That solver proves to PROOF_RESOLUTION where this model may have finer units. What its proof
 * leaves open stays open. */
static int64_t bound_in_units(const model *problem, const knapsack_plan *plan, const int32_t *x) {
    const objective_value score = model_objective(problem, x);
    double size = 0;
    for (uint32_t item = 0; item < problem->whole->items; item++)
        size += fabs((double)problem->whole->cost[item]) * x[item];
    const bool is_whole = problem->goal.factor == 1 && size < 0x1p52;
    if (plan->proof == MDLK_OPTIMAL && (is_whole || !problem->goal.is_decimal))
        return score.cutoff + (problem->goal.is_decimal || model_keeps_rules(problem, x));
    const double scaled = plan->bound * problem->goal.factor;
    const double rounded_off = problem->goal.is_decimal ? 0 : problem->whole->items;
    return program_least_value(problem->whole,
                               scaled - rounded_off - 2 * PROOF_RESOLUTION * (size + fabs(scaled)));
}

/* Offers `best` the plan with the most `value`, which this spoils. Returns that plan, or NULL. */
static const int32_t *solve_for(knapsack_shape *shape, double *value, incumbent *best,
                                int64_t steps, knapsack_plan *plan) {
    const size_t items = best->problem->whole->items;
    int32_t *x;
    TAKE(&shape->memory, plan->x, items);
    TAKE(&shape->memory, x, items);
    if (!spend(best->allowed, items, STEPS_PER_ITEM))
        return NULL;
    const mdlk_selection *selection = best->problem->selection;
    const mdlk_funding given = {items,
                                shape->amount,
                                value,
                                shape->division,
                                selection->lower,
                                selection->upper,
                                shape->division_count,
                                shape->limit,
                                shape->total_limit};
    allowance part = allowance_part(best->allowed, steps);
    const mdlk_status status = solve_shape(shape, given, value, &part, plan);
    part.out_of_memory = part.out_of_memory || status == MDLK_OUT_OF_MEMORY;
    allowance_rejoin(best->allowed, &part);
    if (status != MDLK_OK)
        return NULL;
    for (size_t item = 0; item < items; item++)
        x[item] = plan->x[item] > 0;
    (void)incumbent_offer(best, best->problem->whole, x);
    return x;
}

int64_t search_knapsack(incumbent *best, int64_t steps) {
    const model *problem = best->problem;
    const mdlk_selection *selection = problem->selection;
    knapsack_shape shape;
    double *value;
    int64_t bound = -UNBOUNDED;
    if (read_shape(&shape, problem, best->allowed) &&
        TAKE(&shape.memory, value, selection->item_count)) {
        for (size_t item = 0; item < selection->item_count; item++)
            value[item] = value_of(selection, item) * (selection->maximise ? 1 : -1);
        knapsack_plan plan;
        const int32_t *x = solve_for(&shape, value, best, steps, &plan);
        bound = x ? bound_in_units(problem, &plan, x) : bound;
    }
    arena_release(shape.memory);
    return bound;
}

/* Whether the goal is to use the least of the total's limit, and both goals are exact. */
static bool is_to_spare_total(const knapsack_shape *shape, const model *problem,
                              const mdlk_goal *goal) {
    for (size_t item = 0; item < problem->whole->items; item++)
        if ((goal->value ? goal->value[item] : 1) * (goal->maximise ? -1 : 1) !=
            shape->amount[item])
            return false;
    return shape->total_rule != NO_INDEX && problem->is_exact;
}

/* Sets `value` to one goal for both, in whole numbers: a unit of the first outweighs all that the
 * total can vary by, if doubles can hold that. Returns that weight in the total's units, or 0. */
static double combine_goals(const knapsack_shape *shape, const program *whole, double *value) {
    const matrix *terms = &whole->by_row;
    int64_t goal_unit = 0;
    int64_t total_unit = 0;
    double goal_size = 1;
    double total_size = 1;
    for (uint32_t item = 0; item < whole->items; item++) {
        goal_unit = common_divisor(goal_unit, whole->cost[item]);
        goal_size += fabs((double)whole->cost[item]);
    }
    for (uint32_t k = terms->start[shape->total_rule]; k < terms->start[shape->total_rule + 1];
         k++) {
        total_unit = common_divisor(total_unit, terms->amount[k]);
        total_size += fabs((double)terms->amount[k]);
        value[terms->index[k]] = -shape->sign * (double)terms->amount[k];
    }
    if (goal_unit == 0 || total_unit == 0 || fmax(goal_size, total_size) > LARGEST_COMBINED)
        return 0;
    const double weight = floor(fmin(total_size / (double)total_unit + 1,
                                     LARGEST_COMBINED / goal_size * (double)goal_unit));
    for (uint32_t item = 0; item < whole->items; item++)
        value[item] = value[item] / (double)total_unit -
                      (double)whole->cost[item] / (double)goal_unit * weight;
    return weight * (double)total_unit;
}

/* A plan that is better in the first goal would take the weight more of the total. */
static bool leaves_less_than(const knapsack_shape *shape, const program *whole, const int32_t *x,
                             double weight) {
    const uint32_t total = whole->items + shape->total_rule;
    const int64_t used = program_row_total(whole, shape->total_rule, x);
    return (double)(shape->sign > 0 ? whole->upper[total] - used : used - whole->lower[total]) <
           weight;
}

/* Of the plans that are as good in the first goal, that of the combined one spares the most. */
static bool is_first_goal_proved(const knapsack_shape *shape, incumbent *best, double weight,
                                 int64_t steps) {
    const program *whole = best->problem->whole;
    const int64_t units = best->plans->score.units;
    return leaves_less_than(shape, whole, best->plans->x, weight) ||
           (search_knapsack(best, steps) >= units && best->plans->score.units == units);
}

bool search_knapsack_with_ties(const mdlk_goal *goal, incumbent *best, int64_t steps) {
    const program *whole = best->problem->whole;
    const int64_t stop_at = best->allowed->steps - steps;
    knapsack_shape shape;
    double *value;
    bool is_proved = false;
    if (read_shape(&shape, best->problem, best->allowed) &&
        is_to_spare_total(&shape, best->problem, goal) &&
        TAKE(&shape.memory, value, whole->items)) {
        const double weight = combine_goals(&shape, whole, value);
        knapsack_plan plan;
        is_proved =
            weight > 0 && solve_for(&shape, value, best, steps, &plan) &&
            plan.proof == MDLK_OPTIMAL && best->count > 0 &&
            is_first_goal_proved(&shape, best, weight, larger(best->allowed->steps - stop_at, 0));
    }
    arena_release(shape.memory);
    return is_proved;
}

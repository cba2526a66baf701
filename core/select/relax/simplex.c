#include "select/relax/simplex.h"

#include "common/key.h"

#include <math.h>

#define SMALLEST_PIVOT 1e-11
#define PIVOT_SHARE 1e-5 /* of the largest that could be taken instead */
#define PIVOT_DISAGREEMENT 1e-6
#define SMALLEST_WEIGHT 1e-6
#define UNCACHED_SURCHARGE 0.3

enum {
    PRICED_SUSPECTS = 100,
    PIVOTS_PER_ROW = 20,
    SPARE_PIVOTS = 100,
    STEPS_PER_PIVOT = 150,
    STEPS_PER_BREAKPOINT = 10,
    STEPS_PER_ENTRY = 3
};

void simplex_start(simplex *method, const program *ip, const bool *is_basic, arena *memory) {
    *method = (simplex){0};
    sparse_start(&method->suspects, ip->rows, memory);
    sparse_start(&method->column, ip->rows, memory);
    sparse_start(&method->edge, ip->rows, memory);
    TAKE(memory, method->breakpoints, (size_t)variable_count(ip) + 1);
    tableau_start(&method->lp, ip, is_basic, memory);
}

/* How far the variable lies above its upper bound or, as a negative number, below its lower. */
static double violation(const column_state *state) {
    const double tolerance = primal_tolerance(state->value);
    if (state->value > state->upper + tolerance)
        return state->value - state->upper;
    return state->value < state->lower - tolerance ? state->value - state->lower : 0;
}

static void suspect(simplex *method, uint32_t position) {
    if (violation(&method->lp.variables[method->lp.basic[position]]) != 0)
        sparse_add(&method->suspects, position, 0);
}

static void suspect_all(simplex *method) {
    sparse_clear(&method->suspects);
    method->next_suspect = 0;
    for (uint32_t position = 0; position < method->lp.ip->rows; position++)
        suspect(method, position);
    spend(method->lp.allowed, method->lp.ip->rows, STEPS_PER_ENTRY);
}

/* Of very many suspects it compares only some, in turn, and strikes off those that are in order. */
static uint32_t choose_leaving(simplex *method) {
    sparse *suspects = &method->suspects;
    uint32_t best = NO_INDEX;
    double best_score = 0;
    uint32_t next = suspects->count > PRICED_SUSPECTS ? method->next_suspect : 0;
    uint32_t compared = 0;
    while (compared < suspects->count && compared < PRICED_SUSPECTS) {
        next = next < suspects->count ? next : 0;
        const uint32_t position = suspects->index[next];
        const column_state *state = &method->lp.variables[method->lp.basic[position]];
        const double excess = violation(state);
        if (excess == 0) {
            suspects->is_listed[position] = false;
            suspects->index[next] = suspects->index[--suspects->count];
            continue;
        }
        if (best == NO_INDEX || excess * excess > best_score * state->weight) {
            best_score = excess * excess / state->weight;
            best = position;
        }
        compared++;
        next++;
    }
    method->next_suspect = next;
    spend(method->lp.allowed, 2 * (size_t)compared, STEPS_PER_ENTRY);
    return best;
}

static double row_entry(const tableau *lp, uint32_t variable) {
    const uint32_t items = lp->ip->items;
    return variable < items ? lp->row.value[variable] : lp->multipliers.value[variable - items];
}

/* The nonbasic variables that can take up some of the excess: at what price, and how much. */
typedef struct ratio_test {
    candidate *breakpoints;
    size_t count;
    double excess;
    double last_ratio; /* at which one variable alone takes up all of it */
} ratio_test;

static void add_breakpoints(ratio_test *test, const column_state *variables, const sparse *entries,
                            uint32_t first_variable) {
    const double sign = test->excess > 0 ? 1 : -1;
    for (uint32_t k = 0; k < entries->count; k++) {
        const uint32_t variable = first_variable + entries->index[k];
        const column_state *state = &variables[variable];
        const double rate = sign * state->direction * entries->value[entries->index[k]];
        const double price = state->direction * state->reduced_cost;
        if (!((rate > SMALLEST_PIVOT) & (price <= test->last_ratio * rate)))
            continue;
        const double ratio = price > 0 ? price / rate : 0;
        const double amount = rate * (state->upper - state->lower);
        if (amount >= sign * test->excess)
            test->last_ratio = ratio;
        test->breakpoints[test->count++] = (candidate){key_of(ratio), amount, variable, 0};
    }
}

/* A tiny pivot would spoil the inverse, so an earlier breakpoint then stands in. */
static size_t stable_breakpoint(const tableau *lp, const candidate *passed, size_t critical) {
    double largest = 0;
    for (size_t k = 0; k < critical; k++)
        largest = fmax(largest, fabs(row_entry(lp, passed[k].item)));
    if (fabs(row_entry(lp, passed[critical].item)) >= PIVOT_SHARE * largest)
        return critical;
    size_t latest = critical;
    for (size_t k = 0; k < critical; k++)
        if (fabs(row_entry(lp, passed[k].item)) >= PIVOT_SHARE * largest &&
            (latest == critical || passed[k].key > passed[latest].key))
            latest = k;
    return latest;
}

/* Returns the entering variable, after flipping those that are cheaper and too small. */
static uint32_t choose_entering(simplex *method, double excess) {
    tableau *lp = &method->lp;
    ratio_test test = {method->breakpoints, 0, excess, INFINITY};
    add_breakpoints(&test, lp->variables, &lp->multipliers, lp->ip->items);
    add_breakpoints(&test, lp->variables, &lp->row, 0);
    spend(lp->allowed, (size_t)lp->row.count + lp->multipliers.count, STEPS_PER_ENTRY);
    spend(lp->allowed, test.count, STEPS_PER_BREAKPOINT);
    const double needed = fmax(fabs(excess) - PRIMAL_TOLERANCE / 2, PRIMAL_TOLERANCE / 2);
    const size_t critical = select_critical(test.breakpoints, test.count, NULL, needed, &(sum){0});
    if (critical == test.count)
        return NO_INDEX;
    const size_t chosen = stable_breakpoint(lp, test.breakpoints, critical);
    sparse_clear(&lp->shift);
    for (size_t k = 0; k < critical; k++) {
        const candidate *passed = &test.breakpoints[k];
        if (chosen == critical || passed->key < test.breakpoints[chosen].key)
            tableau_move(lp, passed->item, lp->variables[passed->item].direction > 0);
    }
    tableau_settle(lp);
    for (uint32_t k = 0; k < lp->shift.count; k++)
        suspect(method, lp->shift.index[k]);
    return test.breakpoints[chosen].item;
}

static void lower_reduced_costs(column_state *variables, const sparse *entries, double step) {
    for (uint32_t k = 0; k < entries->count; k++)
        variables[entries->index[k]].reduced_cost -= step * entries->value[entries->index[k]];
}

/* Moves the basic variables by `step` of the entering one, and renews their weights as Forrest and
 * Goldfarb do. Returns the entering variable's weight. */
static double move_basic_variables(simplex *method, uint32_t position, double step) {
    tableau *lp = &method->lp;
    const sparse *column = &method->column;
    double length = 0;
    sparse_clear(&method->edge);
    for (uint32_t k = 0; k < lp->multipliers.count; k++) {
        const double entry = lp->multipliers.value[lp->multipliers.index[k]];
        length += entry * entry;
        sparse_add(&method->edge, lp->multipliers.index[k], entry);
    }
    factor_solve(&lp->inverse, &method->edge);
    const double inverse_pivot = 1 / column->value[position];
    for (uint32_t k = 0; k < column->count; k++) {
        const uint32_t row = column->index[k];
        column_state *state = &lp->variables[lp->basic[row]];
        const double ratio = column->value[row] * inverse_pivot;
        const double weight =
            state->weight + ratio * (ratio * length - 2 * method->edge.value[row]);
        state->value -= step * column->value[row];
        state->weight = weight > SMALLEST_WEIGHT ? weight : SMALLEST_WEIGHT;
        suspect(method, row);
    }
    spend(lp->allowed, 2 * (size_t)column->count + lp->multipliers.count, STEPS_PER_ENTRY);
    return fmax(length * inverse_pivot * inverse_pivot, SMALLEST_WEIGHT);
}

/* False, and no pivot, if the row and the column disagree on it. */
static bool pivot(simplex *method, uint32_t position, uint32_t entering, bool leaves_at_upper) {
    tableau *lp = &method->lp;
    sparse_clear(&method->column);
    factor_add_column(&lp->inverse, entering, 1, &method->column);
    factor_solve(&lp->inverse, &method->column);
    const double entry = row_entry(lp, entering);
    if (!(fabs(method->column.value[position] - entry) <= PIVOT_DISAGREEMENT * fabs(entry)))
        return false;

    const uint32_t leaving = lp->basic[position];
    column_state *in = &lp->variables[entering];
    column_state *out = &lp->variables[leaving];
    const double bound = leaves_at_upper ? out->upper : out->lower;
    const double step = (out->value - bound) / entry;
    const double dual_step = in->reduced_cost / entry;
    lp->objective += step * in->reduced_cost;
    lower_reduced_costs(lp->variables, &lp->row, dual_step);
    lower_reduced_costs(lp->variables + lp->ip->items, &lp->multipliers, dual_step);
    in->weight = move_basic_variables(method, position, step);
    in->value += step;
    in->reduced_cost = in->direction = 0;
    out->value = bound;
    out->reduced_cost = -dual_step;
    tableau_move(lp, leaving, leaves_at_upper);

    factor_update(&lp->inverse, position, &method->column);
    lp->basic[position] = entering;
    lp->position[entering] = position;
    lp->position[leaving] = NO_INDEX;
    suspect(method, position);
    spend(lp->allowed, STEPS_PER_PIVOT + (size_t)lp->row.count, 1);
    return true;
}

/* Pivots until `pivots` are used up or the inverse needs renewing: both are SIMPLEX_UNFINISHED. */
static simplex_result iterate(simplex *method, double limit, size_t *pivots) {
    tableau *lp = &method->lp;
    suspect_all(method);
    while (!(lp->objective > limit)) {
        const uint32_t position = choose_leaving(method);
        if (position == NO_INDEX)
            return SIMPLEX_OPTIMAL;
        if (*pivots == 0 || has_run_out(lp->allowed) || factor_is_stale(&lp->inverse))
            return SIMPLEX_UNFINISHED;
        --*pivots;
        const double excess = violation(&lp->variables[lp->basic[position]]);
        tableau_compute_multipliers(lp, position);
        tableau_compute_row(lp);
        const uint32_t entering = choose_entering(method, excess);
        method->ray_sign = excess > 0 ? -1 : 1;
        if (entering == NO_INDEX)
            return SIMPLEX_INFEASIBLE;
        if (!pivot(method, position, entering, excess > 0)) {
            /* If a fresh inverse does no better, the next will not either. */
            *pivots = lp->inverse.rest.count == lp->inverse.spikes ? 0 : *pivots;
            return SIMPLEX_UNFINISHED;
        }
    }
    return SIMPLEX_ABOVE_LIMIT;
}

simplex_result simplex_solve(simplex *method, double limit, int64_t stop_at) {
    tableau *lp = &method->lp;
    size_t pivots = (size_t)PIVOTS_PER_ROW * lp->ip->rows + SPARE_PIVOTS;
    for (;;) {
        const int64_t steps_before = lp->allowed->steps;
        const simplex_result result = iterate(method, limit, &pivots);
        const bool is_done = result != SIMPLEX_UNFINISHED || has_run_out(lp->allowed);
        if (!is_done)
            tableau_refresh(lp);
        const double steps = (double)(steps_before - lp->allowed->steps);
        spend(lp->allowed, 1,
              (int64_t)(steps * UNCACHED_SURCHARGE * factor_cache_misses(&lp->inverse)));
        if (is_done || pivots == 0 || lp->allowed->steps <= stop_at)
            return result;
    }
}

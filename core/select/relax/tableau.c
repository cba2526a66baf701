#include "select/relax/tableau.h"

#include <math.h>

/* In units of cost. It breaks ties, on which the simplex method could stall, and takes far less
 * than one unit from a bound. */
#define PERTURBATION 1e-5
#define DUAL_TOLERANCE 1e-7

enum {
    STEPS_PER_VARIABLE = 3,
    STEPS_PER_TERM = 2
};

double perturbed_cost(const program *ip, uint32_t item) {
    const double cost = (double)ip->cost[item];
    const uint32_t scrambled = (ip->origin[item] + 1) * UINT32_C(2654435761);
    const double range = (double)(ip->upper[item] - ip->lower[item]);
    const double size = PERTURBATION * (double)ip->cost_divisor / range + 1e-13 * fabs(cost);
    return cost + size * (1 + scrambled * 0x1p-32);
}

static double row_scale(const program *ip, uint32_t row) {
    int64_t largest = 1;
    for (uint32_t k = ip->by_row.start[row]; k < ip->by_row.start[row + 1]; k++)
        largest = larger(largest, size_of(ip->by_row.amount[k]));
    int exponent;
    (void)frexp((double)largest, &exponent);
    return ldexp(2, -exponent);
}

void tableau_start(tableau *lp, const program *ip, const bool *is_basic, arena *memory) {
    *lp = (tableau){.ip = ip, .allowed = memory->allowed};
    TAKE(memory, lp->scale, variable_count(ip));
    TAKE(memory, lp->variables, variable_count(ip));
    TAKE(memory, lp->position, variable_count(ip));
    TAKE(memory, lp->basic, ip->rows);
    sparse_start(&lp->multipliers, ip->rows, memory);
    sparse_start(&lp->row, ip->items, memory);
    sparse_start(&lp->shift, ip->rows, memory);
    factor_start(&lp->inverse, ip, lp->scale ? lp->scale + ip->items : NULL, memory);
    if (!spend(lp->allowed, term_count(ip), 1))
        return;
    for (uint32_t variable = 0; variable < variable_count(ip); variable++) {
        const bool is_total = variable >= ip->items;
        const double scale = is_total ? row_scale(ip, variable - ip->items) : 1;
        lp->scale[variable] = scale;
        lp->variables[variable] = (column_state){.lower = scale * (double)ip->lower[variable],
                                                 .upper = scale * (double)ip->upper[variable],
                                                 .weight = 1};
        const uint32_t parent = is_basic ? ip->parent[variable] : NO_INDEX;
        lp->position[variable] = (parent != NO_INDEX ? is_basic[parent] : is_total) ? 0 : NO_INDEX;
    }
    tableau_refresh(lp);
}

void tableau_release(tableau *lp) {
    factor_release(&lp->inverse);
}

void tableau_compute_multipliers(tableau *lp, uint32_t position) {
    sparse_clear(&lp->multipliers);
    sparse_add(&lp->multipliers, position, 1);
    factor_solve_transposed(&lp->inverse, &lp->multipliers);
}

void tableau_compute_row(tableau *lp) {
    const matrix *terms = &lp->ip->by_row;
    const uint32_t items = lp->ip->items;
    size_t count = 0;
    for (uint32_t k = 0; k < lp->multipliers.count; k++)
        if (lp->multipliers.value[lp->multipliers.index[k]] != 0)
            count += line_length(terms, lp->multipliers.index[k]);
    sparse row = lp->row;
    sparse_clear(&row);
    /* With that many terms, listing every item is cheaper than keeping track. */
    const bool is_dense = count > items / 2;
    for (; is_dense && row.count < items; row.count++)
        row.index[row.count] = row.count;
    for (uint32_t k = 0; k < lp->multipliers.count; k++) {
        const uint32_t line = lp->multipliers.index[k];
        const double multiple = -lp->multipliers.value[line] * lp->scale[items + line];
        const uint32_t end = multiple != 0 ? terms->start[line + 1] : 0;
        if (is_dense)
            for (uint32_t term = terms->start[line]; term < end; term++)
                row.value[terms->index[term]] += multiple * (double)terms->amount[term];
        else
            for (uint32_t term = terms->start[line]; term < end; term++)
                sparse_add(&row, terms->index[term], multiple * (double)terms->amount[term]);
    }
    lp->row = row;
    spend(lp->allowed, count + row.count + 4 * (size_t)lp->multipliers.count, 1);
}

static void stand_at(column_state *state, bool at_upper) {
    state->value = at_upper ? state->upper : state->lower;
    state->direction = state->lower == state->upper ? 0 : at_upper ? -1 : 1;
}

static bool belongs_at_upper(const column_state *state) {
    return fabs(state->reduced_cost) > DUAL_TOLERANCE ? state->reduced_cost < 0
                                                      : state->value >= state->upper;
}

static void compute_reduced_costs(tableau *lp) {
    const program *ip = lp->ip;
    sparse_clear(&lp->multipliers);
    for (uint32_t row = 0; row < ip->rows; row++)
        if (lp->basic[row] < ip->items)
            sparse_add(&lp->multipliers, row, perturbed_cost(ip, lp->basic[row]));
    factor_solve_transposed(&lp->inverse, &lp->multipliers);
    tableau_compute_row(lp);
    for (uint32_t item = 0; item < ip->items; item++)
        lp->variables[item].reduced_cost = perturbed_cost(ip, item) - lp->row.value[item];
    for (uint32_t row = 0; row < ip->rows; row++)
        lp->variables[ip->items + row].reduced_cost = -lp->multipliers.value[row];
}

void tableau_refresh(tableau *lp) {
    factor_build(&lp->inverse, lp->position, lp->basic);
    compute_reduced_costs(lp);
    sparse_clear(&lp->shift);
    lp->objective = 0;
    for (uint32_t variable = 0; variable < variable_count(lp->ip); variable++) {
        column_state *state = &lp->variables[variable];
        if (lp->position[variable] != NO_INDEX) {
            state->value = state->reduced_cost = state->direction = 0;
            continue;
        }
        stand_at(state, belongs_at_upper(state));
        lp->objective += state->reduced_cost * state->value;
        if (state->value != 0)
            factor_add_column(&lp->inverse, variable, state->value, &lp->shift);
    }
    tableau_settle(lp);
    spend(lp->allowed, 3 * (size_t)variable_count(lp->ip), STEPS_PER_VARIABLE);
}

void tableau_move(tableau *lp, uint32_t variable, bool to_upper) {
    column_state *state = &lp->variables[variable];
    const double before = state->value;
    stand_at(state, to_upper);
    if (state->value == before)
        return;
    lp->objective += state->reduced_cost * (state->value - before);
    factor_add_column(&lp->inverse, variable, state->value - before, &lp->shift);
}

void tableau_settle(tableau *lp) {
    if (lp->shift.count == 0)
        return;
    factor_solve(&lp->inverse, &lp->shift);
    for (uint32_t k = 0; k < lp->shift.count; k++)
        lp->variables[lp->basic[lp->shift.index[k]]].value -= lp->shift.value[lp->shift.index[k]];
    spend(lp->allowed, lp->shift.count, STEPS_PER_TERM);
}

void tableau_follow(tableau *lp, const domain *bounds) {
    sparse_clear(&lp->shift);
    for (uint32_t variable = 0; variable < variable_count(lp->ip); variable++) {
        column_state *state = &lp->variables[variable];
        const double lower = lp->scale[variable] * (double)bounds->lower[variable];
        const double upper = lp->scale[variable] * (double)bounds->upper[variable];
        if (lower == state->lower && upper == state->upper)
            continue;
        state->lower = lower;
        state->upper = upper;
        if (lp->position[variable] == NO_INDEX)
            tableau_move(lp, variable, belongs_at_upper(state));
    }
    tableau_settle(lp);
    spend(lp->allowed, variable_count(lp->ip), STEPS_PER_VARIABLE);
}

#include "select/relax/relaxation.h"

#include <assert.h>
#include <math.h>

static outcome start(program *ip, const bool *is_basic, allowance *allowed, relaxation **made) {
    relaxation *relaxed;
    if (!TAKE(&ip->memory, relaxed, 1)) {
        program_free(ip);
        return OUT_OF_STEPS;
    }
    *relaxed = (relaxation){.ip = ip, .allowed = allowed, .bound = -UNBOUNDED};
    domain_start(&relaxed->bounds, ip, &ip->memory);
    simplex_start(&relaxed->method, ip, is_basic, &ip->memory);
    lagrangian_start(&relaxed->dual, ip, &ip->memory);
    uint32_t *every;
    TAKE(&ip->memory, every, variable_count(ip));
    if (!TAKE(&ip->memory, relaxed->value, variable_count(ip))) {
        relaxation_free(relaxed);
        return OUT_OF_STEPS;
    }
    for (uint32_t variable = 0; variable < variable_count(ip); variable++)
        every[variable] = variable;
    relaxed->every_variable = (live_list){every, variable_count(ip)};
    *made = relaxed;
    return STILL_OPEN;
}

outcome relaxation_new(const program *source, const int64_t *lower, const int64_t *upper,
                       const bool *is_basic, allowance *allowed, relaxation **made) {
    *made = NULL;
    program *ip;
    const outcome state =
        presolve(source, (reduction){.lower = lower, .upper = upper}, allowed, &ip);
    return state == STILL_OPEN ? start(ip, is_basic, allowed, made) : state;
}

/* A cut whose total is basic does not bind. */
outcome relaxation_shrink(const relaxation *old, const cut_list *added, relaxation **made) {
    assert(!old->table);
    *made = NULL;
    bool *is_basic = NULL;
    if (!ALLOT(old->allowed, is_basic, variable_count(old->ip)))
        return OUT_OF_STEPS;
    for (uint32_t variable = 0; variable < variable_count(old->ip); variable++)
        is_basic[variable] = old->method.lp.position[variable] != NO_INDEX;
    const reduction wanted = {old->bounds.lower, old->bounds.upper, is_basic + old->ip->items,
                              added};
    program *ip;
    outcome state = presolve(old->ip, wanted, old->allowed, &ip);
    if (state == STILL_OPEN)
        state = start(ip, is_basic, old->allowed, made);
    give_back(old->allowed, is_basic);
    return state;
}

void relaxation_free(relaxation *relaxed) {
    if (!relaxed)
        return;
    domain_release(&relaxed->bounds);
    tableau_release(&relaxed->method.lp);
    program_free(relaxed->ip);
}

static live_list live_of(const relaxation *relaxed) {
    const dense *table = relaxed->table;
    return table ? (live_list){table->variable, table->rows + table->columns}
                 : relaxed->every_variable;
}

/* These two set the values and the multipliers. */
static simplex_result solve_dense(relaxation *relaxed, double limit) {
    dense *table = relaxed->table;
    const simplex_result result = dense_solve(table, limit, relaxed->dual.reduced_cost);
    for (uint32_t k = 0; result != SIMPLEX_ABOVE_LIMIT && k < table->rows + table->columns; k++)
        relaxed->value[table->variable[k]] = table->state[k].value;
    return result;
}

static simplex_result solve_sparse(relaxation *relaxed, double limit, int64_t stop_at) {
    tableau *lp = &relaxed->method.lp;
    tableau_follow(lp, &relaxed->bounds);
    const simplex_result result = simplex_solve(&relaxed->method, limit, stop_at);
    for (uint32_t variable = 0; variable < variable_count(lp->ip); variable++)
        relaxed->value[variable] = lp->variables[variable].value;
    for (uint32_t row = 0, total = lp->ip->items; row < lp->ip->rows; row++, total++) {
        const double multiplier =
            result == SIMPLEX_INFEASIBLE ? relaxed->method.ray_sign * lp->multipliers.value[row]
            : lp->position[total] == NO_INDEX ? lp->variables[total].reduced_cost
                                              : 0;
        relaxed->dual.reduced_cost[total] = multiplier * lp->scale[total];
    }
    return result;
}

static void prove_bound(relaxation *relaxed) {
    lagrangian_evaluate(&relaxed->dual, &relaxed->bounds, live_of(relaxed));
    relaxed->bound = program_least_value(relaxed->ip, relaxed->dual.bound);
}

outcome relaxation_estimate(relaxation *relaxed) {
    const outcome state = domain_propagate(&relaxed->bounds);
    if (state == STILL_OPEN)
        prove_bound(relaxed);
    return state;
}

outcome relaxation_solve(relaxation *relaxed, int64_t cutoff, int64_t stop_at) {
    const outcome state = domain_propagate(&relaxed->bounds);
    if (state != STILL_OPEN)
        return state;
    const double limit = program_cost_limit(relaxed->ip, cutoff);
    /* The objective includes the perturbation, which the proof will not. */
    double generous = limit + 0.01 * (double)relaxed->ip->cost_divisor + 1e-11 * fabs(limit);
    for (;;) {
        const simplex_result result = relaxed->table ? solve_dense(relaxed, generous)
                                                     : solve_sparse(relaxed, generous, stop_at);
        if (has_run_out(relaxed->allowed))
            return OUT_OF_STEPS;
        if (result == SIMPLEX_INFEASIBLE &&
            lagrangian_refutes(&relaxed->dual, &relaxed->bounds, live_of(relaxed)))
            return INFEASIBLE;
        prove_bound(relaxed);
        relaxed->is_solved = result == SIMPLEX_OPTIMAL;
        if (relaxed->dual.bound > limit)
            return INFEASIBLE;
        if (result != SIMPLEX_ABOVE_LIMIT)
            return unless_run_out(relaxed->allowed, STILL_OPEN);
        generous = INFINITY;
    }
}

static bool solution_is_cut_off(const relaxation *relaxed, size_t first_change) {
    const domain *bounds = &relaxed->bounds;
    for (size_t change = first_change; change < bounds->trail_length; change++) {
        const uint32_t variable = bounds->trail[change].variable;
        const double scale = relaxed->method.lp.scale[variable];
        if (relaxed->value[variable] < scale * (double)bounds->lower[variable] - WHOLE_TOLERANCE ||
            relaxed->value[variable] > scale * (double)bounds->upper[variable] + WHOLE_TOLERANCE)
            return true;
    }
    return false;
}

outcome relaxation_narrow(relaxation *relaxed, int64_t cutoff, int64_t stop_at) {
    const double limit = program_cost_limit(relaxed->ip, cutoff);
    for (;;) {
        outcome state = relaxation_solve(relaxed, cutoff, stop_at);
        const size_t first_change = relaxed->bounds.trail_length;
        if (state == STILL_OPEN)
            state = lagrangian_fix(&relaxed->dual, &relaxed->bounds, live_of(relaxed), limit);
        if (state == STILL_OPEN)
            state = domain_propagate(&relaxed->bounds);
        if (state != STILL_OPEN || !relaxed->is_solved ||
            !solution_is_cut_off(relaxed, first_change))
            return state;
    }
}

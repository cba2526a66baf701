#include "select/relax/relaxation.h"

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
    if (has_run_out(allowed)) {
        relaxation_free(relaxed);
        return OUT_OF_STEPS;
    }
    *made = relaxed;
    return STILL_OPEN;
}

outcome relaxation_new(const program *source, const int64_t *lower, const int64_t *upper,
                       allowance *allowed, relaxation **made) {
    *made = NULL;
    program *ip;
    const outcome state =
        presolve(source, (reduction){.lower = lower, .upper = upper}, allowed, &ip);
    return state == STILL_OPEN ? start(ip, NULL, allowed, made) : state;
}

static outcome presolve_without_slack_cuts(const relaxation *old, const cut_list *added,
                                           program **reduced) {
    const program *source = old->ip;
    bool *is_dropped = NULL;
    if (!ALLOT(old->allowed, is_dropped, source->rows))
        return OUT_OF_STEPS;
    for (uint32_t row = 0; row < source->rows; row++)
        is_dropped[row] =
            row >= source->first_cut && old->method.lp.position[source->items + row] != NO_INDEX;
    const reduction wanted = {old->bounds.lower, old->bounds.upper, is_dropped, added};
    const outcome state = presolve(source, wanted, old->allowed, reduced);
    give_back(old->allowed, is_dropped);
    return state;
}

outcome relaxation_shrink(const relaxation *old, const cut_list *added, relaxation **made) {
    *made = NULL;
    program *ip;
    const outcome state = presolve_without_slack_cuts(old, added, &ip);
    if (state != STILL_OPEN)
        return state;
    bool *is_basic;
    if (!TAKE(&ip->memory, is_basic, variable_count(ip))) {
        program_free(ip);
        return OUT_OF_STEPS;
    }
    for (uint32_t variable = 0; variable < variable_count(ip); variable++)
        is_basic[variable] = ip->parent[variable] == NO_INDEX ||
                             old->method.lp.position[ip->parent[variable]] != NO_INDEX;
    return start(ip, is_basic, old->allowed, made);
}

void relaxation_free(relaxation *relaxed) {
    if (!relaxed)
        return;
    domain_release(&relaxed->bounds);
    tableau_release(&relaxed->method.lp);
    program_free(relaxed->ip);
}

static bool is_refuted(relaxation *relaxed) {
    const tableau *lp = &relaxed->method.lp;
    const uint32_t items = relaxed->ip->items;
    for (uint32_t row = 0; row < relaxed->ip->rows; row++)
        relaxed->dual.reduced_cost[items + row] =
            relaxed->method.ray_sign * lp->multipliers.value[row] * lp->scale[items + row];
    return lagrangian_refutes(&relaxed->dual, &relaxed->bounds);
}

static void prove_bound(relaxation *relaxed) {
    const tableau *lp = &relaxed->method.lp;
    for (uint32_t total = relaxed->ip->items; total < variable_count(relaxed->ip); total++)
        relaxed->dual.reduced_cost[total] =
            lp->position[total] == NO_INDEX ? lp->variables[total].reduced_cost * lp->scale[total]
                                            : 0;
    lagrangian_evaluate(&relaxed->dual, &relaxed->bounds);
    relaxed->bound = program_least_value(relaxed->ip, relaxed->dual.bound);
}

outcome relaxation_solve(relaxation *relaxed, int64_t cutoff, int64_t stop_at) {
    const outcome state = domain_propagate(&relaxed->bounds);
    if (state != STILL_OPEN)
        return state;
    tableau_follow(&relaxed->method.lp, &relaxed->bounds);
    const double limit = program_cost_limit(relaxed->ip, cutoff);
    /* The objective includes the perturbation, which the proof will not. */
    double generous = limit + 0.01 * (double)relaxed->ip->cost_divisor + 1e-11 * fabs(limit);
    for (;;) {
        const simplex_result result = simplex_solve(&relaxed->method, generous, stop_at);
        if (has_run_out(relaxed->allowed))
            return OUT_OF_STEPS;
        if (result == SIMPLEX_INFEASIBLE && is_refuted(relaxed))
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
        const double value = tableau_value(&relaxed->method.lp, variable);
        const double tolerance = WHOLE_TOLERANCE / relaxed->method.lp.scale[variable];
        if (value < (double)bounds->lower[variable] - tolerance ||
            value > (double)bounds->upper[variable] + tolerance)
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
            state = lagrangian_fix(&relaxed->dual, &relaxed->bounds, limit);
        if (state == STILL_OPEN)
            state = domain_propagate(&relaxed->bounds);
        if (state != STILL_OPEN || !relaxed->is_solved ||
            !solution_is_cut_off(relaxed, first_change))
            return state;
    }
}

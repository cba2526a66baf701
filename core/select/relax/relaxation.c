#include "select/relax/relaxation.h"

#include <math.h>

static relaxation *start(program *rows, const bool *is_basic, allowance *allowed) {
    relaxation *relaxed;
    if (!TAKE(&rows->memory, relaxed, 1)) {
        program_free(rows);
        return NULL;
    }
    *relaxed = (relaxation){.rows = rows, .allowed = allowed, .bound = -UNBOUNDED};
    domain_start(&relaxed->bounds, rows, &rows->memory);
    simplex_start(&relaxed->method, rows, is_basic, &rows->memory);
    lagrangian_start(&relaxed->dual, rows, &rows->memory);
    if (!has_run_out(allowed))
        return relaxed;
    relaxation_free(relaxed);
    return NULL;
}

relaxation *relaxation_new(const program *source, const int64_t *lower, const int64_t *upper,
                           allowance *allowed) {
    program *rows = presolve(source, (reduction){.lower = lower, .upper = upper}, allowed);
    return rows ? start(rows, NULL, allowed) : NULL;
}

static program *presolve_without_slack_cuts(const relaxation *old, const cut_list *added) {
    const program *source = old->rows;
    bool *is_dropped = NULL;
    if (!ALLOT(old->allowed, is_dropped, source->rows))
        return NULL;
    for (uint32_t row = 0; row < source->rows; row++)
        is_dropped[row] =
            row >= source->first_cut && old->method.lp.position[source->items + row] != NO_INDEX;
    const reduction wanted = {old->bounds.lower, old->bounds.upper, is_dropped, added};
    program *rows = presolve(source, wanted, old->allowed);
    give_back(old->allowed, is_dropped);
    return rows;
}

relaxation *relaxation_shrink(const relaxation *old, const cut_list *added) {
    program *rows = presolve_without_slack_cuts(old, added);
    bool *is_basic;
    if (!rows || !TAKE(&rows->memory, is_basic, variable_count(rows))) {
        program_free(rows);
        return NULL;
    }
    for (uint32_t variable = 0; variable < variable_count(rows); variable++)
        is_basic[variable] = rows->parent[variable] == NO_INDEX ||
                             old->method.lp.position[rows->parent[variable]] != NO_INDEX;
    return start(rows, is_basic, old->allowed);
}

void relaxation_free(relaxation *relaxed) {
    if (!relaxed)
        return;
    domain_release(&relaxed->bounds);
    tableau_release(&relaxed->method.lp);
    program_free(relaxed->rows);
}

static bool is_refuted(relaxation *relaxed) {
    const tableau *lp = &relaxed->method.lp;
    const uint32_t items = relaxed->rows->items;
    for (uint32_t row = 0; row < relaxed->rows->rows; row++)
        relaxed->dual.reduced_cost[items + row] =
            relaxed->method.ray_sign * lp->multipliers.value[row] * lp->scale[items + row];
    return lagrangian_refutes(&relaxed->dual, &relaxed->bounds);
}

static void prove_bound(relaxation *relaxed) {
    const tableau *lp = &relaxed->method.lp;
    for (uint32_t total = relaxed->rows->items; total < variable_count(relaxed->rows); total++)
        relaxed->dual.reduced_cost[total] =
            lp->position[total] == NO_INDEX ? lp->variables[total].reduced_cost * lp->scale[total]
                                            : 0;
    lagrangian_evaluate(&relaxed->dual, &relaxed->bounds);
    relaxed->bound = program_least_value(relaxed->rows, relaxed->dual.bound);
}

bool relaxation_solve(relaxation *relaxed, int64_t cutoff, int64_t stop_at) {
    if (!domain_propagate(&relaxed->bounds))
        return false;
    tableau_follow(&relaxed->method.lp, &relaxed->bounds);
    const double limit = program_cost_limit(relaxed->rows, cutoff);
    /* The objective includes the perturbation, which the proof will not. */
    double generous = limit + 0.01 * (double)relaxed->rows->cost_divisor + 1e-11 * fabs(limit);
    for (;;) {
        const simplex_result result = simplex_solve(&relaxed->method, generous, stop_at);
        if (has_run_out(relaxed->allowed) || (result == SIMPLEX_INFEASIBLE && is_refuted(relaxed)))
            return false;
        prove_bound(relaxed);
        relaxed->is_solved = result == SIMPLEX_OPTIMAL;
        if (relaxed->dual.bound > limit || result != SIMPLEX_ABOVE_LIMIT)
            return !(relaxed->dual.bound > limit) && !has_run_out(relaxed->allowed);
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

bool relaxation_narrow(relaxation *relaxed, int64_t cutoff, int64_t stop_at) {
    const double limit = program_cost_limit(relaxed->rows, cutoff);
    for (;;) {
        if (!relaxation_solve(relaxed, cutoff, stop_at))
            return false;
        const size_t first_change = relaxed->bounds.trail_length;
        if (!lagrangian_fix(&relaxed->dual, &relaxed->bounds, limit) ||
            !domain_propagate(&relaxed->bounds))
            return false;
        if (!relaxed->is_solved || !solution_is_cut_off(relaxed, first_change))
            return true;
    }
}

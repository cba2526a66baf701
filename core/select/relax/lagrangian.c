#include "select/relax/lagrangian.h"

#include <math.h>

enum {
    STEPS_PER_VARIABLE = 3
};

void lagrangian_start(lagrangian *dual, const program *ip, arena *memory) {
    *dual = (lagrangian){.bound = -INFINITY};
    TAKE(memory, dual->reduced_cost, variable_count(ip));
    TAKE(memory, dual->row_size, ip->rows);
    if (!spend(memory->allowed, term_count(ip), 2))
        return;
    for (uint32_t item = 0; item < ip->items; item++)
        dual->cost_size += fabs((double)ip->cost[item]) * (double)ip->upper[item];
    for (uint32_t row = 0; row < ip->rows; row++)
        for (uint32_t k = ip->by_row.start[row]; k < ip->by_row.start[row + 1]; k++)
            dual->row_size[row] +=
                fabs((double)ip->by_row.amount[k]) * (double)ip->upper[ip->by_row.index[k]];
}

/* For costs that count `cost_weight` times: 1, or 0 to ask whether there is a plan at all. */
static double safe_bound(lagrangian *dual, const domain *bounds, double cost_weight) {
    const program *ip = bounds->ip;
    const matrix terms = ip->by_row;
    double *reduced_cost = dual->reduced_cost;
    for (uint32_t item = 0; item < ip->items; item++)
        reduced_cost[item] = cost_weight * (double)ip->cost[item];
    double size = cost_weight * dual->cost_size;
    size_t steps = (size_t)STEPS_PER_VARIABLE * variable_count(ip);
    for (uint32_t row = 0; row < ip->rows; row++) {
        const double multiplier = reduced_cost[ip->items + row];
        if (multiplier == 0)
            continue;
        for (uint32_t k = terms.start[row]; k < terms.start[row + 1]; k++)
            reduced_cost[terms.index[k]] -= multiplier * (double)terms.amount[k];
        size += 2 * fabs(multiplier) * dual->row_size[row];
        steps += line_length(&terms, row) + 4;
    }
    double least = 0;
    for (uint32_t variable = 0; variable < variable_count(ip); variable++) {
        const double at_lower = reduced_cost[variable] * (double)bounds->lower[variable];
        const double at_upper = reduced_cost[variable] * (double)bounds->upper[variable];
        least += at_lower < at_upper ? at_lower : at_upper;
    }
    spend(bounds->allowed, steps, 1);

    /* No number above went through more roundings than this, each of at most 2^-53 of `size`. The
     * last term is for products that underflow. */
    const double roundings = (double)ip->items + 2.0 * ip->rows + 8;
    const double bound = least - (roundings * 0x1p-52 * size + 0x1p-900);
    return isfinite(bound) ? bound : -INFINITY;
}

void lagrangian_evaluate(lagrangian *dual, const domain *bounds) {
    dual->bound = safe_bound(dual, bounds, 1);
}

bool lagrangian_refutes(lagrangian *dual, const domain *bounds) {
    dual->bound = -INFINITY;
    return safe_bound(dual, bounds, 0) > 0;
}

outcome lagrangian_fix(const lagrangian *dual, domain *bounds, double limit) {
    const double room = (limit - dual->bound) * (1 + 0x1p-50);
    if (!isfinite(room))
        return STILL_OPEN;
    for (uint32_t variable = 0; variable < variable_count(bounds->ip); variable++) {
        const double reduced_cost = dual->reduced_cost[variable];
        const int64_t lower = bounds->lower[variable];
        const int64_t upper = bounds->upper[variable];
        if (!(fabs(reduced_cost) * (double)(upper - lower) > room))
            continue;
        const int64_t reach = smaller((int64_t)(room / fabs(reduced_cost)), upper - lower);
        const outcome state = reduced_cost > 0
                                  ? domain_restrict(bounds, variable, lower, lower + reach)
                                  : domain_restrict(bounds, variable, upper - reach, upper);
        if (state != STILL_OPEN)
            return state;
    }
    return spend(bounds->allowed, variable_count(bounds->ip), 2) ? STILL_OPEN : OUT_OF_STEPS;
}

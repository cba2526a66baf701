#include "select/relax/lagrangian.h"

#include <assert.h>
#include <math.h>

enum {
    STEPS_PER_VARIABLE = 4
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
static double safe_bound(lagrangian *dual, const domain *bounds, live_list live,
                         double cost_weight) {
    const program *ip = bounds->ip;
    const matrix columns = ip->by_item;
    const double *multiplier = dual->reduced_cost + ip->items;
    double size = cost_weight * dual->cost_size;
    double least = cost_weight * (double)bounds->cost_at_lower;
    uint32_t free_items = 0;
    size_t steps = (size_t)STEPS_PER_VARIABLE * live.count;
    for (const uint32_t *next = live.variables; next < live.variables + live.count; next++) {
        const int64_t lower = bounds->lower[*next];
        const int64_t upper = bounds->upper[*next];
        if (*next >= ip->items) {
            const uint32_t row = *next - ip->items;
            const int64_t limit = multiplier[row] > 0 ? lower : upper;
            least += multiplier[row] * (double)(limit - bounds->activities[row].at_lower);
            size += 2 * fabs(multiplier[row]) * dual->row_size[row];
        } else if (lower < upper) {
            double reduced_cost = cost_weight * (double)ip->cost[*next];
            for (uint32_t k = columns.start[*next]; k < columns.start[*next + 1]; k++)
                reduced_cost -= multiplier[columns.index[k]] * (double)columns.amount[k];
            dual->reduced_cost[*next] = reduced_cost;
            least += (reduced_cost < 0 ? reduced_cost : 0) * (double)(upper - lower);
            free_items++;
            steps += line_length(&columns, *next);
        }
    }
    spend(bounds->allowed, steps, 1);
    assert(free_items == bounds->free_items);
    (void)free_items;

    /* No number above went through more roundings than this, each of at most 2^-53 of `size`. The
     * last term is for products that underflow. */
    const double roundings = (double)ip->items + 2.0 * ip->rows + 8;
    const double bound = least - (roundings * 0x1p-52 * size + 0x1p-900);
    return isfinite(bound) ? bound : -INFINITY;
}

void lagrangian_evaluate(lagrangian *dual, const domain *bounds, live_list live) {
    dual->bound = safe_bound(dual, bounds, live, 1);
}

bool lagrangian_refutes(lagrangian *dual, const domain *bounds, live_list live) {
    dual->bound = -INFINITY;
    return safe_bound(dual, bounds, live, 0) > 0;
}

outcome lagrangian_fix(const lagrangian *dual, domain *bounds, live_list live, double limit) {
    const double room = (limit - dual->bound) * (1 + 0x1p-50);
    if (!isfinite(room))
        return STILL_OPEN;
    for (uint32_t k = 0; k < live.count; k++) {
        const uint32_t variable = live.variables[k];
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
    return spend(bounds->allowed, live.count, 2) ? STILL_OPEN : OUT_OF_STEPS;
}

#include "binary/search/subproblem.h"

#include <string.h>

/* Chooses among the lots of a positive reduced cost, which is scaled up and rounded down. */
static subsolution pack_dear_lots(subproblem dear, knapsack_solver *solver, strategy way,
                                  option *scaled, uint8_t *plan) {
    const option *lot = dear.sack.options;
    const size_t count = dear.sack.group_count;
    double size = 0;
    for (size_t i = 0; i < count; i++)
        size += (double)lot[i].cost;
    int exponent = 0;
    (void)frexp(size, &exponent);
    const bool is_scaled = dear.multiplier > 0;
    const double factor = is_scaled ? ldexp(1, 60 - exponent) : 1;

    int64_t all_cost = 0;
    for (size_t i = 0; i < count; i++) {
        scaled[i] = lot[i];
        if (is_scaled)
            scaled[i].cost =
                (int64_t)floor(factor * reduced_cost(lot[i].cost, lot[i].weight, dear.multiplier));
        all_cost += scaled[i].cost;
    }
    dear.sack.options = scaled;
    const int64_t least_saving = whole_bound(fmax(factor * dear.tolerance, is_scaled ? 0x1p14 : 1));
    const packing found = pack_cheapest(solver, way, &dear.sack,
                                        (packing_goal){all_cost, -NO_COST / 2, least_saving});
    int64_t weight = 0;
    for (size_t i = 0; i < count; i++) {
        plan[i] = !found.choice || found.choice[i];
        weight += plan[i] * lot[i].weight;
    }
    return (subsolution){weight, (double)found.bound / factor, true,
                         found.bound > found.cost - least_saving};
}

/* Rounding may have left a cheap lot among the dear ones. */
static subsolution leave_dear_lots(subproblem dear, uint8_t *plan) {
    subsolution none = {.is_exact = true};
    for (size_t i = 0; i < dear.sack.group_count; i++) {
        const option lot = dear.sack.options[i];
        const double reduced = reduced_cost(lot.cost, lot.weight, dear.multiplier);
        none.value += reduced < 0 ? reduced : 0;
    }
    memset(plan, 0, dear.sack.group_count);
    return none;
}

subsolution solve_subproblem(const subproblem *own, knapsack_solver *solver, strategy way,
                             option *scratch, uint8_t *plan) {
    size_t cheap = 0;
    sum value = {0};
    int64_t weight = 0;
    for (; cheap < own->sack.group_count; cheap++) {
        const option lot = own->sack.options[cheap];
        const double reduced = reduced_cost(lot.cost, lot.weight, own->multiplier);
        if (reduced > 0)
            break;
        sum_add(&value, reduced);
        weight += lot.weight;
    }
    memset(plan, 1, cheap);
    subproblem dear = *own;
    dear.sack = (knapsack){own->sack.options + cheap, own->sack.group_count - cheap, NULL,
                           own->sack.need - weight};
    const subsolution rest = dear.sack.need > 0
                                 ? pack_dear_lots(dear, solver, way, scratch, plan + cheap)
                                 : leave_dear_lots(dear, plan + cheap);
    const double margin = 0x1p-51 * (fabs(value.rounded) + fabs(rest.value));
    return (subsolution){weight + rest.weight, sum_value(value) + rest.value - margin, rest.binds,
                         rest.is_exact};
}

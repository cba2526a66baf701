#include "binary/reduce/exchange.h"

enum {
    STEPS_PER_ITEM = 15
};

typedef struct exchange {
    int64_t cost;
    uint64_t fingerprint;
    size_t item;
    size_t place; /* of the state */
} exchange;

void exchange_one_item(const relaxed_sack *whole, const core_problem *core, knapsack_solver *solver,
                       cheapest_plan *best) {
    const size_t count = whole->sack.group_count;
    const state_list list = solver->search.list;
    if (list.count == 0 || !spend(best->allowed, count, STEPS_PER_ITEM))
        return;
    const int64_t base_cost = core->fixed.cost + solver->base.total.cost;
    exchange found = {.cost = best->cost, .item = count};
    for (size_t i = 0; i < count; i++) {
        const option move = option_times(whole->sack.options[i], 1 - 2 * whole->taken[i]);
        const size_t reaching = count_reaching(list, solver->base.need - move.weight);
        if (reaching == 0)
            continue;
        const int64_t cost = base_cost + list.states[reaching - 1].cost + move.cost;
        if (cost > found.cost || core->is_member[i])
            continue;
        const uint64_t own = fingerprint(whole->sack.options[i]);
        if (cost < found.cost || own < found.fingerprint)
            found = (exchange){cost, own, i, reaching - 1};
    }
    if (found.item == count)
        return;
    uint8_t *plan = new_plan(best, found.cost);
    unpack_core(core, whole, read_packing(solver, footprint_of(&solver->search, found.place)),
                plan);
    plan[found.item] = !whole->taken[found.item];
}

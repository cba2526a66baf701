#include "binary/search/incumbent.h"

#include <string.h>

enum {
    STEPS_PER_LOT = 2
};

void offer_plan(cheapest_plan *best, const lots *all, const uint8_t *plan) {
    const int64_t cost = plan_total(all, plan, 0, all->count).cost;
    spend(best->allowed, all->count, STEPS_PER_LOT);
    if (cost < best->cost)
        memcpy(new_plan(best, cost), plan, all->count);
}

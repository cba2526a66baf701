/* One knapsack under every order and at widths that small problems never get by themselves. */
#include "check.h"
#include "random.h"

/* After cmocka, whose tests have an argument of this name. */
#define state knapsack_state
#include "binary/knapsack/cheapest.h"
#undef state

enum {
    MOST_ITEMS = 60,
    CAPACITY = 20000
};

/* Weights in a few clusters, and a need that leaves room for CAPACITY of them. */
static knapsack clustered(dice *die, option *items) {
    knapsack sack = {items, 20 + roll_below(die, MOST_ITEMS - 20), NULL, -CAPACITY};
    const int64_t offset = (int64_t)roll(die, 0, 200);
    const int64_t noise = one_in(die, 2) ? 3 : 30;
    for (size_t i = 0; i < sack.group_count; i++) {
        const int64_t base = i % 6 ? (CAPACITY >> i % 6) + offset : 0;
        items[i].weight = base + (int64_t)roll(die, 1, noise);
        items[i].cost = base + (int64_t)roll(die, 1, noise);
        items[i].pieces = 1;
        sack.need += items[i].weight;
    }
    return sack;
}

/* The cost of all, less the most that fits into the capacity. */
static int64_t least_by_table(const knapsack *sack) {
    static int64_t most[CAPACITY + 1];
    int64_t all = 0;
    for (size_t room = 0; room <= CAPACITY; room++)
        most[room] = 0;
    for (size_t i = 0; i < sack->group_count; i++) {
        const option item = sack->options[i];
        all += item.cost;
        for (int64_t room = CAPACITY; room >= item.weight; room--)
            most[room] = greater(most[room], most[room - item.weight] + item.cost);
    }
    return all - most[CAPACITY];
}

static packing packed(const knapsack *sack, strategy way, int64_t to_beat, int64_t steps,
                      uint64_t seed) {
    const allowance whole = standard_allowance(1, 0);
    allowance allowed = allowance_part(&whole, steps);
    knapsack_solver solver = solver_on(&allowed);
    const packing found = pack_cheapest(&solver, way, sack, (packing_goal){to_beat, 0, 1});
    if (found.choice) {
        const option total = total_of(sack, found.choice);
        CHECK(seed, total.weight >= sack->need && total.cost == found.cost);
    }
    CHECK(seed, (found.choice != NULL) == (found.cost < to_beat));
    allowance_release(&allowed);
    return found;
}

TEST(bounds_hold_and_a_wide_beam_is_exact) {
    size_t unproved = 0;
    for (uint64_t seed = 0; seed < 600; seed++) {
        dice die = {seed};
        option items[MOST_ITEMS];
        const knapsack sack = clustered(&die, items);
        const int64_t optimum = least_by_table(&sack);
        const int64_t to_beat = optimum + (seed % 3 ? 1 + (int64_t)seed % 50 : 100000);
        for (order_rule rule = NEAREST_FIRST; rule <= CLUSTERS_FIRST; rule++) {
            const packing exact =
                packed(&sack, (strategy){1 << 17, rule}, to_beat, INT64_MAX, seed);
            CHECK(seed, exact.cost == optimum && exact.bound == optimum);
            const strategy narrow = {(size_t)4 << roll_below(&die, 9), rule};
            const int64_t steps = one_in(&die, 2) ? INT64_MAX : (int64_t)roll(&die, 1, 100000);
            const packing rough = packed(&sack, narrow, to_beat, steps, seed);
            CHECK(seed, rough.bound <= optimum);
            unproved += rough.bound < rough.cost;
        }
    }
    assert_true(unproved > 300);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(bounds_hold_and_a_wide_beam_is_exact)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

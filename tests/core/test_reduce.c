/* Single knapsacks that are large enough to be solved on cores. */
#include "binary/scaled.h"
#include "check.h"
#include "heap.h"
#include "oracles.h"

#include <string.h>

enum {
    FAMILIES = 11
};

static double cost_for(uint64_t family, double weight, int64_t largest, dice *die) {
    const double charge = floor((double)largest / 10);
    const double noise = roll(die, -largest / 500 - 1, largest / 500 + 1);
    switch (family) {
    case 0:
        return roll(die, 0, largest);
    case 1:
        return fmax(weight + roll(die, -largest / 10, largest / 10), 1);
    case 2:
        return weight;
    case 3:
        return weight + charge;
    case 4:
        return fmax(weight - charge, 1);
    case 5:
    case 6:
        return weight + charge + noise;
    case 7:
        return fmax(weight - charge + noise, 1);
    case 8:
        return 3 * ceil(weight / 3);
    case 9:
        return weight + (fmod(weight, 6) == 0 ? 3 : 2) * charge;
    default:
        return floor(100 * sqrt(weight));
    }
}

/* Its last item is free, and alone in a second division, which has no minimum. */
static sample large_sample(dice *die, uint64_t family, int64_t largest, double share) {
    const size_t items = FEWEST_TO_REDUCE + 50 + roll_below(die, one_in(die, 4) ? 3200 : 200);
    const int64_t lightest = one_in(die, 6) ? largest / 2 : 1;
    sample made = sample_new(items + 1, 2);
    for (size_t item = 0; item < items; item++) {
        made.weight[item] = roll(die, lightest, largest);
        made.cost[item] = cost_for(family % FAMILIES, made.weight[item], largest, die);
        made.problem.target += made.weight[item];
    }
    made.problem.target = floor(made.problem.target * share) + 1;
    made.weight[items] = 1;
    made.division[items] = 1;
    return made;
}

static mdlk_binary_plan solved(sample *made, double effort, uint64_t seed) {
    mdlk_binary_plan plan = {.x = made->x};
    CHECK(seed, mdlk_solve_binary(&made->problem, 0, effort, &plan, NULL) == MDLK_OK);
    return plan;
}

static void expect_optimum(sample *made, int64_t optimum, dice *die, uint64_t seed) {
    const mdlk_binary_plan plan = solved(made, 1, seed);
    CHECK(seed, plan.proof == MDLK_OPTIMAL && exact_cost(made, made->x) == optimum);
    for (int steps = 1; steps < 30; steps *= 3) {
        const double effort = steps * 3e-5 * (2 + roll_share(die));
        const mdlk_binary_plan hasty = solved(made, effort, seed);
        CHECK(seed, (double)exact_cost(made, made->x) == hasty.cost);
        CHECK(seed, hasty.lower_bound <= (double)optimum);
    }
}

/* The least cost for each weight or more. */
static int64_t least_by_table(const sample *made) {
    const size_t target = (size_t)made->problem.target;
    double *least = test_malloc((target + 1) * sizeof *least);
    for (size_t weight = 0; weight <= target; weight++)
        least[weight] = weight ? INFINITY : 0;
    for (size_t item = 0; item < made->problem.item_count; item++)
        for (size_t own = (size_t)made->weight[item], weight = target; weight > 0; weight--) {
            const double with = least[weight > own ? weight - own : 0] + made->cost[item];
            least[weight] = with < least[weight] ? with : least[weight];
        }
    const int64_t optimum = (int64_t)least[target];
    test_free(least);
    return optimum;
}

TEST(small_weights_match_a_table) {
    for (uint64_t seed = 0; seed < 44; seed++) {
        dice die = {seed};
        const double share = roll_share(&die) / 5;
        sample made = large_sample(&die, seed, 150, share);
        expect_optimum(&made, least_by_table(&made), &die, seed);
        sample_free(&made);
    }
}

/* A minimum that the free item meets changes nothing, but is not for cores. */
TEST(larger_weights_match_the_full_search) {
    for (uint64_t seed = 0; seed < 44; seed++) {
        dice die = {seed};
        const double share = roll_share(&die);
        sample made = large_sample(&die, seed, seed % 2 ? 500 : 1500, share);
        made.minimum[0] = 1;
        const mdlk_binary_plan full = solved(&made, 1, seed);
        CHECK(seed, full.proof == MDLK_OPTIMAL);
        made.minimum[0] = 0;
        expect_optimum(&made, (int64_t)full.cost, &die, seed);
        sample_divide(&made, seed % 3 ? 3 : 100, seed % 5 ? 10 : 7);
        const mdlk_binary_plan divided = solved(&made, 0.01, seed);
        CHECK(seed, divided.lower_bound * (seed % 3 ? 3 : 100) <= full.cost * (1 + 1e-12));
        CHECK(seed, divided.cost * (seed % 3 ? 3 : 100) >= full.cost * (1 - 1e-12));
        sample_free(&made);
    }
}

/* The full search needs many times this effort. */
TEST(a_fixed_charge_with_noise_takes_few_steps) {
    for (uint64_t seed = 0; seed < 12; seed++) {
        dice die = {seed};
        sample made = large_sample(&die, 5, 10000, 0.5);
        CHECK(seed, solved(&made, 0.002, seed).proof == MDLK_OPTIMAL);
        sample_free(&made);
    }
}

static void swap_items(sample *made, size_t first, size_t second, double *x) {
    double *columns[] = {made->cost, made->weight, x};
    for (size_t i = 0; i < COUNT_OF(columns); i++) {
        const double held = columns[i][first];
        columns[i][first] = columns[i][second];
        columns[i][second] = held;
    }
}

TEST(the_order_of_rows_matters_only_among_identical_items) {
    for (uint64_t seed = 0; seed < 20; seed++) {
        dice die = {seed};
        const double share = roll_share(&die);
        sample made = large_sample(&die, 2 + seed % 5, seed % 2 ? 200 : 2000, share);
        const size_t items = made.problem.item_count - 1;
        double *before = made.lower;
        memcpy(before, solved(&made, 1, seed).x, items * sizeof *before);
        for (size_t item = 1; item < items; item++)
            swap_items(&made, item, roll_below(&die, item + 1), before);
        solved(&made, 1, seed);
        for (size_t item = 0; item < items; item++) {
            double change = 0;
            for (size_t twin = 0; twin < items; twin++)
                if (made.weight[twin] == made.weight[item] && made.cost[twin] == made.cost[item]) {
                    change += made.x[twin] - before[twin];
                    CHECK(seed, twin > item || made.x[twin] >= made.x[item]);
                }
            CHECK(seed, change == 0);
        }
        sample_free(&made);
    }
}

TEST(every_failed_allocation_is_reported_and_leaks_nothing) {
    for (uint64_t seed = 0; seed < 3; seed++) {
        dice die = {seed};
        sample made = large_sample(&die, 1 + 2 * seed, 10000, 0.5);
        const size_t bytes = heap_bytes();
        bool failed = true;
        for (size_t successes = 0; failed; successes++) {
            heap_fail_after(successes);
            const mdlk_status status =
                mdlk_solve_binary(&made.problem, 0, 1, &(mdlk_binary_plan){.x = made.x}, NULL);
            failed = heap_did_fail();
            CHECK(seed, status == (failed ? MDLK_OUT_OF_MEMORY : MDLK_OK) && heap_bytes() == bytes);
        }
        sample_free(&made);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_weights_match_a_table),
        cmocka_unit_test(larger_weights_match_the_full_search),
        cmocka_unit_test(a_fixed_charge_with_noise_takes_few_steps),
        cmocka_unit_test(the_order_of_rows_matters_only_among_identical_items),
        cmocka_unit_test(every_failed_allocation_is_reported_and_leaks_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

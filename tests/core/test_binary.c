#include "certificate.h"
#include "check.h"
#include "oracles.h"

#include <string.h>

static mdlk_status solve(sample *made, double effort, mdlk_binary_plan *plan) {
    *plan = (mdlk_binary_plan){.x = made->x};
    return mdlk_solve_binary(&made->problem, MDLK_DEFAULT_GAP, effort, plan, NULL);
}

/* Solves the problem with its numbers divided, and judges the plan by the whole numbers. */
static void expect_optimum(sample *made, int64_t optimum, double cost_divisor,
                           double weight_divisor, uint64_t seed) {
    const size_t items = made->problem.item_count;
    sample divided = sample_new(items, made->problem.division_count);
    memcpy(divided.cost, made->cost, items * sizeof(double));
    memcpy(divided.weight, made->weight, items * sizeof(double));
    memcpy(divided.minimum, made->minimum, made->problem.division_count * sizeof(double));
    divided.problem.division = made->division;
    divided.problem.lower = made->problem.lower;
    divided.problem.upper = made->problem.upper;
    divided.problem.target = made->problem.target;
    sample_divide(&divided, cost_divisor, weight_divisor);

    mdlk_binary_plan plan;
    CHECK(seed, (solve(&divided, 1, &plan) == MDLK_OK) == (optimum != NO_PLAN));
    if (optimum != NO_PLAN) {
        CHECK(seed, exact_cost(made, plan.x) == optimum);
        CHECK(seed, plan.proof == MDLK_OPTIMAL && plan.lower_bound == plan.cost && plan.gap == 0);
        CHECK(seed, is_near(plan.cost * cost_divisor, (double)optimum));
    }
    sample_free(&divided);
}

static double some_divisor(dice *die) {
    static const double divisors[] = {1, 1, 1, 10, 100, 3, 7e-40, 1.1e60};
    return divisors[roll_below(die, COUNT_OF(divisors))];
}

TEST(the_papers_example_costs_73) {
    sample paper = sample_paper();
    expect_optimum(&paper, 73, 1, 1, 0);
    sample_free(&paper);
}

TEST(small_problems_match_brute_force) {
    for (uint64_t seed = 0; seed < 30000; seed++) {
        dice die = {seed};
        sample made = sample_degenerate(&die, 10, 4, seed % 3 ? 9 : 1000);
        const double cost_divisor = some_divisor(&die);
        expect_optimum(&made, brute_force(&made), cost_divisor, some_divisor(&die), seed);
        sample_free(&made);
    }
}

TEST(huge_whole_numbers_are_exact_to_the_last_unit) {
    for (uint64_t seed = 0; seed < 6000; seed++) {
        dice die = {seed};
        sample made = sample_new(10, 1 + seed % 3);
        for (size_t item = 0; item < 10; item++) {
            const double size = roll(&die, 1, 3) * 0x1p48;
            made.weight[item] = seed % 5 ? size + roll(&die, -3, 3) : roll(&die, 1, (int64_t)size);
            made.cost[item] = (seed % 2 ? size : roll(&die, 1, 3) * 0x1p48) + roll(&die, -3, 3);
            made.division[item] = (uint32_t)roll_below(&die, made.problem.division_count);
            made.minimum[made.division[item]] += one_in(&die, 4) ? made.weight[item] : 0;
            made.problem.target += one_in(&die, 2) ? made.weight[item] : 0;
        }
        expect_optimum(&made, brute_force(&made), 1, 1, seed);
        sample_free(&made);
    }
}

/* Each division has its own scale, so they cannot share one unit, and the total asks nothing. */
TEST(divisions_of_wildly_different_scales_are_solved) {
    for (uint64_t seed = 0; seed < 2000; seed++) {
        dice die = {seed};
        sample made = sample_degenerate(&die, 10, 3, 20);
        made.problem.target = 0;
        const int64_t optimum = brute_force(&made);
        const double scales[] = {1e-80, 1, 1e80};
        for (size_t item = 0; item < made.problem.item_count; item++)
            made.weight[item] *= scales[made.division[item] % COUNT_OF(scales)];
        for (size_t division = 0; division < made.problem.division_count; division++)
            made.minimum[division] *= scales[division % COUNT_OF(scales)];
        mdlk_binary_plan plan;
        CHECK(seed, (solve(&made, 1, &plan) == MDLK_OK) == (optimum != NO_PLAN));
        CHECK(seed,
              optimum == NO_PLAN || (plan.cost == (double)optimum && plan.proof == MDLK_OPTIMAL &&
                                     is_feasible(&made.problem, plan.x)));
        sample_free(&made);
    }
}

static sample medium_sample(dice *die, uint64_t family) {
    const size_t items = 20 + roll_below(die, 60);
    const int64_t largest = one_in(die, 4) ? 300 : 40;
    sample made = sample_new(items, 1 + roll_below(die, one_in(die, 2) ? 3 : 12));
    for (size_t item = 0; item < items; item++) {
        const double weight = roll(die, 1, largest);
        const double costs[] = {roll(die, 1, largest),
                                fmax(weight + roll(die, -4, 4), 1),
                                weight + 10,
                                fmax(weight - 10, 1),
                                weight,
                                3 * ceil(weight / 3),
                                floor(1000 * sqrt(weight)),
                                1000 * weight + roll(die, 0, 99)};
        made.weight[item] = weight;
        made.cost[item] = costs[family % COUNT_OF(costs)];
        made.division[item] = (uint32_t)roll_below(die, made.problem.division_count);
    }
    sample_set_targets(&made, die, roll(die, -1, 10) * roll(die, 1, 9) / 100);
    return made;
}

TEST(medium_problems_match_a_table_at_any_effort) {
    size_t unproved = 0;
    for (uint64_t seed = 0; seed < 1200; seed++) {
        dice die = {seed};
        sample made = medium_sample(&die, seed);
        const int64_t optimum = table_optimum(&made);
        const double cost_divisor = some_divisor(&die);
        expect_optimum(&made, optimum, cost_divisor, some_divisor(&die), seed);
        for (int steps = 1; steps < 3000; steps *= 3) {
            mdlk_binary_plan plan;
            CHECK(seed, solve(&made, steps * 2e-6 * roll_share(&die), &plan) == MDLK_OK);
            CHECK(seed, (double)exact_cost(&made, plan.x) == plan.cost);
            CHECK(seed, plan.lower_bound <= (double)optimum);
            CHECK(seed, (plan.proof == MDLK_OPTIMAL) == (plan.lower_bound == plan.cost));
            CHECK(seed, (plan.proof == MDLK_GAVE_UP) ==
                            (plan.cost - plan.lower_bound > MDLK_DEFAULT_GAP * plan.cost));
            unproved += plan.proof != MDLK_OPTIMAL;
        }
        sample_free(&made);
    }
    assert_true(unproved > 1000);
}

/* No bound prunes these, so they pass through narrow rounds and through meeting in the middle. */
TEST(a_planted_exact_fit_is_found_among_large_weights) {
    for (uint64_t seed = 0; seed < 24; seed++) {
        dice die = {seed};
        sample made = sample_new(seed % 2 ? 28 : 200, 1 + seed % 3);
        for (size_t item = 0; item < made.problem.item_count; item++) {
            made.cost[item] = made.weight[item] = roll(&die, 1, 100000000);
            made.division[item] = (uint32_t)(item % made.problem.division_count);
            if (one_in(&die, 2)) {
                made.problem.target += made.weight[item];
                made.minimum[made.division[item]] += floor(made.weight[item] / 2);
            }
        }
        expect_optimum(&made, (int64_t)made.problem.target, 100, 100, seed);
        sample_free(&made);
    }
}

/* Weights near a half, a quarter and so on of a capacity, and some tiny ones. All but that
 * capacity must be bought (after Jooken, Leyman and De Causmaecker). */
static sample clustered_sample(dice *die, size_t items, double capacity, int clusters) {
    sample made = sample_new(items, 1);
    const double offset = capacity * roll(die, 0, 30) / 10000;
    for (size_t item = 0; item < items; item++) {
        const int halvings = 1 + (int)item % clusters;
        const double base = halvings < clusters ? floor(ldexp(capacity, -halvings) + offset) : 0;
        made.weight[item] = base + roll(die, 1, 100);
        made.cost[item] = base + roll(die, 1, 100);
        made.problem.target += made.weight[item];
    }
    made.problem.target -= capacity;
    return made;
}

TEST(clustered_weights_are_proved_by_looking_ahead) {
    dice die = {3};
    sample made = clustered_sample(&die, 400, 1e8, 10);
    mdlk_binary_plan plan;
    assert_int_equal(solve(&made, 0.1, &plan), MDLK_OK);
    assert_true(plan.proof == MDLK_OPTIMAL && (double)exact_cost(&made, plan.x) == plan.cost);
    sample_free(&made);
}

/* Found by the fuzzer: a merge without any frontier did arithmetic on a null pointer. */
TEST(minimums_that_do_not_bind_need_no_frontier) {
    sample paper = sample_paper();
    paper.minimum[0] = paper.minimum[1] = 1;
    for (int target = 300; target < 452; target++) {
        paper.problem.target = target;
        expect_optimum(&paper, table_optimum(&paper), 1, 1, (uint64_t)target);
    }
    sample_free(&paper);
}

TEST(extreme_costs_leave_the_rest_exact) {
    sample paper = sample_paper();
    mdlk_binary_plan plan;
    paper.cost[0] = 1e99; /* never worth it */
    paper.cost[1] = 1e50; /* cannot be done without */
    paper.weight[1] = 1000;
    paper.minimum[0] += 1000;
    paper.problem.target += 1000;
    assert_int_equal(solve(&paper, 1, &plan), MDLK_OK);
    assert_true(plan.proof == MDLK_OPTIMAL && paper.x[0] == 0 && paper.x[1] == 1);
    paper.cost[0] = paper.cost[1] = 0;
    assert_int_equal(exact_cost(&paper, paper.x), 73);
    sample_free(&paper);
}

TEST(a_huge_item_in_the_first_plan_does_not_blur_the_rest) {
    sample made = sample_new(25, 1);
    for (size_t item = 0; item < 24; item++)
        made.cost[item] = made.weight[item] = 100 + 2 * (double)item;
    made.cost[24] = 1e30;
    made.weight[24] = 2e30;
    made.problem.target = 1477;
    mdlk_binary_plan plan;
    assert_int_equal(solve(&made, 1, &plan), MDLK_OK);
    assert_true(plan.proof == MDLK_OPTIMAL && plan.cost == 1478);
    sample_free(&made);
}

TEST(branch_and_bound_is_exact_for_large_whole_costs) {
    const mdlk_problem problem = {
        .item_count = 5,
        .cost = (double[]){300000000000009, 900000000000009, 900000000000008, 1, 2},
        .weight = (double[]){3, 9, 9, 1e20, 1e20},
        .division = (uint32_t[]){0, 0, 0, 1, 1},
        .division_count = 2,
        .minimum = (double[]){12, 1e20}};
    mdlk_binary_plan plan = {.x = (double[5]){0}};
    assert_int_equal(mdlk_solve_binary(&problem, 0, 1, &plan, NULL), MDLK_OK);
    assert_true(plan.proof == MDLK_OPTIMAL && plan.cost == 1200000000000018);
}

TEST(free_items_are_taken_only_as_needed_and_the_earliest_first) {
    sample made = sample_new(5, 1);
    for (size_t item = 0; item < 4; item++)
        made.weight[item] = 2;
    made.problem.target = 3;
    mdlk_binary_plan plan;
    assert_int_equal(solve(&made, 1, &plan), MDLK_OK);
    assert_memory_equal(made.x, ((double[]){1, 1, 0, 0, 0}), 5 * sizeof(double));
    sample_free(&made);
}

TEST(bad_settings_and_bounds_are_refused) {
    sample paper = sample_paper();
    mdlk_binary_plan plan = {.x = paper.x};
    const double settings[][2] = {{-1, 1}, {NAN, 1}, {0, 0}, {0, 1001}, {0, NAN}};
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        assert_int_equal(
            mdlk_solve_binary(&paper.problem, settings[i][0], settings[i][1], &plan, NULL),
            MDLK_BAD_ARGUMENT);
    sample_use_bounds(&paper);
    paper.lower[4] = paper.upper[4] = paper.lower[9] = paper.upper[9] = 0.5;
    mdlk_fault fault;
    assert_int_equal(mdlk_solve_binary(&paper.problem, 0, 1, &plan, &fault), MDLK_NO_WHOLE_SHARE);
    assert_true(fault.index == 4 && fault.others == 1);
    assert_int_equal(mdlk_solve_binary(&(mdlk_problem){0}, 0, 1, &(mdlk_binary_plan){0}, NULL),
                     MDLK_OK);
    sample_free(&paper);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_papers_example_costs_73),
        cmocka_unit_test(small_problems_match_brute_force),
        cmocka_unit_test(huge_whole_numbers_are_exact_to_the_last_unit),
        cmocka_unit_test(divisions_of_wildly_different_scales_are_solved),
        cmocka_unit_test(medium_problems_match_a_table_at_any_effort),
        cmocka_unit_test(a_planted_exact_fit_is_found_among_large_weights),
        cmocka_unit_test(clustered_weights_are_proved_by_looking_ahead),
        cmocka_unit_test(minimums_that_do_not_bind_need_no_frontier),
        cmocka_unit_test(extreme_costs_leave_the_rest_exact),
        cmocka_unit_test(a_huge_item_in_the_first_plan_does_not_blur_the_rest),
        cmocka_unit_test(branch_and_bound_is_exact_for_large_whole_costs),
        cmocka_unit_test(free_items_are_taken_only_as_needed_and_the_earliest_first),
        cmocka_unit_test(bad_settings_and_bounds_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include "check.h"
#include "fund/fund.h"
#include "heap.h"
#include "oracles.h"

#include <string.h>

#define UNAFFORDABLE INT64_MIN
#define UNKNOWN INT64_MAX

enum {
    MOST_ITEMS = 80,
    MOST_DIVISIONS = 6
};

/* A problem that owns its arrays. Tests make it in whole numbers, and divide a copy. */
typedef struct fund {
    size_t items;
    size_t divisions;
    double cost[MOST_ITEMS];
    double weight[MOST_ITEMS];
    uint32_t division[MOST_ITEMS];
    double lower[MOST_ITEMS];
    double upper[MOST_ITEMS];
    double cap[MOST_DIVISIONS];
    double budget;
    bool has_caps;
    bool has_bounds;
} fund;

static mdlk_funding funding_of(const fund *made) {
    return (mdlk_funding){made->items,
                          made->cost,
                          made->weight,
                          made->division,
                          made->has_bounds ? made->lower : NULL,
                          made->has_bounds ? made->upper : NULL,
                          made->divisions,
                          made->has_caps ? made->cap : NULL,
                          made->budget};
}

static fund divided(fund made, double cost_divisor, double weight_divisor) {
    for (size_t item = 0; item < made.items; item++) {
        made.cost[item] /= cost_divisor;
        made.weight[item] /= weight_divisor;
    }
    for (size_t division = 0; division < made.divisions; division++)
        made.cap[division] /= cost_divisor;
    made.budget /= cost_divisor;
    return made;
}

/* The plan's weight in integer arithmetic. */
static int64_t exact_weight(const fund *made, const double *x) {
    int64_t spent[MOST_DIVISIONS] = {0};
    int64_t total = 0;
    int64_t weight = 0;
    for (size_t item = 0; item < made->items; item++) {
        if ((x[item] != 0 && x[item] != 1) ||
            (made->has_bounds && (x[item] < made->lower[item] || x[item] > made->upper[item])))
            return UNAFFORDABLE;
        spent[made->division[item]] += (int64_t)(x[item] * made->cost[item]);
        total += (int64_t)(x[item] * made->cost[item]);
        weight += (int64_t)(x[item] * made->weight[item]);
    }
    for (size_t division = 0; made->has_caps && division < made->divisions; division++)
        if (made->cap[division] < INFINITY && spent[division] > (int64_t)made->cap[division])
            return UNAFFORDABLE;
    return total <= (int64_t)made->budget ? weight : UNAFFORDABLE;
}

static int64_t exact_spending(const fund *made, const double *x) {
    int64_t cost = 0;
    for (size_t item = 0; item < made->items; item++)
        cost += (int64_t)(x[item] * made->cost[item]);
    return cost;
}

typedef struct best_totals {
    int64_t weight;
    int64_t cost; /* the least with that weight, or UNKNOWN */
} best_totals;

static best_totals enumerate(const fund *made) {
    best_totals best = {UNAFFORDABLE, UNKNOWN};
    for (uint32_t subset = 0; subset < UINT32_C(1) << made->items; subset++) {
        double x[MOST_ITEMS];
        for (size_t item = 0; item < made->items; item++)
            x[item] = subset >> item & 1;
        const best_totals own = {exact_weight(made, x), exact_spending(made, x)};
        if (own.weight > best.weight || (own.weight == best.weight && own.cost < best.cost))
            best = own;
    }
    return best;
}

/* The limits are what some plan spends, or miss that by one unit. */
static void set_limits(fund *made, dice *die) {
    for (size_t item = 0; item < made->items; item++)
        if (one_in(die, 2)) {
            made->budget += made->cost[item];
            made->cap[made->division[item]] += made->cost[item];
        } else if (one_in(die, 3)) {
            made->cap[made->division[item]] += made->cost[item];
        }
    made->budget -= one_in(die, 3);
    made->has_caps = !one_in(die, 3);
    for (size_t division = 0; division < made->divisions; division++)
        made->cap[division] = one_in(die, 4) ? INFINITY : made->cap[division] - one_in(die, 3);
}

static fund small_fund(dice *die, int64_t largest) {
    fund made = {.items = roll_below(die, 10)};
    made.divisions = 1 + roll_below(die, 3);
    made.has_bounds = one_in(die, 3);
    const int64_t least = one_in(die, 2) ? 0 : -largest / 2;
    for (size_t item = 0; item < made.items; item++) {
        made.cost[item] = roll(die, least, largest);
        made.weight[item] = one_in(die, 4) ? made.cost[item] : roll(die, least, largest);
        made.division[item] = (uint32_t)roll_below(die, made.divisions);
        made.lower[item] = one_in(die, 6) ? 0.5 : 0;
        made.upper[item] = made.lower[item] == 0 && one_in(die, 6) ? 0.5 : 1;
    }
    set_limits(&made, die);
    return made;
}

static void expect_optimum(const fund *made, best_totals best, double cost_divisor,
                           double weight_divisor, uint64_t seed) {
    const int64_t optimum = best.weight;
    const fund posed = divided(*made, cost_divisor, weight_divisor);
    const mdlk_funding funding = funding_of(&posed);
    mdlk_funded_plan plan = {.x = (double[MOST_ITEMS]){0}};
    const mdlk_status status = mdlk_solve_funding(&funding, 0, 1, &plan, NULL);
    if (optimum == UNAFFORDABLE) {
        CHECK(seed, status == MDLK_OVER_CAP || status == MDLK_OVER_BUDGET);
        return;
    }
    CHECK(seed, status == MDLK_OK && exact_weight(made, plan.x) == optimum);
    CHECK(seed, best.cost == UNKNOWN || exact_spending(made, plan.x) == best.cost);
    CHECK(seed, plan.proof == MDLK_OPTIMAL && plan.upper_bound == plan.weight && plan.gap == 0);
    CHECK(seed, fabs(plan.weight * weight_divisor - (double)optimum) < 1e-3 ||
                    is_near(plan.weight * weight_divisor, (double)optimum));
    CHECK(seed, cost_divisor != 100 || plan.cost <= posed.budget);
    for (size_t item = 0; !made->has_bounds && item < made->items; item++)
        CHECK(seed, plan.x[item] == 0 || made->cost[item] < 0 || made->weight[item] > 0);
}

static double some_divisor(dice *die) {
    static const double divisors[] = {1, 1, 100, 100, 1e6, 3, 21, 7e-40, 1.1e60};
    return divisors[roll_below(die, COUNT_OF(divisors))];
}

TEST(small_problems_match_enumeration) {
    static const int64_t sizes[] = {3, 9, 1000, 100000000};
    size_t unaffordable = 0;
    for (uint64_t seed = 0; seed < 40000; seed++) {
        dice die = {seed};
        const fund made = small_fund(&die, sizes[seed % COUNT_OF(sizes)]);
        const best_totals optimum = enumerate(&made);
        const double cost_divisor = some_divisor(&die);
        expect_optimum(&made, optimum, cost_divisor, some_divisor(&die), seed);
        unaffordable += optimum.weight == UNAFFORDABLE;
    }
    assert_in_range(unaffordable, 4000, 20000);
}

TEST(fifteen_digits_of_money_are_exact_to_the_cent) {
    for (uint64_t seed = 0; seed < 4000; seed++) {
        dice die = {seed};
        fund made = {.items = 9, .divisions = 2};
        for (size_t item = 0; item < made.items; item++) {
            made.cost[item] = (item == 0 ? 7e14 : item % 2 ? 5e13 : 0) + roll(&die, 1, 5);
            made.weight[item] = roll(&die, 1, 9);
            made.division[item] = (uint32_t)roll_below(&die, made.divisions);
        }
        set_limits(&made, &die);
        expect_optimum(&made, enumerate(&made), 100, 1, seed);
    }
}

TEST(of_many_equally_good_plans_the_cheapest_is_given) {
    for (uint64_t seed = 0; seed < 1500; seed++) {
        dice die = {seed};
        fund made = {.items = 11, .divisions = 3};
        for (size_t item = 0; item < made.items; item++) {
            const double sign = one_in(&die, 8) ? -1 : 1;
            made.cost[item] = sign * roll(&die, 1, 100000);
            made.weight[item] = sign * roll(&die, 1, 3);
            made.division[item] = (uint32_t)roll_below(&die, made.divisions);
        }
        set_limits(&made, &die);
        const double cost_divisor = some_divisor(&die);
        expect_optimum(&made, enumerate(&made), cost_divisor, some_divisor(&die), seed);
    }
}

/* These cannot reach the 0-1 solver unrounded. */
static fund fund_beyond_2_to_the_53(dice *die) {
    fund made = {.items = 9, .divisions = 1, .budget = 0x1p52 + roll(die, -9, 9)};
    for (size_t item = 0; item < made.items; item++) {
        made.cost[item] = 0x1p50 * roll(die, 1, 2) + roll(die, -5, 5);
        made.weight[item] = roll(die, 1, 99);
    }
    return made;
}

TEST(costs_that_add_up_beyond_2_to_the_53_are_exact) {
    for (uint64_t seed = 0; seed < 2000; seed++) {
        dice die = {seed};
        const fund made = fund_beyond_2_to_the_53(&die);
        expect_optimum(&made, enumerate(&made), 1, 1, seed);
    }
}

TEST(a_vast_division_does_not_blur_the_caps_of_small_ones) {
    for (uint64_t seed = 0; seed < 2000; seed++) {
        dice die = {seed};
        fund made = {.items = 8, .divisions = 2};
        for (size_t item = 0; item < made.items; item++) {
            made.cost[item] = roll(&die, 1, 9) * (one_in(&die, 2) ? 1 : 1e6);
            made.weight[item] = roll(&die, 1, 20);
            made.division[item] = (uint32_t)roll_below(&die, made.divisions);
        }
        set_limits(&made, &die);
        made.has_caps = true;
        made.cap[made.divisions] = made.cost[made.items] = seed % 2 ? 9e15 : 4e18;
        made.budget = 2 * made.cost[made.items];
        made.weight[made.items] = 8;
        made.division[made.items++] = (uint32_t)made.divisions++;
        const best_totals best = enumerate(&made);
        expect_optimum(&made, (best_totals){best.weight, seed % 2 ? best.cost : UNKNOWN}, 1e6, 1,
                       seed);
    }
}

static fund medium_fund(dice *die) {
    fund made = {.items = 20 + roll_below(die, MOST_ITEMS - 20)};
    made.divisions = 1 + roll_below(die, MOST_DIVISIONS);
    const int64_t spread = one_in(die, 2) ? 2 : 40;
    for (size_t item = 0; item < made.items; item++) {
        made.cost[item] = roll(die, 2, 60);
        made.weight[item] = made.cost[item] + 10 + roll(die, 0, spread);
        made.division[item] = (uint32_t)(item % made.divisions);
    }
    set_limits(&made, die);
    for (size_t division = 0; division < made.divisions; division++)
        made.cap[division] = fmax(made.cap[division], 0);
    return made;
}

/* All the weight, less the least that a table says must be forgone. */
static int64_t optimum_by_table(const fund *made) {
    sample forgone = sample_new(made->items, made->divisions);
    double weight = 0;
    forgone.problem.target = -made->budget;
    for (size_t item = 0; item < made->items; item++) {
        weight += forgone.cost[item] = made->weight[item];
        forgone.problem.target += forgone.weight[item] = made->cost[item];
        forgone.division[item] = made->division[item];
        forgone.minimum[made->division[item]] += made->has_caps ? made->cost[item] : 0;
    }
    for (size_t division = 0; division < made->divisions; division++)
        forgone.minimum[division] = fmax(forgone.minimum[division] - made->cap[division], 0);
    const int64_t optimum = (int64_t)weight - table_optimum(&forgone);
    sample_free(&forgone);
    return optimum;
}

TEST(medium_problems_match_a_table_at_any_effort) {
    size_t unproved = 0;
    for (uint64_t seed = 0; seed < 400; seed++) {
        dice die = {seed};
        const fund made = medium_fund(&die);
        const int64_t optimum = optimum_by_table(&made);
        const double cost_divisor = some_divisor(&die);
        expect_optimum(&made, (best_totals){optimum, UNKNOWN}, cost_divisor, some_divisor(&die),
                       seed);
        const fund posed = divided(made, cost_divisor, 1);
        const mdlk_funding funding = funding_of(&posed);
        for (int steps = 1; steps < 3000; steps *= 3) {
            mdlk_funded_plan plan = {.x = (double[MOST_ITEMS]){0}};
            const double effort = steps * 2e-6 * roll_share(&die);
            CHECK(seed, mdlk_solve_funding(&funding, 0.01, effort, &plan, NULL) == MDLK_OK);
            CHECK(seed, (double)exact_weight(&made, plan.x) == plan.weight);
            CHECK(seed, plan.upper_bound >= (double)optimum);
            CHECK(seed, is_near(plan.gap, (plan.upper_bound - plan.weight) / plan.weight));
            CHECK(seed, (plan.proof == MDLK_OPTIMAL) == (plan.upper_bound == plan.weight));
            CHECK(seed, (plan.proof == MDLK_GAVE_UP) == (plan.gap > 0.01));
            unproved += plan.proof != MDLK_OPTIMAL;
        }
    }
    assert_true(unproved > 300);
}

static void expect_plan(const fund *made, const double *expected) {
    const mdlk_funding funding = funding_of(made);
    mdlk_funded_plan plan = {.x = (double[MOST_ITEMS]){0}};
    assert_int_equal(mdlk_solve_funding(&funding, 0, 1, &plan, NULL), MDLK_OK);
    assert_int_equal(plan.proof, MDLK_OPTIMAL);
    assert_memory_equal(plan.x, expected, made->items * sizeof *expected);
}

TEST(of_identical_items_the_earliest_are_funded) {
    expect_plan(&(fund){4, 1, {2, 2, 2, 2}, {3, 3, 3, 3}, .budget = 5}, (double[]){1, 1, 0, 0});
}

TEST(the_cheaper_of_two_equal_plans) {
    expect_plan(&(fund){5, 1, {51, 22, 46, 35, 70}, {1, 1, 5, 1, 5}, .budget = 100},
                (double[]){0, 1, 1, 0, 0});
}

TEST(three_costs_far_apart) {
    expect_plan(&(fund){3,
                        2,
                        {6, 4e-6, 9e9},
                        {5, 10, 8},
                        {0, 0, 1},
                        .cap = {6, INFINITY},
                        .budget = 1e10,
                        .has_caps = true},
                (double[]){0, 1, 1});
}

TEST(prohibitive_amounts_leave_the_rest_exact) {
    expect_plan(
        &(fund){6, 1, {60, 50, 50.01, 50, 1e99, 1}, {90, 70, 69, 68, 500, 1e99}, .budget = 101},
        (double[]){0, 1, 0, 1, 0, 1});
}

TEST(a_sale_is_made_only_if_it_pays) {
    fund made = {3, 1, {-10, 10, 4}, {-5, 6, 1}, .budget = 0};
    expect_plan(&made, (double[]){1, 1, 0});
    made.weight[1] = 4;
    expect_plan(&made, (double[]){0, 0, 0});
    made.budget = -6;
    expect_plan(&made, (double[]){1, 0, 1});
}

TEST(what_is_over_is_named_with_the_least_it_spends) {
    fund made = {
        4,         3,  {5, 7, -2, 9}, {1, 1, 1, 1}, {0, 1, 1, 2}, {1, 1, 0, 1}, {1, 1, 1, 1},
        {5, 4, 8}, 16, true,          true};
    mdlk_funding funding = funding_of(&made);
    mdlk_funded_plan plan = {.x = (double[4]){0}};
    mdlk_fault fault;
    assert_int_equal(mdlk_solve_funding(&funding, 0, 1, &plan, &fault), MDLK_OVER_CAP);
    assert_true(fault.index == 1 && fault.others == 1 && fault.available == 5);
    funding.cap = NULL;
    assert_int_equal(mdlk_solve_funding(&funding, 0, 1, &plan, &fault), MDLK_OVER_BUDGET);
    assert_true(fault.available == 19);
}

TEST(bad_input_is_refused_with_its_place) {
    fund made = {2, 2, {1, 1}, {1, 1}, {0, 1}, {0, 0.5}, {1, 1}, {1, 1}, 2, true, true};
    const struct {
        double *place;
        double value;
        mdlk_status status;
    } cases[] = {
        {&made.cost[1], NAN, MDLK_BAD_COST},     {&made.weight[1], -1e101, MDLK_BAD_WEIGHT},
        {&made.lower[1], 2, MDLK_BAD_BOUNDS},    {&made.upper[1], 0.5, MDLK_NO_WHOLE_SHARE},
        {&made.cap[1], -INFINITY, MDLK_BAD_CAP}, {&made.cap[1], NAN, MDLK_BAD_CAP}};
    mdlk_funding funding = funding_of(&made);
    mdlk_funded_plan plan = {.x = (double[2]){0}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const double sound = *cases[i].place;
        *cases[i].place = cases[i].value;
        mdlk_fault fault;
        CHECK(i, mdlk_solve_funding(&funding, 0, 1, &plan, &fault) == cases[i].status);
        CHECK(i, fault.index == 1);
        *cases[i].place = sound;
    }
    assert_int_equal(mdlk_solve_funding(&funding, -1, 1, &plan, NULL), MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_solve_funding(&funding, 0, 0, &plan, NULL), MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_solve_funding(&funding, 0, 1, NULL, NULL), MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_solve_funding(NULL, 0, 1, &plan, NULL), MDLK_BAD_ARGUMENT);
    made.division[1] = 2;
    assert_int_equal(mdlk_solve_funding(&funding, 0, 1, &plan, NULL), MDLK_BAD_DIVISION);
    funding.budget = NAN;
    assert_int_equal(mdlk_solve_funding(&funding, 0, 1, &plan, NULL), MDLK_BAD_TARGET);
    assert_int_equal(mdlk_solve_funding(&(mdlk_funding){0}, 0, 1, &(mdlk_funded_plan){0}, NULL),
                     MDLK_OK);
}

TEST(every_failed_allocation_is_reported_and_leaks_nothing) {
    for (uint64_t seed = 0; seed < 18; seed++) {
        dice die = {seed};
        const fund made = seed < 12 ? divided(medium_fund(&die), seed % 2 ? 100 : sqrt(2), 1)
                                    : fund_beyond_2_to_the_53(&die);
        const mdlk_funding funding = funding_of(&made);
        const size_t bytes = heap_bytes();
        size_t successes = 0;
        for (bool failed = true; failed; successes++) {
            heap_fail_after(successes);
            mdlk_funded_plan plan = {.x = (double[MOST_ITEMS]){0}};
            const mdlk_status status = mdlk_solve_funding(&funding, 0, 1, &plan, NULL);
            failed = heap_did_fail();
            CHECK(seed, status == (failed ? MDLK_OUT_OF_MEMORY : MDLK_OK) && heap_bytes() == bytes);
        }
        CHECK(seed, successes > 5);
    }
}

TEST(a_callers_allowance_pays_the_steps_and_keeps_its_memory) {
    dice die = {1};
    const fund made = medium_fund(&die);
    const mdlk_funding funding = funding_of(&made);
    allowance allowed = standard_allowance(1, 0);
    double *x = NULL;
    assert_true(ALLOT(&allowed, x, made.items));
    const allowance before = allowed;
    mdlk_funded_plan plan = {.x = x};
    assert_int_equal(solve_funding(&funding, &allowed, &plan, NULL), MDLK_OK);
    assert_int_equal(exact_weight(&made, x), optimum_by_table(&made));
    assert_true(allowed.steps < before.steps && allowed.bytes == before.bytes);
    give_up(&allowed);
    assert_int_equal(solve_funding(&funding, &allowed, &plan, NULL), MDLK_OK);
    assert_true(exact_weight(&made, x) > 0);
    allowance_release(&allowed);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(small_problems_match_enumeration),
        cmocka_unit_test(fifteen_digits_of_money_are_exact_to_the_cent),
        cmocka_unit_test(of_many_equally_good_plans_the_cheapest_is_given),
        cmocka_unit_test(costs_that_add_up_beyond_2_to_the_53_are_exact),
        cmocka_unit_test(a_vast_division_does_not_blur_the_caps_of_small_ones),
        cmocka_unit_test(medium_problems_match_a_table_at_any_effort),
        cmocka_unit_test(of_identical_items_the_earliest_are_funded),
        cmocka_unit_test(the_cheaper_of_two_equal_plans),
        cmocka_unit_test(three_costs_far_apart),
        cmocka_unit_test(prohibitive_amounts_leave_the_rest_exact),
        cmocka_unit_test(a_sale_is_made_only_if_it_pays),
        cmocka_unit_test(what_is_over_is_named_with_the_least_it_spends),
        cmocka_unit_test(bad_input_is_refused_with_its_place),
        cmocka_unit_test(every_failed_allocation_is_reported_and_leaks_nothing),
        cmocka_unit_test(a_callers_allowance_pays_the_steps_and_keeps_its_memory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

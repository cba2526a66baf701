/* Badly scaled amounts and limits, against exact arithmetic on the fractions that they stand for.
 */
#include "check.h"
#include "mdlk.h"
#include "random.h"

enum {
    ITEMS = 7,
    NO_PLAN = -1
};

/* Every amount is so many of 1 / `denominator`. */
typedef struct exact_list {
    int64_t denominator;
    int64_t units[ITEMS];
    double amount[ITEMS];
    double value[ITEMS];
} exact_list;

static const uint32_t all_items[ITEMS] = {0, 1, 2, 3, 4, 5, 6};

static int64_t power_of_ten(size_t digits) {
    int64_t power = 1;
    while (digits-- > 0)
        power *= 10;
    return power;
}

/* The place of the last digit that is not 0. */
static int64_t last_place(int64_t units) {
    int64_t place = 1;
    while (units != 0 && units / place % 10 == 0)
        place *= 10;
    return place;
}

static int64_t without_zeros(int64_t units) {
    return units / last_place(units);
}

/* The nearest double, for at most 15 digits, and otherwise within two roundings. */
static double as_double(int64_t units, int64_t denominator) {
    for (; units % 10 == 0 && denominator % 10 == 0; units /= 10)
        denominator /= 10;
    return (double)units / (double)denominator;
}

/* Up to six digits each, anywhere within seventeen. */
static exact_list far_apart(dice *die) {
    exact_list list = {.denominator = power_of_ten(6 + roll_below(die, 7))};
    for (size_t item = 0; item < ITEMS; item++) {
        const size_t digits = 1 + roll_below(die, 6);
        list.units[item] = (int64_t)roll(die, 1, power_of_ten(digits)) *
                           power_of_ten(roll_below(die, 18 - digits));
        list.amount[item] = as_double(list.units[item], list.denominator);
        list.value[item] = roll(die, 1, 9);
    }
    return list;
}

static int64_t units_of(const exact_list *list, size_t subset) {
    int64_t total = 0;
    for (size_t item = 0; item < ITEMS; item++)
        total += subset >> item & 1 ? list->units[item] : 0;
    return total;
}

static double most_value(const exact_list *list, int64_t at_least, int64_t at_most) {
    double best = NO_PLAN;
    for (size_t subset = 0; subset < 1 << ITEMS; subset++) {
        double value = 0;
        for (size_t item = 0; item < ITEMS; item++)
            value += subset >> item & 1 ? list->value[item] : 0;
        const int64_t total = units_of(list, subset);
        best = at_least <= total && total <= at_most ? fmax(best, value) : best;
    }
    return best;
}

static double selected(const exact_list *list, double at_least, double at_most) {
    const mdlk_rule rule = {ITEMS, all_items, list->amount, at_least, at_most};
    const mdlk_selection selection = {ITEMS, list->value, 1, NULL, NULL, 1, &rule};
    mdlk_selected_plan plan = {.x = (double[ITEMS]){0}};
    const mdlk_status status = mdlk_select(&selection, 0, 1, &plan, NULL);
    return status == MDLK_IMPOSSIBLE                         ? NO_PLAN
           : status == MDLK_OK && plan.proof == MDLK_OPTIMAL ? plan.value
                                                             : NAN;
}

static double funded(const exact_list *list, double budget) {
    const mdlk_funding funding = {
        ITEMS,           list->amount, list->value, (uint32_t[ITEMS]){0}, .division_count = 1,
        .budget = budget};
    mdlk_funded_plan plan = {.x = (double[ITEMS]){0}};
    const mdlk_status status = mdlk_solve_funding(&funding, 0, 1, &plan, NULL);
    return status == MDLK_OK && plan.proof == MDLK_OPTIMAL ? plan.weight : NAN;
}

static bool is_typed(int64_t units) {
    return without_zeros(units) < power_of_ten(15);
}

TEST(a_limit_of_up_to_fifteen_digits_is_exact) {
    size_t long_limits = 0;
    for (uint64_t seed = 0; seed < 6000; seed++) {
        dice die = {seed};
        const exact_list list = far_apart(&die);
        int64_t total = units_of(&list, 1 + roll_below(&die, (1 << ITEMS) - 1));
        total -= one_in(&die, 3) ? last_place(total) : 0; /* a miss in the last digit */
        if (!is_typed(total))
            continue;
        long_limits += without_zeros(total) >= power_of_ten(12);
        const double limit = as_double(total, list.denominator);
        CHECK(seed, selected(&list, limit, limit) == most_value(&list, total, total));
        CHECK(seed, selected(&list, -INFINITY, limit) == most_value(&list, 0, total));
        CHECK(seed, funded(&list, limit) == most_value(&list, 0, total));
    }
    assert_true(long_limits > 1000);
}

TEST(a_longer_limit_has_the_tolerance_and_no_more) {
    size_t tried = 0;
    for (uint64_t seed = 0; seed < 6000; seed++) {
        dice die = {seed};
        const exact_list list = far_apart(&die);
        const int64_t total = units_of(&list, roll_below(&die, 1 << ITEMS));
        const double limit = as_double(total, list.denominator);
        const int64_t last_digit = power_of_ten(total >= power_of_ten(16) ? 2 : 1);
        if (is_typed(total) || total >= power_of_ten(17) ||
            limit ==
                as_double((total + last_digit / 2) / last_digit * last_digit, list.denominator))
            continue; /* nothing tells it from a typed one */
        tried++;
        const int64_t slack = (int64_t)(1.1 * MDLK_TOLERANCE * (double)total) + 1;
        const double exactly = selected(&list, limit, limit);
        CHECK(seed, exactly >= most_value(&list, total, total));
        CHECK(seed, exactly <= most_value(&list, total - slack, total + slack));
        CHECK(seed, funded(&list, limit) >= most_value(&list, 0, total));
        CHECK(seed, funded(&list, limit) <= most_value(&list, 0, total + slack));
    }
    assert_true(tried > 500);
}

TEST(fractions_add_exactly) {
    for (uint64_t seed = 0; seed < 3000; seed++) {
        dice die = {seed};
        exact_list list = {.denominator = (int64_t)roll(&die, 3, 365) * 100};
        for (size_t item = 0; item < ITEMS; item++) {
            list.units[item] = (int64_t)roll(&die, 1, power_of_ten(1 + roll_below(&die, 7)));
            list.amount[item] = as_double(list.units[item], list.denominator);
            list.value[item] = roll(&die, 1, 9);
        }
        const int64_t total = units_of(&list, 1 + roll_below(&die, 127)) - one_in(&die, 3);
        const double limit = as_double(total, list.denominator);
        CHECK(seed, selected(&list, limit, limit) == most_value(&list, total, total));
        CHECK(seed, funded(&list, limit) == most_value(&list, 0, total));
    }
}

TEST(a_tiny_amount_beside_a_total_of_fifteen_digits) {
    const exact_list list = {.amount = {5930922000, 0.00988, 1e-8}, .value = {1, 2, 4}};
    assert_true(selected(&list, 5930922000.00988, 5930922000.00988) == 3);
}

TEST(a_difference_pays_for_its_exact_fit) {
    assert_true(funded(&(exact_list){.amount = {32319.46}, .value = {1}}, 664790.12 - 632470.66) ==
                1);
    size_t beyond = 0;
    for (uint64_t seed = 0; seed < 4000; seed++) {
        dice die = {seed};
        const double cents = roll(&die, 1, 10000000);
        const double taken = roll(&die, 1, 90000000);
        const double budget = (taken + cents) / 100 - taken / 100;
        const exact_list list = {.amount = {cents / 100, (cents + 1) / 100, 0.01},
                                 .value = {2, 4, 1}};
        const bool is_tolerated = list.amount[0] - budget < 0.9 * MDLK_TOLERANCE * budget;
        beyond += !is_tolerated;
        CHECK(seed, !is_tolerated || funded(&list, budget) == 2);
        CHECK(seed, !is_tolerated || selected(&list, -INFINITY, budget) == 2);
        CHECK(seed, funded(&list, mdlk_snap(budget, 2)) == 2);
    }
    assert_true(beyond > 20);
}

TEST(decimal_places_are_counted_through_rounding) {
    assert_int_equal(mdlk_decimals(1e99, 0), 0);
    assert_int_equal(mdlk_decimals(-0.1 * 3, 0), 1);
    assert_int_equal(mdlk_decimals(9e9, mdlk_decimals(4e-6, 0)), 6);
    assert_int_equal(mdlk_decimals(7493834585820.7705, 2), 2);
    assert_int_equal(mdlk_decimals(1, mdlk_decimals(1e-30, 0)), -1);
    assert_int_equal(mdlk_decimals(NAN, 0), -1);
    assert_int_equal(mdlk_decimals(1, 99), -1);
}

TEST(only_a_computed_limit_close_to_a_decimal_is_snapped) {
    assert_true(mdlk_snap(5000.1 - 4990, 1) == 10.1 && mdlk_snap(4990 - 5000.1, 2) == -10.1);
    const struct {
        double limit;
        int decimals;
    } kept[] = {{10.1000000001, 1},  {10.100000020000364, 1}, {10000000000.0015, 0},
                {5000.1 - 4990, -1}, {5000.1 - 4990, 99},     {INFINITY, 2}};
    for (size_t i = 0; i < COUNT_OF(kept); i++)
        CHECK(i, mdlk_snap(kept[i].limit, kept[i].decimals) == kept[i].limit);
    assert_true(isnan(mdlk_snap(NAN, 2)));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_limit_of_up_to_fifteen_digits_is_exact),
        cmocka_unit_test(a_longer_limit_has_the_tolerance_and_no_more),
        cmocka_unit_test(fractions_add_exactly),
        cmocka_unit_test(a_tiny_amount_beside_a_total_of_fifteen_digits),
        cmocka_unit_test(a_difference_pays_for_its_exact_fit),
        cmocka_unit_test(decimal_places_are_counted_through_rounding),
        cmocka_unit_test(only_a_computed_limit_close_to_a_decimal_is_snapped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

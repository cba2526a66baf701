#include "certificate.h"
#include "check.h"
#include "heap.h"
#include "sample.h"

#include <string.h>

static mdlk_plan solve_and_certify(sample *made, uint64_t seed) {
    mdlk_plan plan = {.x = made->x, .division_price = made->price};
    CHECK(seed, mdlk_solve(&made->problem, NULL, &plan, NULL) == MDLK_OK);
    const char *flaw = certificate_flaw(&made->problem, &plan);
    check_at(!flaw, flaw, seed, __LINE__);
    return plan;
}

static mdlk_status solve_one_division(size_t count, const double *cost, const double *weight,
                                      double target, double *x) {
    const uint32_t division[8] = {0};
    const mdlk_problem problem = {count, cost, weight,       division, NULL,
                                  NULL,  1,    &(double){0}, target};
    return mdlk_solve(&problem, NULL, &(mdlk_plan){.x = x}, NULL);
}

TEST(the_papers_example_gives_its_printed_plan) {
    const double printed[30] = {0, 0, 1, 0, 1, 1, 1, 1, 1, 13.0 / 25, 0, 1, [22] = 1, 2.0 / 13};
    sample paper = sample_paper();
    const mdlk_plan plan = solve_and_certify(&paper, 0);
    assert_memory_equal(plan.x, printed, sizeof printed);
    assert_true(is_near(plan.cost, 4682.0 / 65) && is_near(plan.total_price, 0.6));
    assert_true(paper.price[0] == 0 && is_near(paper.price[1], 1.0 / 65));
    sample_free(&paper);
}

TEST(degenerate_problems_are_certified_or_truly_out_of_reach) {
    size_t unreachable = 0;
    for (uint64_t seed = 0; seed < 20000; seed++) {
        dice die = {seed};
        sample made = sample_degenerate(&die, seed % 50 ? 25 : 3000, 5, 9);
        sample_divide(&made, seed % 3 ? 1 : 100, seed % 2 ? 1 : 10);
        if (is_feasible(&made.problem, NULL)) {
            solve_and_certify(&made, seed);
        } else {
            const mdlk_status status =
                mdlk_solve(&made.problem, NULL, &(mdlk_plan){.x = made.x}, NULL);
            CHECK(seed, status == MDLK_DIVISION_SHORT || status == MDLK_TOTAL_SHORT);
            unreachable++;
        }
        sample_free(&made);
    }
    assert_in_range(unreachable, 500, 10000);
}

/* In whole numbers nothing is rounded, so tenths and cents must give the very same zeros and ones.
 */
TEST(decimals_give_the_plan_of_whole_numbers_without_slivers) {
    for (uint64_t seed = 0; seed < 6000; seed++) {
        dice die = {seed};
        sample made = sample_degenerate(&die, seed % 20 ? 25 : 2000, 4, 12);
        if (is_feasible(&made.problem, NULL)) {
            static double whole[2000];
            memcpy(whole, solve_and_certify(&made, seed).x,
                   made.problem.item_count * sizeof *whole);
            sample_divide(&made, 100, 10);
            solve_and_certify(&made, seed);
            for (size_t item = 0; item < made.problem.item_count; item++)
                CHECK(seed, whole[item] == 0 || whole[item] == 1
                                ? made.x[item] == whole[item]
                                : is_near(made.x[item], whole[item]));
        }
        sample_free(&made);
    }
}

static void reverse(double *values, size_t count) {
    for (size_t i = 0; i < count / 2; i++) {
        const double held = values[i];
        values[i] = values[count - 1 - i];
        values[count - 1 - i] = held;
    }
}

TEST(large_problems_are_certified_and_do_not_depend_on_row_order) {
    enum {
        COUNT = 20000
    };
    static double forwards[COUNT];
    const size_t division_counts[] = {1, 7, 100, COUNT / 2};
    for (uint64_t seed = 0; seed < 16; seed++) {
        dice die = {seed};
        const size_t divisions = division_counts[seed % 4];
        sample made = sample_new(COUNT, divisions);
        for (size_t item = 0; item < COUNT; item++) {
            const double ratios[] = {roll_share(&die), (double)item, 0.3, roll(&die, 1, 4) / 10};
            made.weight[item] = 1000 * roll_share(&die);
            made.cost[item] = ratios[seed / 4] * made.weight[item];
            made.division[item] = (uint32_t)(item % divisions);
        }
        sample_set_targets(&made, &die, 0.2);
        memcpy(forwards, solve_and_certify(&made, seed).x, sizeof forwards);
        reverse(made.cost, COUNT);
        reverse(made.weight, COUNT);
        for (size_t item = 0; item < COUNT; item++)
            made.division[item] = (uint32_t)((COUNT - 1 - item) % divisions);
        reverse(solve_and_certify(&made, seed).x, COUNT);
        for (size_t item = 0; item < COUNT; item++)
            CHECK(seed, fabs(made.x[item] - forwards[item]) < 1e-9);
        sample_free(&made);
    }
}

TEST(ties_go_to_the_heavier_then_the_earlier) {
    double x[4];
    assert_int_equal(
        solve_one_division(4, (double[]){0.3, 3, 6, 3}, (double[]){0.1, 1, 2, 1}, 3, x), MDLK_OK);
    assert_memory_equal(x, ((double[]){0, 1, 1, 0}), sizeof x);
}

TEST(only_rounding_is_tolerated) {
    double x[3];
    const double cost[] = {1, 9, 99};
    assert_int_equal(solve_one_division(3, cost, (double[]){0.1, 0.7, 1}, 0.8, x), MDLK_OK);
    assert_memory_equal(x, ((double[]){1, 1, 0}), sizeof x);
    assert_int_equal(solve_one_division(2, cost, (double[]){5e11, 5e11 - 1}, 1e12, x),
                     MDLK_TOTAL_SHORT);
    assert_int_equal(solve_one_division(1, cost, (double[]){1 - 0x1p-49}, 1, x), MDLK_OK);
    assert_int_equal(solve_one_division(1, cost, (double[]){1 - 0x1p-48}, 1, x), MDLK_TOTAL_SHORT);
    assert_int_equal(solve_one_division(1, cost, (double[]){1e100}, 1e-100, x), MDLK_OK);
    assert_true(is_near(x[0] * 1e200, 1));
}

TEST(a_long_sum_of_tenths_is_not_short) {
    sample made = sample_new(100000, 1);
    for (size_t item = 0; item < 100000; item++) {
        made.weight[item] = 0.1;
        made.cost[item] = (double)item;
    }
    made.problem.target = 9000;
    assert_int_equal(mdlk_solve(&made.problem, NULL, &(mdlk_plan){.x = made.x}, NULL), MDLK_OK);
    assert_true(made.x[89999] == 1 && made.x[90000] == 0);
    sample_free(&made);
}

/* The minimum is met only by the tolerance, and the total must not claim it a second time. */
TEST(tolerances_do_not_add_up) {
    sample made = sample_new(1000, 2);
    for (size_t item = 0; item < 1000; item++) {
        made.weight[item] = 1;
        made.cost[item] = (double)(item + 1);
        made.division[item] = 1;
    }
    made.division[999] = 0;
    made.weight[999] = 0x1p50 - 3;
    made.cost[999] = 1e20;
    made.minimum[0] = 0x1p50;
    for (int extra = 0; extra < 999; extra++) {
        made.problem.target = 0x1p50 + extra;
        solve_and_certify(&made, (uint64_t)extra);
        double shortfall = extra + 3;
        for (size_t item = 0; item < 999; item++)
            shortfall -= made.x[item];
        CHECK((uint64_t)extra, shortfall < made.problem.target * 0x1p-48);
    }
    sample_free(&made);
}

static void expect_fault(sample *made, double *field, double value, mdlk_status status,
                         mdlk_fault expected) {
    const double before = *field;
    *field = value;
    mdlk_fault fault;
    assert_int_equal(mdlk_solve(&made->problem, NULL, &(mdlk_plan){.x = made->x}, &fault), status);
    assert_int_equal(fault.index, expected.index);
    assert_int_equal(fault.others, expected.others);
    assert_true(fault.available == expected.available);
    assert_string_not_equal(mdlk_status_message(status), mdlk_status_message((mdlk_status)99));
    *field = before;
}

TEST(faults_name_the_offender) {
    sample made = sample_paper();
    sample_use_bounds(&made);
    const double bad[] = {NAN, INFINITY, -INFINITY, 2e100, 1e-101};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        expect_fault(&made, &made.cost[3], bad[i], MDLK_BAD_COST, (mdlk_fault){3, 0, 0});
        expect_fault(&made, &made.weight[4], bad[i], MDLK_BAD_WEIGHT, (mdlk_fault){4, 0, 0});
        expect_fault(&made, &made.minimum[1], bad[i], MDLK_BAD_MINIMUM, (mdlk_fault){1, 0, 0});
        expect_fault(&made, &made.problem.target, bad[i], MDLK_BAD_TARGET, (mdlk_fault){0});
    }
    expect_fault(&made, &made.weight[5], -1, MDLK_BAD_WEIGHT, (mdlk_fault){5, 0, 0});
    expect_fault(&made, &made.lower[6], NAN, MDLK_BAD_BOUNDS, (mdlk_fault){6, 0, 0});
    expect_fault(&made, &made.upper[7], -0.5, MDLK_BAD_BOUNDS, (mdlk_fault){7, 0, 0});
    expect_fault(&made, &made.problem.target, 453, MDLK_TOTAL_SHORT, (mdlk_fault){0, 0, 452});
    expect_fault(&made, &made.minimum[1], 164, MDLK_DIVISION_SHORT, (mdlk_fault){1, 0, 163});
    made.minimum[1] = 164;
    expect_fault(&made, &made.minimum[0], 290, MDLK_DIVISION_SHORT, (mdlk_fault){0, 1, 289});
    made.division[8] = 2;
    expect_fault(&made, &made.cost[0], 1, MDLK_BAD_DIVISION, (mdlk_fault){8, 0, 0});
    assert_int_equal(mdlk_solve(NULL, NULL, &(mdlk_plan){0}, NULL), MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_solve(&made.problem, NULL, &(mdlk_plan){0}, NULL), MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_solve(&(mdlk_problem){0}, NULL, &(mdlk_plan){0}, NULL), MDLK_OK);
    sample_free(&made);
}

TEST(a_workspace_is_allocated_once) {
    sample paper = sample_paper();
    mdlk_workspace *workspace = mdlk_workspace_new();
    mdlk_plan plan = {.x = paper.x};
    assert_int_equal(mdlk_solve(&paper.problem, workspace, &plan, NULL), MDLK_OK);
    const size_t allocations = heap_allocations();
    paper.problem.target = 172;
    assert_int_equal(mdlk_solve(&paper.problem, workspace, &plan, NULL), MDLK_OK);
    assert_int_equal(heap_allocations(), allocations);
    assert_true(is_near(plan.cost, 4682.0 / 65 + 22 * 0.6));
    mdlk_workspace_free(workspace);
    sample_free(&paper);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_papers_example_gives_its_printed_plan),
        cmocka_unit_test(degenerate_problems_are_certified_or_truly_out_of_reach),
        cmocka_unit_test(decimals_give_the_plan_of_whole_numbers_without_slivers),
        cmocka_unit_test(large_problems_are_certified_and_do_not_depend_on_row_order),
        cmocka_unit_test(ties_go_to_the_heavier_then_the_earlier),
        cmocka_unit_test(only_rounding_is_tolerated),
        cmocka_unit_test(a_long_sum_of_tenths_is_not_short),
        cmocka_unit_test(tolerances_do_not_add_up),
        cmocka_unit_test(faults_name_the_offender),
        cmocka_unit_test(a_workspace_is_allocated_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

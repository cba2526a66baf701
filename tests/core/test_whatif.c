/* Every figure is checked by solving again just inside and just outside the range that it claims.
 * With whole numbers up to 6 and bounds in halves, kinks lie further apart than NUDGE. */
#include "certificate.h"
#include "check.h"
#include "sample.h"

enum {
    MOST_ITEMS = 12,
    MOST_DIVISIONS = 4,
    SEEDS = 4000
};
#define NUDGE (1.0 / 1024)

/* The least cost with one number changed; NaN if out of reach. */
static double cost_with(sample *made, double *field, double value) {
    double x[MOST_ITEMS];
    mdlk_plan plan = {.x = x};
    const double before = *field;
    *field = value;
    const mdlk_status status = mdlk_solve(&made->problem, NULL, &plan, NULL);
    *field = before;
    return status == MDLK_OK ? plan.cost : NAN;
}

/* Checks a feasible problem in whole numbers, or in tenths for odd seeds. */
static void for_each_problem(void (*check)(sample *, uint64_t)) {
    size_t checked = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        dice die = {seed};
        sample made = sample_degenerate(&die, MOST_ITEMS, MOST_DIVISIONS, 6);
        if (seed % 2)
            sample_divide(&made, 10, 10);
        if (is_feasible(&made.problem, NULL)) {
            check(&made, seed);
            checked++;
        }
        sample_free(&made);
    }
    assert_true(checked > SEEDS / 2);
}

static void check_curve(sample *made, uint64_t seed) {
    enum {
        COUNT = 80
    };
    double targets[COUNT];
    double costs[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        targets[i] = ((double)i - 2) / (seed % 2 ? 20 : 2);
    CHECK(seed, mdlk_least_costs(&made->problem, COUNT, targets, costs, NULL) == MDLK_OK);
    for (size_t i = 0; i < COUNT; i++) {
        const double expected = cost_with(made, &made->problem.target, targets[i]);
        CHECK(seed, isnan(expected) ? isnan(costs[i]) : is_near(costs[i], expected));
        if (isnan(expected))
            continue;
        double reach[] = {costs[i], costs[0] - NUDGE};
        CHECK(seed, mdlk_reach(&made->problem, 2, reach, reach, NULL) == MDLK_OK);
        CHECK(seed, reach[0] >= targets[i] - 1e-12 && isnan(reach[1]));
        CHECK(seed, is_near(cost_with(made, &made->problem.target, reach[0]), costs[i]));
        CHECK(seed, !(cost_with(made, &made->problem.target, reach[0] + NUDGE) <= costs[i] + 1e-9));
    }
}

static bool has_slope(sample *made, double *minimum, double from, double to, double slope) {
    const double rise = cost_with(made, minimum, to) - cost_with(made, minimum, from);
    return fabs(rise - slope * (to - from)) < 1e-10;
}

static void check_margin(sample *made, double *minimum, mdlk_margin margin, uint64_t seed) {
    if (isnan(cost_with(made, minimum, *minimum + NUDGE))) {
        CHECK(seed,
              isnan(margin.marginal_cost) && isnan(margin.holds_from) && isnan(margin.holds_to));
        return;
    }
    const double slope = margin.marginal_cost;
    const double from = margin.holds_from;
    const double to = margin.holds_to;
    CHECK(seed, has_slope(made, minimum, *minimum, *minimum + NUDGE, slope));
    CHECK(seed, from >= 0 && from <= fmax(*minimum, 0) && to > *minimum);
    CHECK(seed, has_slope(made, minimum, from, to, slope));
    CHECK(seed, !has_slope(made, minimum, to, to + NUDGE, slope));
    CHECK(seed, from == 0 || !has_slope(made, minimum, from - NUDGE, from, slope));
}

static void check_margins(sample *made, uint64_t seed) {
    mdlk_margin total;
    mdlk_margin divisions[MOST_DIVISIONS];
    mdlk_plan plan = {.x = made->x};
    CHECK(seed, mdlk_margins(&made->problem, &total, divisions, NULL) == MDLK_OK);
    CHECK(seed, mdlk_solve(&made->problem, NULL, &plan, NULL) == MDLK_OK);
    CHECK(seed, is_near(total.cost, plan.cost));
    check_margin(made, &made->problem.target, total, seed);
    for (size_t item = 0; item < made->problem.item_count; item++) {
        divisions[made->division[item]].delivered -= made->weight[item] * made->x[item];
        divisions[made->division[item]].cost -= made->cost[item] * made->x[item];
        total.delivered -= made->weight[item] * made->x[item];
    }
    CHECK(seed, is_near(total.delivered, 0));
    for (size_t division = 0; division < made->problem.division_count; division++) {
        CHECK(seed,
              is_near(divisions[division].delivered, 0) && is_near(divisions[division].cost, 0));
        check_margin(made, &made->minimum[division], divisions[division], seed);
    }
}

static bool stays_optimal(sample *made, const mdlk_plan *plan, size_t item, double cost) {
    const double own = plan->cost + (cost - made->cost[item]) * plan->x[item];
    return cost_with(made, &made->cost[item], cost) > own - 1e-10;
}

/* Whether the least cost stays if the item is held to a share a little to one side. */
static bool can_move(sample *made, const mdlk_plan *plan, size_t item, double nudge) {
    const double x = plan->x[item] + nudge;
    sample_use_bounds(made);
    return x >= made->lower[item] && x <= made->upper[item] &&
           cost_with(made, nudge > 0 ? &made->lower[item] : &made->upper[item], x) <
               plan->cost + 1e-10;
}

static void check_break_evens(sample *made, uint64_t seed) {
    mdlk_break_even items[MOST_ITEMS];
    mdlk_plan plan = {.x = made->x};
    CHECK(seed, mdlk_break_evens(&made->problem, items, NULL) == MDLK_OK);
    CHECK(seed, mdlk_solve(&made->problem, NULL, &plan, NULL) == MDLK_OK);
    for (size_t item = 0; item < made->problem.item_count; item++) {
        const double lowest = items[item].lowest_cost;
        const double highest = items[item].highest_cost;
        CHECK(seed, items[item].x == made->x[item]);
        CHECK(seed, lowest <= made->cost[item] && made->cost[item] <= highest);
        CHECK(seed, stays_optimal(made, &plan, item, fmax(lowest, -1000)));
        CHECK(seed, stays_optimal(made, &plan, item, fmin(highest, 1000)));
        CHECK(seed, isinf(lowest) || !stays_optimal(made, &plan, item, lowest - NUDGE));
        CHECK(seed, isinf(highest) || !stays_optimal(made, &plan, item, highest + NUDGE));
        CHECK(seed, items[item].tied == (can_move(made, &plan, item, NUDGE) ||
                                         can_move(made, &plan, item, -NUDGE)));
    }
}

TEST(costs_match_solving_and_reach_inverts_them) {
    for_each_problem(check_curve);
}

TEST(marginal_costs_hold_exactly_as_far_as_claimed) {
    for_each_problem(check_margins);
}

TEST(break_evens_and_ties_are_exact) {
    for_each_problem(check_break_evens);
}

TEST(the_papers_tie_is_flagged) {
    sample paper = sample_paper();
    mdlk_break_even items[30];
    assert_int_equal(mdlk_break_evens(&paper.problem, items, NULL), MDLK_OK);
    for (size_t item = 0; item < 30; item++)
        assert_int_equal(items[item].tied, item == 3 || item == 9);
    sample_free(&paper);
}

TEST(a_budget_of_just_the_minimums_cost_reaches_them) {
    const mdlk_problem problem = {.item_count = 2,
                                  .cost = (double[]){10, 100},
                                  .weight = (double[]){1000, 1},
                                  .division = (uint32_t[]){0, 0},
                                  .division_count = 1,
                                  .minimum = (double[]){1000.1}};
    double reach[] = {20, 19.999999};
    assert_int_equal(mdlk_reach(&problem, 2, reach, reach, NULL), MDLK_OK);
    assert_true(is_near(reach[0], 1000.1) && isnan(reach[1]));
}

TEST(faults_are_those_of_solving) {
    sample paper = sample_paper();
    mdlk_fault fault;
    mdlk_margin margins[3];
    double values[] = {1, NAN};
    assert_int_equal(mdlk_reach(&paper.problem, 2, values, values, &fault), MDLK_BAD_TARGET);
    assert_int_equal(fault.index, 1);
    paper.problem.target = 453;
    assert_int_equal(mdlk_margins(&paper.problem, margins, margins + 1, NULL), MDLK_TOTAL_SHORT);
    paper.minimum[1] = 164;
    assert_int_equal(mdlk_least_costs(&paper.problem, 1, values, values, NULL),
                     MDLK_DIVISION_SHORT);
    assert_int_equal(mdlk_least_costs(NULL, 1, values, values, NULL), MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_break_evens(&paper.problem, NULL, NULL), MDLK_BAD_ARGUMENT);
    sample_free(&paper);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(costs_match_solving_and_reach_inverts_them),
        cmocka_unit_test(marginal_costs_hold_exactly_as_far_as_claimed),
        cmocka_unit_test(break_evens_and_ties_are_exact),
        cmocka_unit_test(the_papers_tie_is_flagged),
        cmocka_unit_test(a_budget_of_just_the_minimums_cost_reaches_them),
        cmocka_unit_test(faults_are_those_of_solving),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Selections at the edges: bad input, no memory, huge numbers, and the shapes with a search of
 * their own. */
#include "check.h"
#include "heap.h"
#include "sample.h"

enum {
    ITEMS = 40,
    LARGE = 30000
};

typedef struct list {
    mdlk_selection selection;
    mdlk_rule rules[LARGE];
    uint32_t item[LARGE];
    double value[LARGE];
    double amount[2][LARGE];
    double upper[LARGE];
    double x[2][LARGE];
    mdlk_selected_plan plans[2];
} list;

static list made;

/* Of items with two amounts each, and no rules yet. */
static void start_list(size_t items, uint64_t seed) {
    dice die = {seed};
    for (uint32_t item = 0; item < items; item++) {
        made.item[item] = item;
        made.amount[0][item] = roll(&die, 100, 999);
        made.amount[1][item] = roll(&die, 100, 999);
        made.value[item] = made.amount[0][item] + made.amount[1][item] + roll(&die, 0, 300);
        made.upper[item] = 1;
    }
    made.selection = (mdlk_selection){items, made.value, 1, NULL, made.upper, 0, made.rules};
    for (size_t rank = 0; rank < 2; rank++)
        made.plans[rank] = (mdlk_selected_plan){.x = made.x[rank]};
}

static void add_rule(size_t first, size_t count, const double *amount, double at_least,
                     double at_most) {
    made.rules[made.selection.rule_count++] =
        (mdlk_rule){count, made.item + first, amount ? amount + first : NULL, at_least, at_most};
}

static mdlk_status find_plan(void) {
    return mdlk_select(&made.selection, 0, 1, made.plans, NULL);
}

static void expect_optimum(double value) {
    assert_int_equal(find_plan(), MDLK_OK);
    assert_true(made.plans->proof == MDLK_OPTIMAL && made.plans->value == value);
}

static void expect_fault(mdlk_status status, size_t index) {
    mdlk_fault fault = {.index = 99};
    assert_int_equal(mdlk_select(&made.selection, 0, 1, made.plans, &fault), status);
    assert_int_equal(fault.index, index);
    start_list(ITEMS, 1);
}

TEST(bad_input_is_pointed_at) {
    start_list(ITEMS, 1);
    made.value[3] = NAN;
    expect_fault(MDLK_BAD_VALUE, 3);
    const double uppers[] = {0.5, -1, 2e9, NAN};
    for (size_t index = 0; index < COUNT_OF(uppers); index++) {
        made.upper[index] = uppers[index];
        expect_fault(MDLK_BAD_BOUNDS, index);
    }
    add_rule(0, ITEMS, NULL, 0, 1);
    add_rule(0, ITEMS, NULL, INFINITY, INFINITY);
    expect_fault(MDLK_BAD_RULE, 1);
    made.amount[0][5] = 1e101;
    add_rule(0, ITEMS, made.amount[0], 0, 1);
    expect_fault(MDLK_BAD_RULE, 0);
    made.item[0] = ITEMS;
    add_rule(0, 1, NULL, 0, 1);
    expect_fault(MDLK_BAD_RULE, 0);
    add_rule(0, MDLK_MAX_TERMS + 1, NULL, 0, 1);
    expect_fault(MDLK_BAD_ARGUMENT, 0);
    made.selection.item_count = MDLK_MAX_SELECT_ITEMS + 1;
    expect_fault(MDLK_BAD_ARGUMENT, 0);

    assert_int_equal(mdlk_select(NULL, 0, 1, made.plans, NULL), MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_select(&made.selection, -1, 1, made.plans, NULL), MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_select(&made.selection, 0, 0, made.plans, NULL), MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_select_best(&made.selection, 0, 1, 0, made.plans, NULL),
                     MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_select_reversals(&made.selection, 0, 1, made.plans, NULL, NULL),
                     MDLK_BAD_ARGUMENT);
}

static const mdlk_limits two_budgets[] = {{-INFINITY, 2500}, {-INFINITY, 3000}};

TEST(bad_goals_curves_and_given_plans_are_refused) {
    start_list(ITEMS, 1);
    add_rule(0, ITEMS, made.amount[0], -INFINITY, 3000);
    const mdlk_selection *selection = &made.selection;
    mdlk_fault fault;
    made.amount[1][7] = INFINITY;
    const mdlk_goal goals[MDLK_MAX_GOALS + 1] = {{NULL, 0, 0}, {made.amount[1], 0, 0}};
    assert_int_equal(mdlk_select_goals(selection, 2, goals, 0, 1, made.plans, NULL, &fault),
                     MDLK_BAD_VALUE);
    assert_int_equal(fault.index, 7);
    made.amount[1][7] = 1;
    assert_int_equal(
        mdlk_select_goals(selection, MDLK_MAX_GOALS, goals, 0, 1, made.plans, NULL, NULL), MDLK_OK);
    assert_int_equal(
        mdlk_select_goals(selection, MDLK_MAX_GOALS + 1, goals, 0, 1, made.plans, NULL, NULL),
        MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_select_goals(selection, 1, NULL, 0, 1, made.plans, NULL, NULL),
                     MDLK_BAD_ARGUMENT);

    const uint32_t rules[] = {0, 1};
    const mdlk_curve curves[] = {{0, 1, rules, two_budgets},
                                 {MDLK_MAX_PLANS + 1, 0, NULL, NULL},
                                 {2, 1, rules + 1, two_budgets},
                                 {2, 1, rules, NULL}};
    for (size_t index = 0; index < COUNT_OF(curves); index++)
        CHECK(index, mdlk_select_curve(selection, &curves[index], 0, NULL, 0, 1, made.plans,
                                       NULL) == MDLK_BAD_ARGUMENT);
    const mdlk_curve unsound = {2, 1, rules, (mdlk_limits[]){{0, 1}, {0, NAN}}};
    assert_int_equal(mdlk_select_curve(selection, &unsound, 0, NULL, 0, 1, made.plans, &fault),
                     MDLK_BAD_TARGET);
    assert_int_equal(fault.index, 1);

    const double quantities[] = {NAN, 0.5, 2, -1};
    mdlk_reversal items[ITEMS];
    for (size_t index = 0; index < COUNT_OF(quantities); index++) {
        const double x[ITEMS] = {quantities[index]};
        CHECK(index,
              mdlk_select_reversals_of(selection, x, NULL, 0, 1, items, NULL) == MDLK_BAD_ARGUMENT);
    }
    assert_int_equal(mdlk_select_best_from(selection, NULL, 0, 1, 2, made.plans, NULL),
                     MDLK_BAD_ARGUMENT);
}

static size_t goal_count;
static const mdlk_goal least_then_most[] = {{made.amount[0], 0, 1}, {made.amount[1], 1, 0}};

static mdlk_status find_by_goals(void) {
    mdlk_goal_result results[2];
    return mdlk_select_goals(&made.selection, goal_count, least_then_most, 0, 1, made.plans,
                             results, NULL);
}

static mdlk_status find_curve(void) {
    const mdlk_curve curve = {2, 1, (uint32_t[]){0}, two_budgets};
    return mdlk_select_curve(&made.selection, &curve, goal_count, least_then_most, 0, 1, made.plans,
                             NULL);
}

static mdlk_status find_best_from_nothing(void) {
    return mdlk_select_best_from(&made.selection, (double[ITEMS]){0}, 0, 1, 2, made.plans, NULL);
}

static mdlk_status find_reversals_of_plan(void) {
    mdlk_reversal items[ITEMS];
    return mdlk_select_reversals_of(&made.selection, made.x[0], NULL, 0, 1, items, NULL);
}

static mdlk_status find_best(void) {
    return mdlk_select_best(&made.selection, 0, 1, 2, made.plans, NULL);
}

static mdlk_status find_reversals(void) {
    mdlk_reversal items[ITEMS];
    return mdlk_select_reversals(&made.selection, 0, 1, made.plans, items, NULL);
}

static mdlk_status find_conflict(void) {
    unsigned char clashes[3];
    return mdlk_select_conflict(&made.selection, (uint32_t[]){0, 0, 1}, 1, clashes, NULL);
}

static void fail_each_allocation(mdlk_status (*attempt)(void)) {
    const size_t bytes = heap_bytes();
    for (size_t successes = 0;; successes++) {
        heap_fail_after(successes);
        const mdlk_status status = attempt();
        const bool failed = heap_did_fail();
        CHECK(successes, status == (failed ? MDLK_OUT_OF_MEMORY : MDLK_OK));
        CHECK(successes, heap_bytes() == bytes);
        if (!failed)
            return;
    }
}

TEST(every_lack_of_memory_is_reported_and_leaks_nothing) {
    start_list(ITEMS, 2); /* cores, cuts and a tree */
    add_rule(0, ITEMS, made.amount[0], -INFINITY, 9000);
    add_rule(0, ITEMS, made.amount[1], -INFINITY, 9000);
    fail_each_allocation(find_plan);
    start_list(24, 3); /* meet in the middle */
    made.selection = (mdlk_selection){24, NULL, 0, NULL, NULL, 0, made.rules};
    for (size_t item = 0; item < 24; item++)
        made.amount[0][item] += made.amount[1][item] / 1000;
    add_rule(0, 24, made.amount[0], 5432.1, 5432.1);
    fail_each_allocation(find_plan);
    start_list(8, 4); /* the knapsack search, and components */
    made.upper[0] = 0;
    add_rule(0, 4, made.amount[0], -INFINITY, 1000);
    add_rule(4, 4, made.amount[0], -INFINITY, 1000);
    fail_each_allocation(find_best);
    fail_each_allocation(find_reversals);
    add_rule(0, 8, NULL, 7, 7);
    fail_each_allocation(find_conflict);
}

TEST(goals_and_curves_report_every_lack_of_memory) {
    for (size_t rules = 1; rules <= 2; rules++) /* the knapsack search, and the general one */
        for (goal_count = 1; goal_count <= 2; goal_count++) {
            start_list(12, 7);
            made.selection.value = NULL;
            for (size_t rule = 0; rule < rules; rule++)
                add_rule(0, 12, made.amount[rule], -INFINITY, 3500);
            fail_each_allocation(find_curve);
            fail_each_allocation(find_best_from_nothing);
            fail_each_allocation(find_by_goals);
            fail_each_allocation(find_reversals_of_plan);
        }
}

enum {
    PROJECTS = 122,
    DISTRICT = 25,
    MOST_POINTS = 12 * PROJECTS
};

/* Dynamic programming: the least cost of each sum of points, with every district within its cap. */
static void find_least_costs(double cap, double *least) {
    for (size_t points = 0; points <= MOST_POINTS; points++)
        least[points] = points ? INFINITY : 0;
    for (size_t first = 0; first < PROJECTS; first += DISTRICT) {
        double own[12 * DISTRICT + 1];
        for (size_t points = 0; points < COUNT_OF(own); points++)
            own[points] = points ? INFINITY : 0;
        for (size_t item = first; item < first + DISTRICT && item < PROJECTS; item++)
            for (size_t gain = (size_t)made.value[item], points = COUNT_OF(own); points-- > gain;)
                own[points] = fmin(own[points], own[points - gain] + made.amount[0][item]);
        for (size_t points = MOST_POINTS; points > 0; points--)
            for (size_t here = 1; here < COUNT_OF(own) && here <= points; here++)
                if (own[here] <= cap && least[points - here] + own[here] < least[points])
                    least[points] = least[points - here] + own[here];
    }
}

static void check_spends_least(uint64_t seed, const double *least, double budget,
                               const mdlk_selected_plan *plan) {
    size_t points = MOST_POINTS;
    while (least[points] > budget)
        points--;
    double cost = 0;
    for (size_t item = 0; item < PROJECTS; item++)
        cost += plan->x[item] * made.amount[0][item];
    CHECK(seed,
          plan->proof == MDLK_OPTIMAL && plan->value == (double)points && cost == least[points]);
}

TEST(no_money_is_wasted_where_small_points_make_many_ties) {
    const mdlk_limits budgets[] = {{-INFINITY, 7e7}, {-INFINITY, 9e7}};
    const double cap = 2e7;
    for (uint64_t seed = 0; seed < 24; seed++) {
        dice die = {seed};
        start_list(PROJECTS, seed);
        for (size_t item = 0; item < PROJECTS; item++) {
            made.value[item] = roll(&die, 1, seed % 3 ? 12 : 3);
            made.amount[0][item] = roll(&die, 200000, 5000000);
        }
        add_rule(0, PROJECTS, made.amount[0], -INFINITY, budgets->at_most);
        for (size_t first = 0; first < PROJECTS; first += DISTRICT)
            add_rule(first, first + DISTRICT < PROJECTS ? DISTRICT : PROJECTS - first,
                     made.amount[0], -INFINITY, cap);
        if (seed % 2) /* it cannot bind, but keeps the problem from the knapsack search */
            add_rule(0, PROJECTS, NULL, 0, PROJECTS);
        double least[MOST_POINTS + 1];
        find_least_costs(cap, least);
        goal_count = 1;
        CHECK(seed, find_by_goals() == MDLK_OK);
        check_spends_least(seed, least, budgets->at_most, made.plans);
        const mdlk_curve curve = {2, 1, (uint32_t[]){0}, budgets};
        CHECK(seed, mdlk_select_curve(&made.selection, &curve, 1, least_then_most, 0, 1, made.plans,
                                      NULL) == MDLK_OK);
        for (size_t point = 0; point < 2; point++)
            check_spends_least(seed, least, budgets[point].at_most, &made.plans[point]);
    }
}

TEST(further_goals_take_nothing_from_an_unfinished_first) {
    start_list(300, 8);
    for (size_t item = 0; item < 300; item++)
        made.value[item] = made.amount[0][item] + made.amount[1][item] + sqrt((double)item);
    add_rule(0, 300, made.amount[0], -INFINITY, 40000);
    add_rule(0, 300, made.amount[1], -INFINITY, 40000);
    add_rule(0, 300, NULL, 90, 90);
    assert_int_equal(mdlk_select(&made.selection, 0, 0.003, made.plans, NULL), MDLK_OK);
    assert_int_equal(mdlk_select_goals(&made.selection, 2, least_then_most, 0, 0.003,
                                       made.plans + 1, NULL, NULL),
                     MDLK_OK);
    assert_int_equal(made.plans[0].proof, MDLK_GAVE_UP);
    assert_true(made.plans[1].value >= made.plans[0].value &&
                made.plans[1].bound == made.plans[0].bound);
}

/* Exact sums prune so little that the first enumerations are broken off. */
TEST(a_dive_that_takes_too_long_refutes_nothing) {
    enum {
        CHOICES = 23,
        SUMS = 3
    };
    for (uint64_t seed = 0; seed < 8; seed++) {
        start_list((size_t)SUMS * CHOICES, seed);
        made.selection = (mdlk_selection){CHOICES, (double[CHOICES]){0}, .rules = made.rules};
        for (size_t rule = 0; rule < SUMS; rule++) {
            const double *amount = made.amount[0] + rule * CHOICES;
            double total = 0;
            for (size_t item = seed % 2; item < CHOICES; item += 2)
                total += amount[item];
            add_rule(0, CHOICES, amount, total, total);
        }
        expect_optimum(0);
    }
}

TEST(a_billion_of_each_is_counted_exactly) {
    start_list(2, 1);
    made.upper[0] = made.upper[1] = MDLK_MAX_QUANTITY;
    made.value[0] = 3;
    made.value[1] = 5;
    add_rule(0, 2, (double[]){0.07, 0.11}, -INFINITY, 12345678.91);
    /* 1,234,567,891 cents are 112,233,444 times 11, and one 7. */
    expect_optimum(5.0 * 112233444 + 3);
}

/* It makes the goal's unit so coarse that all other costs round to 0. */
TEST(a_prohibitive_cost_does_not_pass_other_plans_for_ties) {
    const double costs[] = {50, 40, 30, 20, 10, 11, 1e99};
    const double losses[] = {39, 29, 19, 9, 10, 9};
    start_list(COUNT_OF(costs), 1);
    made.selection.value = costs;
    made.selection.maximise = 0;
    add_rule(0, COUNT_OF(costs), NULL, 2, 2);
    assert_int_equal(find_best(), MDLK_OK);
    assert_true(made.plans[1].proof == MDLK_OPTIMAL && made.plans[1].value == 30);
    mdlk_reversal items[COUNT_OF(costs)];
    assert_int_equal(mdlk_select_reversals(&made.selection, 0, 1, made.plans, items, NULL),
                     MDLK_OK);
    for (size_t item = 0; item < COUNT_OF(losses); item++)
        CHECK(item, items[item].proof == MDLK_OPTIMAL && items[item].loss == losses[item]);
}

TEST(generous_upper_bounds_do_not_blur_a_rounded_rule) {
    start_list(5, 1);
    for (size_t item = 0; item < 5; item++) {
        made.amount[0][item] = sqrt(2 + (double)item / 3);
        made.upper[item] = 100;
    }
    made.selection.maximise = 0;
    add_rule(0, 5, made.amount[0], 100, INFINITY);
    assert_int_equal(find_plan(), MDLK_OK);
    for (size_t item = 0; item < 5; item++)
        made.upper[item] = MDLK_MAX_QUANTITY;
    expect_optimum(made.plans->value);
}

/* Propagation alone would take a step for each unit. */
TEST(rules_that_push_each_other_down_are_refuted_at_once) {
    start_list(2, 1);
    made.upper[0] = made.upper[1] = MDLK_MAX_QUANTITY;
    add_rule(0, 2, (double[]){1, -1}, 1, INFINITY);
    add_rule(0, 2, (double[]){-1, 1}, 1, INFINITY);
    assert_int_equal(mdlk_select(&made.selection, 0, 1e-3, made.plans, NULL), MDLK_IMPOSSIBLE);
}

TEST(the_papers_problem_gets_the_plan_of_its_own_search) {
    sample paper = sample_paper();
    mdlk_binary_plan own = {.x = paper.x};
    assert_int_equal(mdlk_solve_binary(&paper.problem, 0, 1, &own, NULL), MDLK_OK);
    start_list(30, 1);
    made.selection.value = paper.cost;
    made.selection.maximise = 0;
    add_rule(0, 30, paper.weight, paper.problem.target, INFINITY);
    add_rule(0, 15, paper.weight, paper.minimum[0], INFINITY);
    add_rule(15, 15, paper.weight, paper.minimum[1], INFINITY);
    expect_optimum(73);
    assert_memory_equal(made.x[0], paper.x, 30 * sizeof *paper.x);
    sample_free(&paper);
}

TEST(a_budget_with_caps_goes_to_its_own_search) {
    start_list(ITEMS, 5);
    made.selection.value = made.amount[0];
    for (size_t first = 0; first < ITEMS; first += 10)
        add_rule(first, 10, made.amount[0], -INFINITY, 1500.5);
    add_rule(0, ITEMS, made.amount[0], -INFINITY, 6000);
    uint32_t division[ITEMS];
    for (uint32_t item = 0; item < ITEMS; item++)
        division[item] = item / 10 + 1;
    const double caps[] = {INFINITY, 1500.5, 1500.5, 1500.5, 1500.5};
    const mdlk_funding funding = {
        ITEMS, made.amount[0], made.amount[0], division, NULL, NULL, 5, caps, 6000};
    mdlk_funded_plan own = {.x = made.x[1]};
    assert_int_equal(mdlk_solve_funding(&funding, 0, 1, &own, NULL), MDLK_OK);
    expect_optimum(own.weight);
    assert_memory_equal(made.x[0], made.x[1], ITEMS * sizeof(double));
}

TEST(thousands_of_groups_are_planned_and_their_conflict_found) {
    start_list(LARGE, 6);
    for (size_t first = 0; first < LARGE; first += 5)
        add_rule(first, 5, NULL, 0, 1);
    add_rule(0, LARGE, made.amount[0], -INFINITY, 2000000);
    assert_int_equal(mdlk_select(&made.selection, 1e-4, 0.1, made.plans, NULL), MDLK_OK);
    assert_int_not_equal(made.plans->proof, MDLK_GAVE_UP);

    add_rule(5005, 10, NULL, 3, INFINITY);
    static unsigned char clashes[LARGE];
    assert_int_equal(mdlk_select_conflict(&made.selection, NULL, 1, clashes, NULL), MDLK_OK);
    for (size_t rule = 0; rule < made.selection.rule_count; rule++)
        CHECK(rule, clashes[rule] == (rule == 1001 || rule == 1002 || rule == LARGE / 5 + 1));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bad_input_is_pointed_at),
        cmocka_unit_test(every_lack_of_memory_is_reported_and_leaks_nothing),
        cmocka_unit_test(bad_goals_curves_and_given_plans_are_refused),
        cmocka_unit_test(goals_and_curves_report_every_lack_of_memory),
        cmocka_unit_test(no_money_is_wasted_where_small_points_make_many_ties),
        cmocka_unit_test(further_goals_take_nothing_from_an_unfinished_first),
        cmocka_unit_test(a_dive_that_takes_too_long_refutes_nothing),
        cmocka_unit_test(a_billion_of_each_is_counted_exactly),
        cmocka_unit_test(a_prohibitive_cost_does_not_pass_other_plans_for_ties),
        cmocka_unit_test(generous_upper_bounds_do_not_blur_a_rounded_rule),
        cmocka_unit_test(rules_that_push_each_other_down_are_refuted_at_once),
        cmocka_unit_test(the_papers_problem_gets_the_plan_of_its_own_search),
        cmocka_unit_test(a_budget_with_caps_goes_to_its_own_search),
        cmocka_unit_test(thousands_of_groups_are_planned_and_their_conflict_found),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

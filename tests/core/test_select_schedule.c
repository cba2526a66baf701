/* Schedules that are too hard to prove: the plans and bounds that a short search must still give.
 */
#include "check.h"
#include "heap.h"
#include "mdlk.h"
#include "random.h"

enum {
    PROJECTS = 100,
    STARTS = 5,
    YEARS = 8,
    POINTS = 7,
    ITEMS = PROJECTS * STARTS
};

typedef struct schedule {
    mdlk_selection selection;
    mdlk_rule rules[YEARS + PROJECTS];
    uint32_t item[ITEMS];
    double value[ITEMS];
    double spending[YEARS][ITEMS];
} schedule;

static schedule made;

/* Each project starts in one of five years, and every tenth must. */
static void make_schedule(uint64_t seed) {
    dice die = {seed};
    double all = 0;
    made =
        (schedule){.selection = {ITEMS, made.value, 1, NULL, NULL, YEARS + PROJECTS, made.rules}};
    for (uint32_t first = 0; first < ITEMS; first += STARTS) {
        const double rate = roll(&die, 20, 90);
        for (int year = (int)roll(&die, 0, YEARS - STARTS); year >= 0; year--) {
            const double cost = roll(&die, 50, 2000);
            all += cost;
            for (uint32_t delay = 0; delay < STARTS; delay++) {
                made.item[first + delay] = first + delay;
                made.spending[(uint32_t)year + delay][first + delay] = cost;
                made.value[first + delay] += cost * rate * (100 - 7 * delay);
            }
        }
        made.rules[YEARS + first / STARTS] =
            (mdlk_rule){STARTS, made.item + first, NULL, first % (10 * STARTS) == 0, 1};
    }
    for (size_t year = 0; year < YEARS; year++)
        made.rules[year] = (mdlk_rule){ITEMS, made.item, made.spending[year], 0, all / 2 / YEARS};
}

TEST(a_schedule_comes_within_a_hundredth_of_its_bound_at_a_twentieth_of_the_effort) {
    for (uint64_t seed = 0; seed < 4; seed++) {
        make_schedule(seed);
        double x[ITEMS];
        mdlk_selected_plan plan = {.x = x};
        CHECK(seed, mdlk_select(&made.selection, 0.01, 0.05, &plan, NULL) == MDLK_OK);
        CHECK(seed, plan.proof != MDLK_GAVE_UP);
    }
}

TEST(the_committed_projects_are_a_plan_however_small_the_effort) {
    make_schedule(0);
    for (size_t year = 0; year < YEARS; year++)
        made.rules[year].at_most *= 2;
    double x[ITEMS];
    mdlk_selected_plan plan = {.x = x};
    assert_int_equal(mdlk_select(&made.selection, 0.01, 1e-12, &plan, NULL), MDLK_OK);
    for (size_t item = 0; item < ITEMS; item++)
        assert_true(x[item] == (item % ((size_t)10 * STARTS) == 0));
}

static mdlk_inquiry inquire_after(double effort, double *x, double *value) {
    mdlk_selected_plan plan = {.x = x};
    assert_int_equal(mdlk_select(&made.selection, 0, effort, &plan, NULL), MDLK_OK);
    *value = plan.value;
    return (mdlk_inquiry){
        .selection = &made.selection, .effort = effort, .x = x, .proof = plan.proof};
}

/* A longer search of the reversed problem must stay within the range, or say nothing against it. */
TEST(every_unproved_loss_lies_between_a_bound_and_a_plan) {
    make_schedule(1);
    static double x[ITEMS];
    static mdlk_loss losses[ITEMS];
    static double bounds[2][ITEMS];
    double value;
    const mdlk_inquiry inquiry = inquire_after(0.02, x, &value);
    assert_int_equal(mdlk_inquire_losses(&inquiry, NULL, losses, NULL), MDLK_OK);
    for (size_t item = 0; item < ITEMS; item++) {
        CHECK(item, isfinite(losses[item].least) && losses[item].least <= losses[item].most &&
                        losses[item].most < value / 10);
        bounds[1][item] = 1;
    }
    made.selection.lower = bounds[0];
    made.selection.upper = bounds[1];
    for (size_t item = 0; item < ITEMS; item += 61) {
        static double other[ITEMS];
        mdlk_selected_plan reversed = {.x = other};
        bounds[0][item] = bounds[1][item] = 1 - x[item];
        CHECK(item, mdlk_select(&made.selection, 0, 0.005, &reversed, NULL) == MDLK_OK);
        CHECK(item, losses[item].least <= value - reversed.value &&
                        value - reversed.bound <= losses[item].most);
        bounds[0][item] = 0;
        bounds[1][item] = 1;
    }
}

TEST(every_point_of_a_curve_has_a_plan_and_none_is_worse_than_a_tighter_one) {
    make_schedule(2);
    static double x[POINTS + 1][ITEMS];
    double value;
    const mdlk_inquiry inquiry = inquire_after(0.005, x[POINTS], &value);
    mdlk_limits limits[POINTS];
    mdlk_selected_plan plans[POINTS];
    for (size_t point = 0; point < POINTS; point++) {
        limits[point] = (mdlk_limits){0, made.rules[3].at_most * (double)(point + 1) / 4};
        plans[point] = (mdlk_selected_plan){.x = x[point]};
    }
    const mdlk_curve curve = {POINTS, 1, (uint32_t[]){3}, limits};
    assert_int_equal(mdlk_inquire_curve(&inquiry, &curve, plans, NULL), MDLK_OK);
    for (size_t point = 1; point < POINTS; point++)
        CHECK(point, plans[point].value >= plans[point - 1].value);
    assert_true(plans[3].value >= value);
}

/* Every few allocations, as the search makes thousands. */
TEST(a_long_search_stops_cleanly_where_memory_runs_out) {
    make_schedule(0);
    static double x[ITEMS];
    mdlk_selected_plan plan = {.x = x};
    bool failed = true;
    for (size_t successes = 0; failed; successes += 1 + successes / 8) {
        heap_fail_after(successes);
        const mdlk_status status = mdlk_select(&made.selection, 0, 0.003, &plan, NULL);
        failed = heap_did_fail();
        CHECK(successes, status == (failed ? MDLK_OUT_OF_MEMORY : MDLK_OK));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            a_schedule_comes_within_a_hundredth_of_its_bound_at_a_twentieth_of_the_effort),
        cmocka_unit_test(the_committed_projects_are_a_plan_however_small_the_effort),
        cmocka_unit_test(every_unproved_loss_lies_between_a_bound_and_a_plan),
        cmocka_unit_test(every_point_of_a_curve_has_a_plan_and_none_is_worse_than_a_tighter_one),
        cmocka_unit_test(a_long_search_stops_cleanly_where_memory_runs_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

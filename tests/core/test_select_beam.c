/* The beam search, which small selections never reach by themselves. */
#include "check.h"
#include "heap.h"
#include "select/search/beam.h"
#include "selections.h"

enum {
    PROJECTS = 100,
    STARTS = 5,
    YEARS = 8,
    ITEMS = PROJECTS * STARTS
};

/* Sets `value` if it finds a plan. False if the program does not suit it. */
static bool run_beam(const model *problem, allowance *allowed, uint64_t seed, double *value) {
    const program *whole = problem->whole;
    incumbent best;
    relaxation *relaxed;
    incumbent_start(&best, problem, 1, allowed);
    const bool suits =
        relaxation_new(whole, whole->lower, whole->upper, allowed, &relaxed) == STILL_OPEN &&
        relaxation_narrow(relaxed, NO_CUTOFF, 0) == STILL_OPEN &&
        beam_search(relaxed, &best, &seed, 300000);
    *value = best.count ? best.plans->score.value : NAN;
    relaxation_free(relaxed);
    incumbent_release(&best);
    CHECK(seed, !allowed->blocks);
    return suits;
}

TEST(a_beam_that_holds_all_partial_plans_finds_the_best) {
    size_t tried = 0;
    size_t found = 0;
    for (uint64_t seed = 0; seed < 3000; seed++) {
        small_selection made;
        selection_make(&made, seed, 128);
        model problem;
        CHECK(seed, model_of_selection(&problem, &made.selection, NULL) == MDLK_OK);
        allowance allowed = standard_allowance(1, 0);
        double value;
        int64_t score;
        if (run_beam(&problem, &allowed, seed, &value) && enumerate_best(&made, NULL, 1, &score)) {
            const double best = value_of_score(&made, score) * (made.selection.maximise ? -1 : 1);
            tried++;
            found += fabs(value - best) <= 1e-12 * fabs(best);
        }
        model_free(&problem);
    }
    /* It tries only a few quantities of an item. */
    assert_true(tried > 500 && 100 * found > 97 * tried);
}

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

TEST(it_stops_cleanly_wherever_memory_runs_out) {
    make_schedule(0);
    model problem;
    assert_int_equal(model_of_selection(&problem, &made.selection, NULL), MDLK_OK);
    bool failed = true;
    double value;
    for (size_t successes = 0; failed; successes++) {
        allowance allowed = standard_allowance(1, 0);
        heap_fail_after(successes);
        (void)run_beam(&problem, &allowed, 0, &value);
        failed = heap_did_fail();
        CHECK(successes, allowed.out_of_memory == failed);
    }
    assert_true(value < 0);
    model_free(&problem);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_beam_that_holds_all_partial_plans_finds_the_best),
        cmocka_unit_test(
            a_schedule_comes_within_a_hundredth_of_its_bound_at_a_twentieth_of_the_effort),
        cmocka_unit_test(it_stops_cleanly_wherever_memory_runs_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

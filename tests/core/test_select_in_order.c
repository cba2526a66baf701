/* mdlk_select_in_order against trying every plan. */
#include "efforts.h"
#include "heap.h"
#include "selections.h"

#include <string.h>

typedef struct ranked_selection {
    small_selection made;
    size_t count;
    uint32_t order[MOST_ITEMS];
} ranked_selection;

/* Now and then the order leaves the last items out. */
static void invent_ranking(ranked_selection *asked, uint64_t seed) {
    selection_make(&asked->made, seed, 2000);
    dice die = {~seed};
    for (uint32_t item = 0; item < asked->made.selection.item_count; item++) {
        const size_t place = roll_below(&die, item + 1);
        asked->order[item] = item;
        asked->order[item] = asked->order[place];
        asked->order[place] = item;
    }
    asked->count =
        one_in(&die, 4) ? asked->made.selection.item_count / 2 : asked->made.selection.item_count;
}

static bool is_ahead(const ranked_selection *asked, const double *first, const double *second) {
    for (const uint32_t *item = asked->order; item < asked->order + asked->count; item++)
        if (first[*item] != second[*item])
            return first[*item] > second[*item];
    return false;
}

/* False if there is no plan. */
static bool find_extremes(const ranked_selection *asked, double *best, double *worst) {
    const small_selection *made = &asked->made;
    double x[MOST_ITEMS];
    bool has_plan = false;
    memcpy(x, made->lower, sizeof x);
    for (;;) {
        if (is_plan(made, x)) {
            if (!has_plan || is_ahead(asked, x, best))
                memcpy(best, x, sizeof x);
            if (!has_plan || is_ahead(asked, worst, x))
                memcpy(worst, x, sizeof x);
            has_plan = true;
        }
        size_t item = 0;
        for (; item < asked->made.selection.item_count && ++x[item] > made->upper[item]; item++)
            x[item] = made->lower[item];
        if (item == asked->made.selection.item_count)
            return has_plan;
    }
}

static size_t check_ranking(uint64_t seed, double effort) {
    ranked_selection asked;
    invent_ranking(&asked, seed);
    double best[MOST_ITEMS];
    double worst[MOST_ITEMS];
    double x[MOST_ITEMS];
    const bool has_plan = find_extremes(&asked, best, worst);
    const double *start = has_plan && seed % 2 ? worst : NULL;
    mdlk_selected_plan plan = {.x = x};
    const mdlk_status status = mdlk_select_in_order(&asked.made.selection, asked.count, asked.order,
                                                    start, effort, &plan, NULL);
    CHECK(seed, status == MDLK_OK || (status == MDLK_IMPOSSIBLE && !has_plan));
    if (status != MDLK_OK)
        return 0;
    CHECK(seed, isnan(plan.value) ? !start && plan.proof == MDLK_GAVE_UP : is_plan(&asked.made, x));
    CHECK(seed, plan.proof == MDLK_GAVE_UP || !is_ahead(&asked, best, x));
    return plan.proof == MDLK_GAVE_UP;
}

TEST(a_proved_plan_is_first_in_the_order) {
    check_at_any_effort(check_ranking, 3000, 5e-6);
}

TEST(bad_arguments_are_refused) {
    const uint32_t both[] = {0, 1};
    const mdlk_rule only_one = {2, both, NULL, -INFINITY, 1};
    const mdlk_selection selection = {2, NULL, 0, NULL, NULL, 1, &only_one};
    double x[2];
    mdlk_selected_plan plan = {.x = x};
    assert_int_equal(mdlk_select_in_order(&selection, 2, NULL, NULL, 1, &plan, NULL),
                     MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_select_in_order(&selection, 1, (uint32_t[]){2}, NULL, 1, &plan, NULL),
                     MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_select_in_order(&selection, 2, both, (double[]){1, 1}, 1, &plan, NULL),
                     MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_select_in_order(&selection, 2, both, NULL, 0, &plan, NULL),
                     MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_select_in_order(&selection, 2, both, NULL, 1, NULL, NULL),
                     MDLK_BAD_ARGUMENT);
    assert_int_equal(mdlk_select_in_order(&selection, 2, both, (double[]){0, 1}, 1, &plan, NULL),
                     MDLK_OK);
    assert_true(x[0] == 1 && x[1] == 0 && plan.proof == MDLK_OPTIMAL);
}

TEST(a_failed_allocation_is_reported_and_leaks_nothing) {
    for (uint64_t seed = 0; seed < 40; seed++) {
        ranked_selection asked;
        invent_ranking(&asked, seed);
        const size_t bytes = heap_bytes();
        bool failed = true;
        for (size_t successes = 0; failed; successes++) {
            mdlk_selected_plan plan = {.x = (double[MOST_ITEMS]){0}};
            heap_fail_after(successes);
            const mdlk_status status = mdlk_select_in_order(&asked.made.selection, asked.count,
                                                            asked.order, NULL, 1, &plan, NULL);
            failed = heap_did_fail();
            CHECK(seed, failed == (status == MDLK_OUT_OF_MEMORY) && heap_bytes() == bytes);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_proved_plan_is_first_in_the_order),
        cmocka_unit_test(bad_arguments_are_refused),
        cmocka_unit_test(a_failed_allocation_is_reported_and_leaks_nothing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

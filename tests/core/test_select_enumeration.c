/* Every answer about a selection, against the enumeration of its plans. */
#include "efforts.h"
#include "selections.h"

#include <string.h>

enum {
    RANKS = 12
};

static bool is_value(const small_selection *made, double value, int64_t score) {
    const double expected = value_of_score(made, score);
    const double denominator = made->goal.denominator;
    return denominator == floor(denominator) ? value == expected : is_near(value, expected);
}

/* A sound plan with its own value and totals, and a bound that the score does not beat. */
static void check_plan(uint64_t seed, const small_selection *made, const mdlk_selected_plan *plan,
                       int64_t best_score) {
    const double best = value_of_score(made, best_score);
    const bool is_bound = made->selection.maximise ? plan->bound >= best : plan->bound <= best;
    CHECK(seed, is_bound || is_value(made, plan->bound, best_score));
    if (isnan(plan->value)) {
        CHECK(seed, plan->proof == MDLK_GAVE_UP);
        return;
    }
    CHECK(seed, is_plan(made, plan->x));
    CHECK(seed, is_value(made, plan->value, score_of_plan(made, plan->x)));
    if (plan->proof == MDLK_OPTIMAL)
        CHECK(seed, score_of_plan(made, plan->x) == best_score && plan->bound == plan->value &&
                        plan->gap == 0);
    for (size_t index = 0; plan->total && index < made->selection.rule_count; index++) {
        const exact_rule *rule = &made->exact[index];
        int64_t total = 0;
        for (size_t item = 0; item < made->selection.item_count; item++)
            total += rule->numerator[item] * (int64_t)plan->x[item];
        CHECK(seed, is_near(plan->total[index], (double)total / rule->denominator));
    }
}

static bool check_select(uint64_t seed, size_t most_plans, double effort) {
    small_selection made;
    selection_make(&made, seed, most_plans);
    double x[MOST_ITEMS];
    double totals[MOST_RULES];
    mdlk_selected_plan plan = {.x = x, .total = totals};
    int64_t best = 0;
    const bool has_plan = enumerate_best(&made, NULL, 1, &best);
    const mdlk_status status = mdlk_select(&made.selection, 0, effort, &plan, NULL);
    CHECK(seed, status == MDLK_OK || (status == MDLK_IMPOSSIBLE && !has_plan));
    if (has_plan)
        check_plan(seed, &made, &plan, best);
    else if (status == MDLK_OK)
        CHECK(seed, plan.proof == MDLK_GAVE_UP && isnan(plan.value));
    return status == MDLK_IMPOSSIBLE || plan.proof == MDLK_OPTIMAL;
}

TEST(the_best_plan_is_proved) {
    for (uint64_t seed = 0; seed < UINT64_C(30000) * TIMES; seed++)
        CHECK(seed, check_select(seed, seed % 50 ? 512 : 32768, 1));
}

TEST(an_unfinished_search_claims_no_more_than_it_knows) {
    size_t unfinished = 0;
    for (uint64_t seed = 0; seed < UINT64_C(6000) * TIMES; seed++)
        unfinished += !check_select(seed, 2048, 1e-6 * (double)(1 + seed % 20));
    assert_true(unfinished > 500);
}

static size_t check_best(uint64_t seed, double effort) {
    small_selection made;
    selection_make(&made, seed, 1024);
    const size_t count = 1 + seed % RANKS;
    double x[RANKS + 1][MOST_ITEMS] = {{0}};
    mdlk_selected_plan plans[RANKS + 1];
    for (size_t rank = 0; rank <= RANKS; rank++)
        plans[rank] = (mdlk_selected_plan){.x = x[rank]};
    int64_t scores[RANKS] = {0};
    const size_t found = enumerate_best(&made, NULL, count, scores);
    const mdlk_status status = mdlk_select_best(&made.selection, 0, effort, count, plans, NULL);
    CHECK(seed, status == mdlk_select(&made.selection, 0, effort, &plans[RANKS], NULL));
    size_t unproved = 0;
    for (size_t rank = 0; status == MDLK_OK && rank < count; rank++) {
        if (plans[rank].proof != MDLK_OPTIMAL) {
            unproved++;
            CHECK(seed, isnan(plans[rank].value) || is_plan(&made, x[rank]));
        } else if (rank < found) {
            check_plan(seed, &made, &plans[rank], scores[rank]);
        } else {
            CHECK(seed, isnan(plans[rank].value));
        }
        for (size_t other = 0; other <= RANKS && !isnan(plans[rank].value); other++) {
            size_t same = 0;
            while (same < MOST_ITEMS && x[rank][same] == x[other][same])
                same++;
            if (other < rank || (rank == 0 && other == RANKS))
                CHECK(seed, (same == MOST_ITEMS) == (other == RANKS));
        }
    }
    return unproved;
}

TEST(the_best_plans_differ_and_come_in_order) {
    check_at_any_effort(check_best, 4000, 1e-4);
}

/* One that need not be the best: the best for the opposite goal, or for none. */
static bool find_some_plan(uint64_t seed, const small_selection *made, double *x) {
    mdlk_selection other = made->selection;
    other.maximise ^= seed % 3 == 0;
    other.value = seed % 3 == 1 ? NULL : other.value;
    return mdlk_select(&other, 0, 1, &(mdlk_selected_plan){.x = x}, NULL) == MDLK_OK;
}

static size_t check_best_from(uint64_t seed, double effort) {
    small_selection made;
    selection_make(&made, seed, 512);
    const size_t count = 1 + seed % (RANKS - 1);
    double given[MOST_ITEMS] = {0};
    double x[RANKS][MOST_ITEMS] = {{0}};
    mdlk_selected_plan plans[RANKS];
    for (size_t rank = 0; rank < RANKS; rank++)
        plans[rank] = (mdlk_selected_plan){.x = x[rank]};
    const bool has_plan = find_some_plan(seed, &made, given);
    CHECK(seed, mdlk_select_best_from(&made.selection, given, 0, effort, count, plans, NULL) ==
                    (has_plan ? MDLK_OK : MDLK_BAD_ARGUMENT));
    if (!has_plan)
        return 0;
    int64_t scores[RANKS] = {0};
    const size_t found = enumerate_best(&made, NULL, RANKS, scores);
    const int64_t own = score_of_plan(&made, given);
    assert_memory_equal(x[0], given, sizeof given);
    check_plan(seed, &made, plans, scores[0]);
    size_t unproved = own == scores[0] && plans->proof != MDLK_OPTIMAL;
    for (size_t rank = 1; rank < count; rank++) {
        unproved += plans[rank].proof != MDLK_OPTIMAL;
        if (rank < found)
            check_plan(seed, &made, &plans[rank], scores[rank - (scores[rank - 1] < own)]);
        else
            CHECK(seed, isnan(plans[rank].value));
    }
    return unproved;
}

TEST(the_best_plans_follow_any_given_one) {
    check_at_any_effort(check_best_from, 3000, 2e-5);
}

static void check_loss(uint64_t seed, small_selection *made, const double *x, size_t item,
                       mdlk_reversal found) {
    const double bounds[2] = {made->lower[item], made->upper[item]};
    made->lower[item] = x[item] == 0;
    made->upper[item] = x[item] == 0 ? fmax(bounds[1], 1) : 0;
    int64_t reversed = 0;
    const double loss = found.loss * (made->selection.maximise ? -1 : 1);
    CHECK(seed, found.x == x[item]);
    CHECK(seed, enumerate_best(made, NULL, 1, &reversed)
                    ? is_value(made, loss, reversed - score_of_plan(made, x))
                    : found.loss == INFINITY);
    made->lower[item] = bounds[0];
    made->upper[item] = bounds[1];
}

static size_t check_reversals(uint64_t seed, double effort) {
    small_selection made;
    selection_make(&made, seed, 512);
    double x[MOST_ITEMS];
    mdlk_selected_plan plan = {.x = x};
    mdlk_reversal items[MOST_ITEMS];
    const mdlk_status status =
        mdlk_select_reversals(&made.selection, 0, effort, &plan, items, NULL);
    int64_t best = 0;
    if (!enumerate_best(&made, NULL, 1, &best))
        return status != MDLK_IMPOSSIBLE;
    CHECK(seed, status == MDLK_OK);
    check_plan(seed, &made, &plan, best);
    size_t unproved = 0;
    for (size_t item = 0; item < made.selection.item_count; item++) {
        unproved += items[item].proof != MDLK_OPTIMAL;
        if (items[item].proof == MDLK_OPTIMAL)
            check_loss(seed, &made, x, item, items[item]);
    }
    return unproved;
}

TEST(each_reversal_loses_what_a_new_plan_would) {
    check_at_any_effort(check_reversals, 3000, 1.5e-4);
}

static size_t check_ranges(uint64_t seed, double effort) {
    small_selection made;
    selection_make(&made, seed, 512);
    double x[MOST_ITEMS];
    mdlk_selected_plan plan = {.x = x};
    if (mdlk_select(&made.selection, 0, 1, &plan, NULL) != MDLK_OK)
        return 0;
    const mdlk_inquiry inquiry = {
        .selection = &made.selection, .effort = effort, .x = x, .proof = plan.proof};
    mdlk_loss items[MOST_ITEMS];
    CHECK(seed, mdlk_inquire_losses(&inquiry, NULL, items, NULL) == MDLK_OK);
    size_t unproved = 0;
    for (size_t item = 0; item < made.selection.item_count; item++) {
        const double bounds[2] = {made.lower[item], made.upper[item]};
        made.lower[item] = x[item] == 0;
        made.upper[item] = x[item] == 0 ? fmax(bounds[1], 1) : 0;
        int64_t reversed = 0;
        const double loss = enumerate_best(&made, NULL, 1, &reversed)
                                ? value_of_score(&made, reversed - score_of_plan(&made, x)) *
                                      (made.selection.maximise ? -1 : 1)
                                : INFINITY;
        made.lower[item] = bounds[0];
        made.upper[item] = bounds[1];
        const double rounding = 1e-9 * fabs(plan.value) + (isinf(loss) ? 0 : 1e-9 * fabs(loss));
        CHECK(seed, items[item].least <= loss + rounding && !(items[item].most < loss - rounding));
        CHECK(seed, items[item].proof != MDLK_OPTIMAL || items[item].least == items[item].most);
        unproved += items[item].proof != MDLK_OPTIMAL;
    }
    return unproved;
}

TEST(each_loss_lies_in_its_range) {
    check_at_any_effort(check_ranges, 2000, 1e-4);
}

TEST(the_reversals_of_a_given_plan_are_those_asked_for) {
    for (uint64_t seed = 0; seed < UINT64_C(2000) * TIMES; seed++) {
        small_selection made;
        selection_make(&made, seed, 512);
        double x[MOST_ITEMS];
        int64_t best = 0;
        if (!find_some_plan(seed, &made, x) || !enumerate_best(&made, NULL, 1, &best))
            continue;
        unsigned char asked[MOST_ITEMS];
        for (size_t item = 0; item < MOST_ITEMS; item++)
            asked[item] = (seed + item) % 4 != 0;
        mdlk_reversal items[MOST_ITEMS];
        CHECK(seed,
              mdlk_select_reversals_of(&made.selection, x, asked, 0, 1, items, NULL) == MDLK_OK);
        for (size_t item = 0; item < made.selection.item_count; item++) {
            const bool is_answered = asked[item] && score_of_plan(&made, x) == best;
            const bool is_proved = is_answered || isinf(items[item].loss);
            CHECK(seed, items[item].proof == (is_proved ? MDLK_OPTIMAL : MDLK_GAVE_UP));
            items[item].proof = MDLK_OPTIMAL;
            if (asked[item])
                check_loss(seed, &made, x, item, items[item]);
        }
    }
}

static void check_families_are_needed(uint64_t seed, const small_selection *made,
                                      const uint32_t *family, const unsigned char *clashes) {
    for (size_t rule = 0; rule < made->selection.rule_count; rule++) {
        unsigned char others[MOST_RULES] = {0};
        for (size_t other = 0; other < made->selection.rule_count; other++)
            for (size_t kin = 0; kin < made->selection.rule_count; kin++)
                others[other] |=
                    clashes[kin] && family[kin] == family[other] && family[kin] != family[rule];
        CHECK(seed, !clashes[rule] || enumerate_best(made, others, 1, &(int64_t){0}));
    }
}

TEST(a_conflict_has_no_plan_and_no_needless_rule) {
    static const uint32_t family[MOST_RULES] = {0, 1, 1, 2, 3, 3, 3, 4, 5, 5, 6, 7, 8, 8, 8, 8};
    size_t several = 0;
    for (uint64_t seed = 0; seed < UINT64_C(6000) * TIMES; seed++) {
        small_selection made;
        selection_make(&made, seed, 256);
        unsigned char clashes[MOST_RULES] = {0};
        const mdlk_status status =
            mdlk_select_conflict(&made.selection, seed % 2 ? family : NULL, 1, clashes, NULL);
        const bool has_plan = enumerate_best(&made, NULL, 1, &(int64_t){0});
        CHECK(seed, status == (has_plan ? MDLK_BAD_ARGUMENT : MDLK_OK));
        if (has_plan)
            continue;
        CHECK(seed, !enumerate_best(&made, clashes, 1, &(int64_t){0}));
        size_t count = 0;
        for (size_t rule = 0; rule < made.selection.rule_count; rule++) {
            if (!clashes[rule])
                continue;
            clashes[rule] = 0;
            CHECK(seed, enumerate_best(&made, clashes, 1, &(int64_t){0}));
            clashes[rule] = 1;
            count++;
        }
        if (seed % 2)
            check_families_are_needed(seed, &made, family, clashes);
        several += count > 1;
    }
    assert_true(several > 100);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_best_plan_is_proved),
        cmocka_unit_test(an_unfinished_search_claims_no_more_than_it_knows),
        cmocka_unit_test(the_best_plans_differ_and_come_in_order),
        cmocka_unit_test(the_best_plans_follow_any_given_one),
        cmocka_unit_test(the_reversals_of_a_given_plan_are_those_asked_for),
        cmocka_unit_test(each_reversal_loses_what_a_new_plan_would),
        cmocka_unit_test(each_loss_lies_in_its_range),
        cmocka_unit_test(a_conflict_has_no_plan_and_no_needless_rule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

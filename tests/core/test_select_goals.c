/* Further goals and the curve, against enumeration. */
#include "efforts.h"
#include "selections.h"

#include <string.h>

enum {
    GOALS = 4, /* with the selection's own */
    POINTS = 7,
    MOST_PLANS = 512
};

/* Each goal's numerators, turned so that less is better. */
typedef struct scores {
    int64_t of[GOALS];
} scores;

typedef struct question {
    small_selection made;
    size_t further;
    exact_rule exact[GOALS];
    mdlk_goal goals[GOALS];
} question;

/* Small numerators make ties, also where no fraction fits and equal sums round differently. */
static void roll_goal(question *asked, size_t index, dice *die) {
    static const double denominators[] = {1, 100, 0x1.6a09e667f3bcdp0, 1.08 * 1.08 * 1.0801};
    exact_rule *goal = &asked->exact[index];
    const int64_t least = one_in(die, 4) ? -3 : 0;
    const int64_t most = one_in(die, 4) ? 99999 : 3;
    goal->denominator = denominators[roll_below(die, COUNT_OF(denominators))];
    for (size_t item = 0; item < MOST_ITEMS; item++) {
        goal->numerator[item] = (int64_t)roll(die, least, most);
        goal->amount[item] = (double)goal->numerator[item] / goal->denominator;
    }
    asked->goals[index] = (mdlk_goal){goal->amount, one_in(die, 2), one_in(die, 2)};
}

/* As a planner breaks ties: by a column that a rule limits. */
static void copy_first_rule(question *asked, size_t index) {
    exact_rule *goal = &asked->exact[index];
    *goal = asked->made.exact[0];
    for (size_t item = 0; item < MOST_ITEMS; item++)
        goal->amount[item] = (double)goal->numerator[item] / goal->denominator;
    asked->goals[index].maximise = goal->at_most == NO_LIMIT;
}

static void question_make(question *asked, uint64_t seed) {
    dice die = {~seed};
    selection_make(&asked->made, seed, MOST_PLANS);
    asked->further = roll_below(&die, GOALS);
    for (size_t index = 0; index < GOALS; index++)
        roll_goal(asked, index, &die);
    if (asked->made.selection.rule_count && one_in(&die, 2))
        copy_first_rule(asked, 1);
    if (one_in(&die, 4))
        asked->exact[0] = asked->made.goal;
    asked->made.goal = asked->exact[0];
    asked->made.selection.maximise = asked->goals[0].maximise;
}

static scores scores_of(const question *asked, const double *x) {
    scores found = {{0}};
    for (size_t goal = 0; goal <= asked->further; goal++)
        for (size_t item = 0; item < asked->made.selection.item_count; item++)
            found.of[goal] += asked->exact[goal].numerator[item] * (int64_t)x[item] *
                              (asked->goals[goal].maximise ? -1 : 1);
    return found;
}

/* The best score in one goal of the plans that are as good as `held` in those above; or NO_LIMIT.
 */
static int64_t enumerate_goal(const question *asked, size_t goal, const scores *held) {
    const small_selection *made = &asked->made;
    double x[MOST_ITEMS];
    memcpy(x, made->lower, sizeof x);
    int64_t best = NO_LIMIT;
    for (;;) {
        if (is_plan(made, x)) {
            const scores found = scores_of(asked, x);
            size_t above = 0;
            while (above < goal && found.of[above] <= held->of[above])
                above++;
            best = above == goal && found.of[goal] < best ? found.of[goal] : best;
        }
        size_t item = 0;
        for (; item < made->selection.item_count && x[item] == made->upper[item]; item++)
            x[item] = made->lower[item];
        if (item == made->selection.item_count)
            return best;
        x[item]++;
    }
}

static bool is_about(double first, double second) {
    return is_near(first, second) || fabs(first - second) < 1e-9;
}

/* Returns whether it is proved. */
static bool check_goal(uint64_t seed, const question *asked, size_t goal, const double *x,
                       mdlk_goal_result result) {
    const scores own = scores_of(asked, x);
    const int64_t best = enumerate_goal(asked, goal, &own);
    const double unit = (asked->goals[goal].maximise ? -1 : 1) / asked->exact[goal].denominator;
    CHECK(seed, is_about(result.value, (double)own.of[goal] * unit));
    CHECK(seed, result.bound / unit <= (double)best || is_about(result.bound, (double)best * unit));
    if (result.proof == MDLK_OPTIMAL)
        CHECK(seed, own.of[goal] == best && result.bound == result.value && result.gap == 0);
    else
        CHECK(seed, result.gap > 0);
    return result.proof == MDLK_OPTIMAL;
}

static bool check_first_goal(uint64_t seed, const question *asked, const mdlk_selected_plan *plan) {
    if (isnan(plan->value)) {
        CHECK(seed, plan->proof == MDLK_GAVE_UP || enumerate_goal(asked, 0, NULL) == NO_LIMIT);
        return plan->proof == MDLK_OPTIMAL;
    }
    CHECK(seed, is_plan(&asked->made, plan->x));
    return check_goal(seed, asked, 0, plan->x,
                      (mdlk_goal_result){plan->proof, plan->value, plan->bound, plan->gap});
}

static size_t check_goals(uint64_t seed, double effort) {
    question asked;
    question_make(&asked, seed);
    double x[2][MOST_ITEMS];
    mdlk_selected_plan plan = {.x = x[0]};
    mdlk_selected_plan alone = {.x = x[1]};
    mdlk_goal_result results[GOALS];
    const mdlk_status status = mdlk_select_goals(&asked.made.selection, asked.further,
                                                 asked.goals + 1, 0, effort, &plan, results, NULL);
    const mdlk_status status_alone = mdlk_select(&asked.made.selection, 0, effort, &alone, NULL);
    if (status != MDLK_OK) {
        CHECK(seed, status == MDLK_IMPOSSIBLE && enumerate_goal(&asked, 0, NULL) == NO_LIMIT);
        return 0;
    }
    size_t unproved = !check_first_goal(seed, &asked, &plan);
    CHECK(seed, status_alone == MDLK_OK && plan.proof <= alone.proof);
    if (!isnan(alone.value))
        CHECK(seed,
              !isnan(plan.value) && scores_of(&asked, x[0]).of[0] <= scores_of(&asked, x[1]).of[0]);
    if (isnan(plan.value))
        return unproved;
    for (size_t goal = 1; goal <= asked.further; goal++)
        unproved += !check_goal(seed, &asked, goal, plan.x, results[goal - 1]);
    return unproved;
}

TEST(each_goal_decides_among_the_best_by_those_above) {
    check_at_any_effort(check_goals, 2500, 4e-5);
    for (uint64_t seed = 0; seed < UINT64_C(2500) * TIMES; seed++) /* the first try is cut short */
        (void)check_goals(seed, 2e-5 * (double)(10 + seed % 60));
}

static int64_t roll_limit(int64_t limit, dice *die) {
    if (limit == NO_LIMIT || limit == -NO_LIMIT)
        return limit;
    return one_in(die, 4) ? limit - 1 : limit / 10 * (int64_t)roll(die, 5, 10) + limit % 10;
}

static void set_limits(question *asked, const mdlk_curve *curve, int64_t (*limits)[2]) {
    for (size_t varied = 0; varied < curve->rule_count; varied++) {
        asked->made.exact[curve->rule[varied]].at_least = limits[varied][0];
        asked->made.exact[curve->rule[varied]].at_most = limits[varied][1];
    }
}

static size_t check_point(uint64_t seed, const question *asked, const mdlk_selected_plan *plans,
                          size_t point, bool has_effort) {
    const bool is_proved = check_first_goal(seed, asked, &plans[point]);
    const bool has_plan = !isnan(plans[point].value);
    const scores own = has_plan ? scores_of(asked, plans[point].x) : (scores){{NO_LIMIT}};
    for (size_t other = 0; other < POINTS; other++)
        if (!isnan(plans[other].value) && is_plan(&asked->made, plans[other].x))
            CHECK(seed, own.of[0] <= scores_of(asked, plans[other].x).of[0]);
    for (size_t goal = 1; has_effort && has_plan && goal <= asked->further; goal++)
        CHECK(seed, own.of[goal] == enumerate_goal(asked, goal, &own));
    return !is_proved;
}

static size_t check_curve(uint64_t seed, double effort) {
    question asked;
    question_make(&asked, seed);
    dice die = {seed + 1};
    const size_t rules = asked.made.selection.rule_count;
    const uint32_t rule[2] = {0, (uint32_t)rules - 1};
    mdlk_limits limits[2 * POINTS];
    const mdlk_curve curve = {POINTS, rules < 2 ? rules : one_in(&die, 3) ? 2 : 1, rule, limits};
    int64_t exact[POINTS][2][2];
    double x[POINTS][MOST_ITEMS];
    mdlk_selected_plan plans[POINTS];
    for (size_t point = 0; point < POINTS; point++) {
        plans[point] = (mdlk_selected_plan){.x = x[point]};
        for (size_t varied = 0; varied < curve.rule_count; varied++) {
            const exact_rule *own = &asked.made.exact[rule[varied]];
            const int64_t least = exact[point][varied][0] = roll_limit(own->at_least, &die);
            const int64_t most = exact[point][varied][1] = roll_limit(own->at_most, &die);
            limits[point * curve.rule_count + varied] =
                (mdlk_limits){limit_of(own, least), limit_of(own, most)};
        }
    }
    CHECK(seed, mdlk_select_curve(&asked.made.selection, &curve, asked.further, asked.goals + 1, 0,
                                  effort, plans, NULL) == MDLK_OK);
    size_t unproved = 0;
    for (size_t point = 0; point < POINTS; point++) {
        set_limits(&asked, &curve, exact[point]);
        unproved += check_point(seed, &asked, plans, point, effort == 1);
    }
    return unproved;
}

TEST(each_point_of_a_curve_has_its_best_plan) {
    check_at_any_effort(check_curve, 1500, 5e-5);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_goal_decides_among_the_best_by_those_above),
        cmocka_unit_test(each_point_of_a_curve_has_its_best_plan),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

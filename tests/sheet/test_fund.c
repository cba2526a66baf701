#include "check.h"
#include "random.h"
#include "sheets.h"
#include "text/message.h"

#include <string.h>

#define FOUR "60|50|50|30", "90|70|68|20"
#define SIDES "N|S|S|N"
#define HARD "6|6|11", "6|5|9", NULL, "11", NULL, NULL, NULL

TEST(plans_and_their_causes) {
    static const struct {
        const char *arguments[MOST_ARGUMENTS];
        const char *plan;
        const char *check; /* a part of what MDLK.FUND.CHECK says */
    } examples[] = {
        /* clang-format off */
        {{FOUR, NULL, "100"}, "0|1|1|0", "funds 2, delivers 138, and spends 100 of 100. It is proved"},
        {{FOUR, NULL, "29"}, "0|0|0|0", "funds 0"},
        {{FOUR, NULL, "0"}, "0|0|0|0", "The budget: 0 allows nothing"},
        {{FOUR, SIDES, "100", "S,60|N,"}, "1|0|0|1", "2 divisions"},
        {{FOUR, SIDES, "200", "55"}, "0|1|0|1", "OK"},
        {{FOUR, SIDES, "200", "0"}, "0|0|0|0", "The caps: 0 allows nothing"},
        {{FOUR, SIDES, "200", "N,0|S,"}, "0|1|1|0", "OK"},
        {{FOUR, SIDES, "200", "Cap||50"}, "1|1|0|1", "OK"},
        {{FOUR, SIDES, "200", "|"}, "1|1|1|1", "OK"},
        {{FOUR, "1|2|2|1", "200", "|50"}, "1|1|0|1", "OK"},
        {{FOUR, SIDES, "100", "Side,Cap|S,60|N,90|East,5|Total,100"}, "1|0|0|1", "among the limits"},
        {{FOUR, SIDES, "100", "N,0.4|S,0.6"}, "0|1|0|1", "count as shares of the budget"},
        {{FOUR, SIDES, "100", "N,'30%|S,'100%"}, "0|1|1|0", "count as shares of the budget"},
        {{FOUR, SIDES, "200", "N,0.3|S,50"}, "1|1|0|0", "count as shares of the budget"},
        {{FOUR, SIDES, "200", "N,1|S,50"}, "0|1|0|0", "OK"},
        {{"57|1", "9|1", NULL, "100", "0.57"}, "1|0", "count as shares of the budget"},
        {{"0.3|5|7", "1|9|9", NULL, "100", "0.4"}, "1|0|0", "The limits look like percentages"},
        {{"0.3|5|7", "1|9|9", NULL, "100", "0.4", NULL, "N|Y|y"}, "0|1|1", "count as shares"},
        {{"£1;200|£900", "9|1", NULL, "£1;500"}, "1|0", "spends 1200 of 1500"},
        {{"1;200|'12.5", "9|1", NULL, "1200"}, "1|0", "spends 1200 of"},
        {{"'1.200|12;5", "9|1", NULL, "1200"}, "1|0", "spends 1200 of"},
        {{"1;200|12;5", "9|1", NULL, "2"}, "1|0", "spends 1.2 of"},
        {{"1;200|12;5|'7.5", "9|1|1", NULL, "2"}, "Err:502", "two readings"},
        {{"1;200|5", "9|'1.5", NULL, "2"}, "Err:502", "two readings"},
        {{FOUR, "N|S|N; S|N", "100"}, "0|1|1|0", "list several divisions"},
        {{FOUR, SIDES, "100", "S,-|N,90"}, "Err:502", "The caps, row 1, column 2: \"-\""},
        {{FOUR, "N|S|S|Nord", "100", "S,60|N,90"}, "Err:502", "\"Nord\" is not among"},
        {{FOUR, NULL, "100", "S,60|N,90"}, "Err:502", "but the limits name divisions"},
        {{FOUR, "100"}, "Err:502", "The budget: The argument is missing"},
        {{FOUR, NULL, "100|200"}, "Err:502", "The budget: Give one number"},
        {{"5|5|0|5", "0|-3|1|2", NULL, "100"}, "0|0|1|1", "OK"},
        {{"-40|70|30", "-5|50|20", NULL, "30"}, "1|1|0", "OK"},
        {{"600|400.01|4.95", "90|70|1", NULL, "1000"}, "1|0|1", "OK"},
        {{"10.2|1", "9|1", NULL, "10.199999999999818"}, "1|0", "OK"},
        {{"10.2|1", "9|1", NULL, "99", "10.199999999999818"}, "1|0", "OK"},
        {{"10.2|1", "9|1", NULL, "10.199999999"}, "0|1", "OK"},
        {{FOUR, NULL, "100", NULL, "1|||"}, "1|0|0|1", "OK"},
        {{FOUR, NULL, "100", NULL, "1|1||"}, "#N/A", "is 100, but what is committed (lower) costs at least 110: 10 over"},
        {{FOUR, SIDES, "100", "55", "1|||"}, "#N/A", "The cap of division \"N\" is 55"},
        {{FOUR, NULL, "-1"}, "#N/A", "every plan costs at least 0"},
        {{FOUR, NULL, "100", NULL, "|0.2||", "|0.8||"}, "#N/A", "allow neither 0 nor 1"},
        {{HARD, "-1"}, "Err:502", "The gap: -1 is negative"},
        {{HARD, NULL, "0"}, "Err:502", "The effort: 0 is out of range"},
        {{HARD, NULL, "1e-12"}, "Err:523", "Raise effort"},
        {{HARD, "9", "1e-12"}, "1|0|0", "not proved best"},
        /* clang-format on */
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        const char *plan = call_with_texts("MDLK.FUND", examples[i].arguments);
        const char *check = call_with_texts("MDLK.FUND.CHECK", examples[i].arguments);
        const bool failed = plan[0] == 'E' || plan[0] == '#';
        check_at(strcmp(plan, examples[i].plan) == 0, failed ? check : plan, i, __LINE__);
        check_at((strncmp(check, "OK", 2) != 0) == failed, check, i, __LINE__);
        check_at(strstr(check, examples[i].check), check, i, __LINE__);
    }
    assert_string_equal(CALL("MDLK.FUND.INFO", FOUR, NULL, "100"), "optimal|138|138|0");
    assert_non_null(strstr(CALL("MDLK.FUND.INFO", HARD, NULL, "1e-12"), "gave up|"));
    sheets_forget();
}

/* Both have the same numbers, so only the kind of search tells them apart. */
TEST(a_budget_is_never_recalled_for_a_target) {
    const grid arguments[MOST_ARGUMENTS] = {parse_grid("6|6|11"), parse_grid("6|5|9"),
                                            parse_grid("A"), parse_grid("9"), parse_grid("9")};
    memo *recent = new_unshared_memo();
    for (size_t call = 0; call < 4; call++) {
        answer result;
        CHECK(call, call_handler(call % 2 ? "MDLK.FUND.INFO" : "MDLK.BINARY.INFO", arguments,
                                 recent, &result) == OUTCOME_ANSWERED);
        CHECK(call, result.cells[1].number == (call % 2 ? 6 : 11));
        answer_release(&result);
    }
    memo_free(recent);
    sheets_forget();
}

enum {
    ITEMS = 7,
    DIVISIONS = 2
};

typedef struct in_cents {
    double cost[ITEMS];
    double weight[ITEMS];
    double limit[1 + DIVISIONS]; /* the budget, then the caps */
} in_cents;

/* The weight of the items in `chosen`, or -INFINITY if they cost too much. */
static double weight_of(const in_cents *problem, unsigned chosen) {
    double spent[1 + DIVISIONS] = {0};
    double weight = 0;
    for (size_t item = 0; item < ITEMS; item++)
        if (chosen >> item & 1) {
            spent[0] += problem->cost[item];
            spent[1 + item % DIVISIONS] += problem->cost[item];
            weight += problem->weight[item];
        }
    for (size_t i = 0; i <= DIVISIONS; i++)
        if (spent[i] > problem->limit[i])
            return -INFINITY;
    return weight;
}

/* Limits fit some items exactly or miss them by a cent, and are what is left of a larger sum. */
static in_cents roll_sheet(dice *die, grid *arguments) {
    in_cents problem = {0};
    for (argument which = ARGUMENT_COSTS; which <= ARGUMENT_DIVISION; which++)
        arguments[which] = blank_grid(ITEMS, 1);
    for (size_t item = 0; item < ITEMS; item++) {
        problem.cost[item] = roll(die, -9, 60) * 1001;
        problem.weight[item] = roll(die, -2, 9);
        arguments[ARGUMENT_COSTS].cells[item] = number_cell(problem.cost[item] / 100);
        arguments[ARGUMENT_WEIGHTS].cells[item] = number_cell(problem.weight[item]);
        arguments[ARGUMENT_DIVISION].cells[item] = count_cell(1 + item % DIVISIONS);
        if (one_in(die, 2)) {
            problem.limit[0] += problem.cost[item];
            problem.limit[1 + item % DIVISIONS] += problem.cost[item];
        }
    }
    const grid limits = blank_grid(1 + DIVISIONS, 1);
    for (size_t i = 0; i <= DIVISIONS; i++) {
        problem.limit[i] -= one_in(die, 4);
        limits.cells[i] = number_cell((problem.limit[i] + 499000) / 100 - 4990);
    }
    arguments[ARGUMENT_TARGET] = (grid){1, 1, limits.cells};
    arguments[ARGUMENT_LIMITS] = (grid){DIVISIONS, 1, limits.cells + 1};
    return problem;
}

TEST(computed_budgets_and_caps_buy_what_enumeration_finds_in_cents) {
    size_t plans = 0;
    memo *recent = new_unshared_memo();
    for (uint64_t seed = 0; seed < 2000; seed++) {
        dice die = {seed};
        grid arguments[MOST_ARGUMENTS] = {{0}};
        const in_cents problem = roll_sheet(&die, arguments);
        double best = -INFINITY;
        for (unsigned chosen = 0; chosen < 1U << ITEMS; chosen++)
            best = fmax(best, weight_of(&problem, chosen));
        answer result;
        const outcome verdict = call_handler("MDLK.FUND", arguments, recent, &result);
        CHECK(seed, verdict == (isfinite(best) ? OUTCOME_ANSWERED : OUTCOME_UNREACHABLE));
        unsigned chosen = 0;
        for (size_t item = 0; verdict == OUTCOME_ANSWERED && item < ITEMS; item++)
            chosen |= (unsigned)(result.cells[item].number == 1) << item;
        CHECK(seed, weight_of(&problem, chosen) == best);
        plans += verdict == OUTCOME_ANSWERED;
        answer_release(&result);
        sheets_forget();
    }
    memo_free(recent);
    assert_in_range(plans, 1500, 1999);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plans_and_their_causes),
        cmocka_unit_test(a_budget_is_never_recalled_for_a_target),
        cmocka_unit_test(computed_budgets_and_caps_buy_what_enumeration_finds_in_cents),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

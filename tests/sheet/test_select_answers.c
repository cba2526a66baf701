/* What MDLK.SELECT's companions show, and how all of them meet limits and a lack of memory. */
#include "check.h"
#include "heap.h"
#include "mdlk.h"
#include "random.h"
#include "sheets.h"
#include "text/message.h"

#include <string.h>

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): rows are joined to this table */
#define TABLE "Item,Area,Cost,Gain|A,N,4,10|B,N,4,9|C,S,4,8|D,S,5,6"
#define BEST "max Gain", "Cost,,,,13"
#define CHECK_LINE(...) CALL("MDLK.SELECT.CHECK", __VA_ARGS__)

static void assert_says(const char *line, const char *words) {
    if (!strstr(line, words))
        fail_msg("%s", line);
}

TEST(info_and_the_line_of_a_sound_choice) {
    assert_string_equal(CALL("MDLK.SELECT.INFO", TABLE, BEST), "optimal|27|27|0");
    assert_string_equal(CALL("MDLK.SELECT.INFO", TABLE, "max", ",,,5,"), "#N/A");
    assert_string_equal(CHECK_LINE(TABLE, BEST, NULL, NULL, "|D|||"),
                        "OK: 4 items under 1 rule and 1 link. The plan takes 3 items, for a total "
                        "\"Gain\" of 25. It is proved best.");
    assert_says(CHECK_LINE(TABLE, "max", ",Area,,,1|,Cost,4,,"),
                "2 rules. \"Area\" has 2 values. \"Cost\" has 2 values. The plan takes 2 items.");
    assert_says(CHECK_LINE(TABLE, "max", "Cost,,,,34", NULL, "2"), "4 items, 8 pieces in all.");
    sheets_forget();
}

TEST(each_rule_with_its_total) {
    assert_string_equal(CALL("MDLK.SELECT.RULES", TABLE, "max Gain",
                             "cost,,,,13|,,,,|,area,,1,|Gain,Area,s,,", NULL, NULL, "|B|||"),
                        "Total of,Where,Is,At least,At "
                        "most,Total|Cost,,,,13,12|,Area,N,1,,2|,Area,S,1,,1|Gain,Area,S,,,8");
    sheets_forget();
}

TEST(a_clash_is_told_in_the_planners_words) {
    assert_string_equal(CHECK_LINE(TABLE, "max Gain", ",,,,4|Cost,,,,13|Gain,,,28,"),
                        "No plan keeps all of these: Cost at most 13 (row 2 of the rules); Gain at "
                        "least 28 (row 3 of the rules). Loosen one of them.");
    assert_string_equal(CHECK_LINE(TABLE, "max Gain", "Gain,Area,,15,"),
                        "No plan keeps this rule: Gain at least 15 where Area is \"S\" (row 1 of "
                        "the rules). Its projects give at most 14. Loosen it, or change the list.");
    assert_says(CHECK_LINE(TABLE, "max", ",Area,,2,|,,,3,3"),
                "the number of projects at least 2 where Area is each of \"N\", \"S\" (row 1 of "
                "the rules); the number of projects exactly 3");
    assert_says(CHECK_LINE(TABLE, "max", "Cost,,,,8", "|1|||1"),
                "lower commits \"A\", \"D\". Its projects come to at least 9.");
    assert_says(
        CHECK_LINE(TABLE, BEST, "|1|1||", "||||0", "|C||D|"),
        ": \"A\" needs \"C\"; \"C\" needs \"D\"; lower commits \"A\"; upper rules out \"D\".");
    assert_says(CHECK_LINE(TABLE, BEST, "|1|1||", NULL, NULL, "||A||"),
                ": \"B\" excludes \"A\"; lower commits \"A\", \"B\".");
    assert_says(CHECK_LINE("Item|1|2|3|4|5|6|7|8|9|10|11", "max", ",Item,,,|,,,,9", "1"),
                " and 2 more.");
    sheets_forget();
}

TEST(what_each_decision_costs) {
#define ITEMS(...) CALL("MDLK.SELECT.ITEMS", __VA_ARGS__)
    assert_string_equal(ITEMS(TABLE "|Total,,17,33", BEST), ",|1,4|1,3|1,2|0,2|,");
    assert_string_equal(ITEMS(TABLE, BEST, "||||1"), ",|1,2|1,1|0,1|1,-2");
    assert_string_equal(ITEMS(TABLE, "min Cost", "Gain,,,26,"), ",|1,#N/A|1,#N/A|1,#N/A|0,5");
    assert_string_equal(
        ITEMS("Item,Site,Gain|A,none,5|B,tbd,4|C,none,3", "max Gain", ",Site,,,1", NULL, "|0|0|"),
        ",|0,-2|0,#N/A|1,3");
    /* Once let in, A still needs D. Of E and F too little is known. */
    assert_string_equal(ITEMS(TABLE "|E,S,tbd,99|F,S,1,99", BEST, NULL, "|0||||0|0", "|D|||||G"),
                        ",|0,-2|1,9|1,8|1,6|0,#N/A|0,#N/A");
    sheets_forget();
}

TEST(the_best_plans) {
#define TOP(...) CALL("MDLK.SELECT.TOP", __VA_ARGS__)
    assert_string_equal(TOP("3", "Plan,,,|" TABLE, BEST), ",,|27,25,24|1,1,1|1,1,0|1,0,1|0,1,1");
    assert_string_equal(TOP("3", TABLE, "min Cost", "Gain,,,26,"),
                        "12,17,#N/A|1,1,#N/A|1,1,#N/A|1,1,#N/A|0,1,#N/A");
    assert_string_equal(TOP("2", TABLE, "max", ",,,5,"), "#N/A");
    const char *const bad_counts[] = {NULL, "", "0", "101", "1.5", "few", "1|2"};
    for (size_t i = 0; i < COUNT_OF(bad_counts); i++)
        assert_string_equal(TOP(bad_counts[i], TABLE, BEST), "Err:502");
    sheets_forget();
}

/* The header has one word for each column; `rows` counts it. The first column numbers the items. */
static grid numbered_table(const char *header, size_t rows, size_t items) {
    const grid head = parse_grid(header);
    const grid table = blank_grid(rows, head.columns);
    dice die = {1};
    memcpy(table.cells, head.cells, head.columns * sizeof *head.cells);
    for (size_t i = head.columns; i < (items + 1) * head.columns; i++)
        table.cells[i] =
            i % head.columns ? number_cell(roll(&die, 10000, 99999)) : count_cell(i / head.columns);
    return table;
}

TEST(an_unproved_plan_is_shown_only_within_the_gap) {
    grid arguments[MOST_ARGUMENTS + 1] = {
        parse_grid("2"), numbered_table("Item,A,B,C,Gain", 201, 200), parse_grid("max Gain"),
        parse_grid("A,,,,3e6|B,,,,3e6|C,,,,3e6")};
    grid *choice = arguments + 1;
    choice[7] = parse_grid("0");
    choice[8] = parse_grid("0.00005");
    assert_string_equal(call_with_grids("MDLK.SELECT", choice), "Err:523");
    assert_string_equal(call_with_grids("MDLK.SELECT.RULES", choice), "Err:523");
    assert_string_equal(call_with_grids("MDLK.SELECT.ITEMS", choice), "Err:523");
    assert_says(call_with_grids("MDLK.SELECT.TOP", arguments), "Err:523,Err:523|");
    assert_says(call_with_grids("MDLK.SELECT.INFO", choice), "gave up|");
    assert_says(call_with_grids("MDLK.SELECT.CHECK", choice), "Raise effort");
    choice[7] = parse_grid("0.5");
    assert_says(call_with_grids("MDLK.SELECT.INFO", choice), "within gap|");
    assert_says(call_with_grids("MDLK.SELECT.CHECK", choice), "OK: 200 items");
    assert_says(call_with_grids("MDLK.SELECT", choice), "|1|");
    sheets_forget();
}

TEST(a_long_blank_tail_ends_in_zeros) {
    const size_t heights[] = {10000, 10001};
    for (size_t i = 0; i < COUNT_OF(heights); i++) {
        const grid arguments[MOST_ARGUMENTS] = {numbered_table("Item,Gain", heights[i], 3),
                                                parse_grid("max Gain"), parse_grid(",,,,")};
        memo *recent = new_unshared_memo();
        answer plan;
        CHECK(i, call_handler("MDLK.SELECT", arguments, recent, &plan) == OUTCOME_ANSWERED);
        CHECK(i, plan.rows == heights[i] && plan.cells[3].number == 1);
        CHECK(i, plan.cells[1003].kind == CELL_EMPTY);
        CHECK(i, plan.cells[plan.rows - 1].kind == (i ? CELL_NUMBER : CELL_EMPTY));
        answer_release(&plan);
        memo_free(recent);
    }
    sheets_forget();
}

static grid repeated_rule(const char *rule, size_t times) {
    const grid once = parse_grid(rule);
    const grid rules = blank_grid(times, once.columns);
    for (size_t i = 0; i < times * once.columns; i++)
        rules.cells[i] = once.cells[i % once.columns];
    return rules;
}

TEST(a_hundred_thousand_items_with_groups_and_links) {
    const size_t items = 100000;
    const grid table = numbered_table("Item,Site,Gain,Needs", items + 1, items);
    for (size_t item = 0; item < items; item++) {
        cell *row = table.cells + (item + 1) * table.columns;
        row[1] = count_cell(item / 5);
        row[2] = number_cell(item % 5 ? 2 : -1);
        row[3] = item % 5 == 4 ? count_cell(item - 3) : (cell){.kind = CELL_EMPTY};
    }
    /* On each site the fifth item needs the first, which is worth taking only for that. */
    const grid arguments[MOST_ARGUMENTS] = {
        table, parse_grid("max Gain"), parse_grid(",Site,,,5"), {0}, {0}, parse_grid("Needs")};
    assert_says(call_with_grids("MDLK.SELECT.INFO", arguments), "optimal|140000|140000|0");
    sheets_forget();
}

TEST(past_the_limits_nothing_is_built) {
    const size_t items = 5000;
    grid arguments[MOST_ARGUMENTS] = {numbered_table("Item,Gain", items + 1, items),
                                      parse_grid("max Gain"),
                                      repeated_rule(",Item,,,1", MDLK_MAX_RULES / items + 1)};
    assert_says(call_with_grids("MDLK.SELECT.CHECK", arguments),
                "more groups and links than the limit of 250,000");
    arguments[2] = repeated_rule("Gain,,,,1", MDLK_MAX_TERMS / items + 1);
    heap_peak();
    assert_says(call_with_grids("MDLK.SELECT.CHECK", arguments),
                "more amounts than the limit of 5,000,000");
    assert_true(heap_peak() - heap_bytes() < MDLK_MAX_TERMS);
    arguments[0] = (grid){(size_t)1 << 20, 65, NULL};
    assert_says(call_with_grids("MDLK.SELECT.CHECK", arguments), "more than the limit");
    sheets_forget();
}

static const char *const family[] = {"MDLK.SELECT",       "MDLK.SELECT.INFO",  "MDLK.SELECT.CHECK",
                                     "MDLK.SELECT.RULES", "MDLK.SELECT.ITEMS", "MDLK.SELECT.TOP"};

/* Uses every stage of the reader. The count of MDLK.SELECT.TOP comes first. */
static void fill_arguments(grid arguments[MOST_ARGUMENTS + 1], const char *rules) {
    const char *const texts[] = {"2",        TABLE "|S,S,17,33|Total,,34,66",
                                 "max Gain", rules,
                                 "|1|||||",  "|||0|||",
                                 "|D|||||",  "||A;C||||",
                                 "0",        "1"};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        arguments[i] = parse_grid(texts[i]);
    arguments[MOST_ARGUMENTS] = (grid){0};
}

static const grid *arguments_of(const char *name, const grid *arguments) {
    return strstr(name, "TOP") ? arguments : arguments + 1;
}

static size_t allocations_of(const char *name, const grid *arguments, memo *recent) {
    answer result;
    const size_t before = heap_allocations();
    (void)call_handler(name, arguments_of(name, arguments), recent, &result);
    answer_release(&result);
    return heap_allocations() - before;
}

static const char *const possible_and_not[] = {"Cost,,,,13|,Area,,1,", "Cost,,,,8|,Area,,1,"};

TEST(every_search_is_remembered_also_if_it_finds_no_plan) {
    grid arguments[MOST_ARGUMENTS + 1];
    for (size_t i = 0; i < 2 * COUNT_OF(family); i++) {
        fill_arguments(arguments, possible_and_not[i % 2]);
        memo *recent = new_unshared_memo();
        const size_t searching = allocations_of(family[i / 2], arguments, recent);
        CHECK(i, allocations_of(family[i / 2], arguments, recent) < searching);
        memo_free(recent);
    }
    sheets_forget();
}

TEST(a_changed_argument_is_a_new_search) {
    const char *const changes[][2] = {
        {"Item,Area,Cost,Gain|A,N,4,10|B,N,4,9|C,S,4,8|D,S,5,7|E,S,17,33|F,S,1,1", "min Gain"},
        {"Cost,,,,14|,Area,,1,", "||||||"},
        {"|||1|||", "|B|||||"},
        {"||A;D||||", "0.1"}};
    grid arguments[MOST_ARGUMENTS + 1];
    memo *recent = new_unshared_memo();
    fill_arguments(arguments, possible_and_not[0]);
    allocations_of("MDLK.SELECT.ITEMS", arguments, recent);
    for (size_t i = 0; i <= 2 * COUNT_OF(changes); i++) {
        fill_arguments(arguments, possible_and_not[0]);
        arguments[i + 1] = parse_grid(i < 2 * COUNT_OF(changes) ? changes[i / 2][i % 2] : "2");
        const size_t first = allocations_of("MDLK.SELECT.ITEMS", arguments, recent);
        CHECK(i, allocations_of("MDLK.SELECT.ITEMS", arguments, recent) < first);
    }
    memo_free(recent);
    sheets_forget();
}

static bool is_same_answer(const answer *first, const answer *second) {
    bool same = first->rows == second->rows && first->columns == second->columns;
    for (size_t i = 0; same && i < first->rows * first->columns; i++) {
        const cell left = first->cells[i];
        const cell right = second->cells[i];
        same = left.kind == right.kind && left.length == right.length &&
               (left.kind != CELL_NUMBER || left.number == right.number);
    }
    return same;
}

static void fail_each_allocation(const char *name, const grid *arguments) {
    memo *recent = new_unshared_memo();
    answer expected;
    const outcome right = call_handler(name, arguments, recent, &expected);
    memo_free(recent);
    const size_t bytes = heap_bytes();
    bool failed = true;
    for (size_t successes = 0; failed; successes++) {
        recent = new_unshared_memo();
        answer result;
        heap_fail_after(successes);
        const outcome verdict = call_handler(name, arguments, recent, &result);
        failed = heap_did_fail();
        CHECK(successes, (failed && verdict == OUTCOME_NO_MEMORY) ||
                             (verdict == right && is_same_answer(&result, &expected)));
        answer_release(&result);
        memo_free(recent);
        CHECK(successes, heap_bytes() == bytes);
    }
    answer_release(&expected);
}

TEST(every_allocation_may_fail) {
    const char *const rules[] = {possible_and_not[0], possible_and_not[1], "Csot,,,,1",
                                 "Of,Where,Is,From,To|,Area,Z,1,"};
    grid arguments[MOST_ARGUMENTS + 1];
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        fill_arguments(arguments, rules[i]);
        for (size_t member = 0; member < COUNT_OF(family); member++)
            fail_each_allocation(family[member], arguments_of(family[member], arguments));
    }
    sheets_forget();
}
/* NOLINTEND(bugprone-suspicious-missing-comma) */

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(info_and_the_line_of_a_sound_choice),
        cmocka_unit_test(each_rule_with_its_total),
        cmocka_unit_test(a_clash_is_told_in_the_planners_words),
        cmocka_unit_test(what_each_decision_costs),
        cmocka_unit_test(the_best_plans),
        cmocka_unit_test(an_unproved_plan_is_shown_only_within_the_gap),
        cmocka_unit_test(a_long_blank_tail_ends_in_zeros),
        cmocka_unit_test(a_hundred_thousand_items_with_groups_and_links),
        cmocka_unit_test(past_the_limits_nothing_is_built),
        cmocka_unit_test(every_search_is_remembered_also_if_it_finds_no_plan),
        cmocka_unit_test(a_changed_argument_is_a_new_search),
        cmocka_unit_test(every_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

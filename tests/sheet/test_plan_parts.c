/* What the parts of MDLK.PLAN show, and how they meet a host or an allocation that fails. */
#include "check.h"
#include "heap.h"
#include "workbook.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): sheets are joined from these parts */
#define LIST                                                                                       \
    "Project,Area,Cost,Gain,Now,Risk|Roof,N,30,40,,5|Pump,S,45,50,,4|Gate,N,20,21,yes,1|"          \
    "Park,,25,24,yes,2"
#define MOST "Most,Gain,,,,"
#define BUDGET(limit) MOST "|Total,Cost,,,," #limit
#define YEARS "Project,Gain,Y1,Y2,Y3,After|Road,10,6,3,,|Depot,12,5,5,,Road|Hall,5,4,,,"
#define YEARLY MOST "|Total,Y1,,,,9|Total,Y2,,,,10|Total,Y3,,,,11|Delay,Y1； Y2； Y3,,,,2"
#define SHARES "Project,Area,Cost,Gain|Bridge,N,10,10|Clinic,N,30,10|Depot,S,40,10|School,S,100,10"
#define TARGET                                                                                     \
    "Least,Cost,,,,|Total,Gain,,,30,|Total,Gain,Area,,5,|Total,Gain,Area,S,15,|In part,,,,,"

static void assert_part(const char *list, const char *question, const char *part,
                        const char *expected) {
    const char *shown = plan_part(list, question, part);
    const bool is_excerpt = expected[0] == '~';
    if (is_excerpt ? !strstr(shown, expected + 1) : strcmp(shown, expected) != 0)
        fail_msg("%s\n%s", shown, expected);
    sheets_forget();
}

static const char *padded(const char *question, const char *part, const char *rows) {
    return plan_of_sheets((fake_sheet){.cells = parse_grid(LIST)},
                          (fake_sheet){.cells = parse_grid(question)}, part, rows);
}

TEST(the_check_line) {
    assert_part(LIST, BUDGET(75), "check",
                "OK: the plan funds 2 of 4 projects, with 90 of Gain and 75 of Cost. It is proved "
                "best. It read rows 2 to 5 of Projects.");
    assert_part(LIST, "Most,,,,,|Least,Risk,,,,|Total,Cost,,,,70", "0",
                "~a count of 2 and 45 of Cost. It is proved best. Among such plans it has 3 of "
                "Risk, which is proved best.");
    assert_part(LIST, BUDGET(75), "chek", "Err:502");
    assert_part(LIST, BUDGET(75), " INFO", "optimal|90|90|0");
}

TEST(the_finished_plan) {
    assert_part(LIST, BUDGET(75), "plan", "Project,Gain,Cost|Roof,40,30|Pump,50,45|Total,90,75");
    assert_part("Project,Gain|=NA()>nan,1", MOST, "plan", "Project,Gain|(error),1|Total,1");
    assert_part(LIST, BUDGET(1), "plan", "Project,Gain,Cost|Total,0,0");
    assert_part(LIST, MOST "|Group by,Area,,,,|Average,Risk,,,,9", "plan",
                "Project,Gain,Risk|N,,|Roof,40,5|Gate,21,1|Total N,61,|S,,|Pump,50,4|Total "
                "S,50,|(none),,|Park,24,2|Total (none),24,|Total,135,");
    assert_part(LIST, MOST "|Group by,Now,,,,|Group by,Area,,,,|Never,,Project,Roof,,", "plan",
                "Project,Gain|yes,|N,|Gate,21|Total N,21|(none),|Park,24|Total (none),24|Total "
                "yes,45|(none),|S,|Pump,50|Total S,50|Total (none),50|Total,95");
    assert_part(LIST, BUDGET(62) "|In part,,Project,Pump,,", "plan",
                "Project,Gain,Cost,Share|Roof,40,30,1|Pump,35.5,31.95,0.71|Total,75.5,61.95,");
    assert_part(YEARS, YEARLY "|Needs,After,,,,|Discount,Gain,,,,25%", "plan",
                "Project,Gain,Y1,Y2,Y3,Delay|Road,10,6,3,0,0|Depot,9.6,0,5,5,1|Hall,3.2,0,0,4,2|"
                "Total,22.8,6,8,9,|At most,,9,10,11,");
    assert_part(YEARS, YEARLY "|Needs,After,,,,", "delay", "|0|1|2");
}

TEST(rules_with_shares_as_amounts) {
    assert_part(
        LIST,
        BUDGET(75) "|Total,Cost,Area,N,40%,|Average,Risk,,,,4|Count,,Area,,,|Current,,Now,,,3",
        "rules",
        "Total of,Where,Is,At least,At most,Total|Cost,,,,75,75|Cost,Area,N,30,,50|Average "
        "Risk,,,,4,2.66667|,Area,N,,,2|,Area,S,,,0|Changes,,,,3,1");
}

TEST(decisions_and_runners_up) {
    assert_part(LIST, BUDGET(75), "items",
                "Project,Plan,Loss if reversed,In plans of the "
                "curve|Roof,1,16,15|Pump,1,5,15|Gate,0,5,5|Park,0,5,10");
    assert_part(LIST, BUDGET(50), "top",
                "Project,Plan 1,Plan 2,Plan 3,Plan 4,Plan "
                "5|Gain,61,50,45,40,24|Roof,1,0,0,1,0|Pump,0,1,0,0,0|Gate,1,0,1,0,0|Park,0,0,1,0,1|"
                "Proved,yes,yes,yes,yes,yes");
    assert_part(YEARS, YEARLY "|Must,,Project,Hall,,|Never,,Project,Road,,", "items",
                "~|Road,0,-10,0|Depot,1,12,");
    assert_part(YEARS, YEARLY, "top", "~|Hall, delay,");
}

TEST(the_papers_question_is_exact) {
    assert_part(SHARES, TARGET, "x", "|1|0.5|1|0.5");
    assert_part(SHARES, TARGET, "rules",
                "Total of,Where,Is,At least,At most,Total,Marginal cost,Holds from,Holds "
                "to|Gain,,,30,,30,3,25,35|Gain,Area,N,5,,15,0,0,15|Gain,Area,S,5,,15,0,0,15|Gain,"
                "Area,S,15,,15,7,10,20");
    assert_part(SHARES, TARGET, "items",
                "~Lowest cost,Highest cost|Bridge,1,55,17,,30|Clinic,0.5,35,");
    assert_part(SHARES, TARGET, "top", "Err:502");
    assert_part(SHARES, TARGET, "curve", "~|39,170,39,yes|40.5,#N/A,#N/A,yes|");
    assert_part(SHARES, BUDGET(20) "|In part,,,,,", "info", "optimal|13.3333|13.3333|0");
    assert_part(SHARES, BUDGET(35.55) "|In part,,Project,<>Clinic,,|Must,,Project,Clinic,,", "x",
                "|0.555|1|0|0");
    assert_part(SHARES, BUDGET(20) "|In part,,,,1%,", "info", "optimal|13.3|13.3|0");
    assert_part(SHARES, BUDGET(20) "|In part,,,,,|Total,Gain,Area,,10.003,", "check",
                "~There is a plan with 50.039 in Ask.F2. There is also one with 4 in Ask.E4.");
}

TEST(the_curve) {
    assert_part(LIST, BUDGET(80), "curve",
                "~Cost at most,Gain,Cost,Proved|40,40,30,yes|44,40,30,yes|48,50,45,yes|");
    assert_part(LIST, BUDGET(40) "|Must,,Project,Pump,,", "curve",
                "~|44,#N/A,#N/A,yes|46,50,45,yes|");
    assert_part(LIST, BUDGET(100) "|Total,Cost,Area,N,,45%", "curve",
                "~|60,50,45,yes|65,71,65,yes|");
    assert_part(LIST, MOST, "curve", "Err:502");
}

TEST(the_planners_own_plan) {
#define CURRENT "|Current,,Now,,,"
    assert_part(LIST, BUDGET(75) CURRENT, "check",
                "~The current plan has 2 projects, with 45 of Gain and 45 of Cost. It keeps every "
                "rule. Against that, this plan gains 45 of Gain. It adds 2 and drops 2.");
    assert_part(
        LIST, BUDGET(40) CURRENT, "check",
        "~It breaks at least one rule, with 45: Cost at most 40 (Ask.F2). Against that, this plan "
        "loses 5 of Gain.");
    assert_part(LIST, BUDGET(75) CURRENT "|Must,,Area,S,,", "check",
                "~It lacks \"Pump\", which is under Must.");
    assert_part(YEARS, MOST "|Needs,After,,,,|Current,,Project,Depot,,", "check",
                "~It breaks a link: \"Depot\" needs \"Road\".");
    assert_part(
        LIST, BUDGET(70) CURRENT, "changes",
        "Change,Project,Gain,Cost|Current,,45,45|Best plan,,74,70|Add,Pump,50,45|Drop,Gate,21,20");
    assert_part(LIST, "Most,,,,,|Count,,,,,2" CURRENT, "x", "|0|0|1|1");
    assert_part(LIST, BUDGET(75), "changes", "Err:502");
}

TEST(how_far_to_loosen) {
    assert_part(
        LIST, BUDGET(75) "|Total,Gain,,,110,", "check",
        "No plan keeps all of these: Cost at most 75 (Ask.F2); Gain at least 110 (Ask.E3). Loosen "
        "one of them. To come as near to Ask.E3 as possible, make its line an Aim. There is a plan "
        "with 95 in Ask.F2. There is also one with 90 in Ask.E3. It read rows 2 to 5 of Projects.");
    assert_part(LIST, BUDGET(70) "|Total,Gain,Area,,30,", "check",
                "~with 75 in Ask.F2. There is also one with 21 in Ask.E3.");
    assert_part(LIST, MOST "|Count,,,,3,|Average,Risk,,,,2", "check",
                "~with 2 in Ask.E2. There is also one with 2.33334 in Ask.F3.");
    assert_part(LIST, BUDGET(100) "|Total,Cost,Area,S,50%,", "check", "~45% in Ask.E3.");
    assert_part(LIST, BUDGET(40) "|Total,Cost,Area,S,,50%|Must,,Project,Pump,,", "check",
                "~a plan with 90 in Ask.F2.");
    assert_part(LIST, BUDGET(40) "|Must,,Area,N,,", "check",
                "~Must commits \"Roof\", \"Gate\". Its projects come to at least 50. Loosen one of "
                "them. There is a plan with 50 in Ask.F2.");
    assert_part(LIST, BUDGET(30) "|Current,,Now,,,0", "check",
                "~with 45 in Ask.F2. There is also one with 1 in Ask.F3.");
    assert_part(YEARS, MOST "|Total,Y2,,,,2|Delay,Y1； Y2； Y3,,,,|Must,,Project,Road,,", "check",
                "No plan keeps all of these: Y2 at most 2 (Ask.F2); Must commits \"Road\". Loosen "
                "one of them. There is a plan with 3 in Ask.F2. It read rows 2 to 4 of Projects.");
}

/* It is followed by the length of the search. */
#define THREE_YEARS                                                                                \
    MOST "|Total,Y1,,,,4000|Total,Y2,,,,4000|Total,Y3,,,,4000|Delay,Y1； Y2； "                  \
         "Y3,,,,|Discount,Gain,,,,8%|Search,,,,,"

static const char *long_list(void) {
    static char list[4000];
    int length = snprintf(list, sizeof list, "Project,Area,Gain,Y1,Y2,Y3");
    for (unsigned i = 1; i <= 60; i++) {
        const unsigned first = 100 + i * i * 37 % 400;
        const unsigned second = 100 + i * i * i * 53 % 400;
        length += snprintf(list + length, sizeof list - (size_t)length, "|P%u,A%u,%u,%u,%u,", i,
                           i % 6, first + second + i * 7 % 40, first, second);
    }
    return list;
}

TEST(a_plan_that_is_not_proved) {
    assert_part(long_list(), THREE_YEARS "0.005", "check", "~It is not proved best, but is within");
    const char *items = plan_part(long_list(), THREE_YEARS "0.005", "items");
    assert_true(strstr(items, " to ") && !strstr(items, "at most") && !strstr(items, "Err:523"));
    assert_null(strstr(plan_part(long_list(), THREE_YEARS "0.0005", "curve"), "Err:523"));
    /* Each of the six areas can have about 1,900. */
    const char *said =
        strstr(plan_part(long_list(), THREE_YEARS "0.2|Total,Gain,Area,,3000,", "check"),
               ". There is also one with ");
    assert_non_null(said);
    assert_in_range(strtod(said + strlen(". There is also one with "), NULL), 1700, 2000);
    assert_non_null(strstr(said, ". A nearer limit may exist."));
    sheets_forget();
}

TEST(what_is_committed_is_a_plan_however_short_the_search) {
    assert_part(long_list(), THREE_YEARS "1e-9|Must,,Project,P7,,", "check",
                "~OK: the plan funds 1 of 60");
}

/* It takes luck, as the search for the plan is the longer one. */
TEST(top_says_so_if_it_beats_the_plan_shown) {
    size_t beaten = 0;
    for (int budget = 5400; beaten == 0 && budget > 2000; budget -= 10) {
        char question[300];
        (void)snprintf(question, sizeof question, "%s0.001|Total,Y1,,,,%d", THREE_YEARS,
                       budget / 2);
        const char *top = plan_part(long_list(), question, "top");
        char *next;
        const double first = strtod(strstr(top, "|Gain,") + strlen("|Gain,"), &next);
        const bool is_beaten = strtod(next + 1, NULL) > first;
        assert_true(is_beaten == (strstr(top, "|Note: Plan 2 is better") != NULL));
        beaten += is_beaten;
    }
    assert_true(beaten > 0);
    sheets_forget();
}

/* An average of at most 0 leaves no trace of the projects that cost nothing in the program. */
TEST(the_nearest_limit_follows_an_edit) {
    static const char *const lists[] = {"Project,Area,Cost,Gain|Roof,N,44,1|Gate,N,0,1",
                                        "Project,Area,Cost,Gain|Roof,N,44,1|Gate,S,0,1"};
    static const char *const limits[] = {"a plan with 22 in", "a plan with 44 in"};
    memo *recent = new_unshared_memo();
    for (size_t edit = 0; edit < 2; edit++) {
        fake_sheet list = {.cells = parse_grid(lists[edit])};
        fake_sheet question = {.cells =
                                   parse_grid(MOST "|Must,,Project,Roof,,|Average,Cost,Area,N,,0")};
        answer result;
        assert_non_null(strstr(
            show_and_release(call_plan(&list, &question, "check", NULL, recent, &result), &result),
            limits[edit]));
    }
    memo_free(recent);
    sheets_forget();
}

TEST(the_header_is_found_without_a_question) {
    assert_string_equal(
        plan_part("Bids,,|Version,3,|Item,Cost,Gain|,k,points|a,1,2", "Totl,,,,,", "header"), "3");
    assert_string_equal(plan_part("Bids,,|Item,Cost,Gain", "Totl,,,,,", "header"), "2");
}

TEST(padding) {
    assert_string_equal(
        padded(BUDGET(30), "plan", "4"),
        "Project,Gain,Cost,,,,,,,,,|Roof,40,30,,,,,,,,,|Total,40,30,,,,,,,,,|,,,,,,,,,,,");
    assert_non_null(
        strstr(padded(BUDGET(75), "plan", "3"), "|Roof,40,30,,,,,,,,,|2 more rows are missing"));
    assert_string_equal(padded(BUDGET(75), "x", "7"), "|1|1|0|0||");
    assert_string_equal(padded(BUDGET(-1), "x", "7"), "#N/A");
    assert_string_equal(padded(BUDGET(-1), "info", "2"), "#N/A|");
    assert_string_equal(padded(BUDGET(x), "plan", "1"), "Err:502,,,,,,,,,,,");
    assert_non_null(strstr(padded(BUDGET(75), "changes", "2"), "add a line Current"));
    const char *const bad_rows[] = {"-1", "1.5", "many", "25001", "1|2"};
    for (size_t i = 0; i < COUNT_OF(bad_rows); i++)
        assert_string_equal(padded(BUDGET(75), "plan", bad_rows[i]), "Err:502");
    sheets_forget();
}

static const char *const part_names[] = {"check", "x",     "delay", "info",  "rules",
                                         "plan",  "items", "top",   "curve", "changes"};
#define MESSY                                                                                      \
    "Code,Project,=X1>Gain,Y1,Y2,Kind,After|1,Road,10,6,,a; "                                      \
    "b,|2,Depot,12,5,,a,Road|3,Hall,5,4,,b,|"                                                      \
    "4,Pool,5,4,,^,|,All,=SUM(C2:C5)>32,19,,,"
#define EVERY_LINE                                                                                 \
    MOST "|Least,,,,,|Total,Y1,,,,9|Count,,Kind,,,80%|Average,Gain,Kind,<c,1,|Only,,Code,<9,,|"    \
         "Never,,Code,4,,|Needs,After,,,,|Group by,Kind,,,,|Current,,Kind,a,,3|In "                \
         "part,,Code,3,99%,|"                                                                      \
         "Delay,Y1； Y2,,,,|Discount,Gain,,,,8%"
#define TWO_YEARS "Total,Y1,,,,9|Total,Y2,,,,8|Delay,Y1； Y2,,,,"
static const char *const sheets[][2] = {
    {MESSY, EVERY_LINE},
    {MESSY, EVERY_LINE "|Count,,Kind,,9,"},
    {YEARS, "Lowest first,Gain,,,,|Aim,Y2,,,9,9|" TWO_YEARS},
    {YEARS, "Lowest first,Gain,,,,|Aim,Y2,,,9,9|Count,,,,3,|" TWO_YEARS},
    {YEARS, MOST "|Aim,Gain,,,30,|Discount,Gain,,,,8%|" TWO_YEARS},
    {YEARS, MOST "|Aim,Gain,,,30,|Count,,,,3,|" TWO_YEARS},
    {SHARES, TARGET},
    {SHARES, TARGET "|Total,Gain,,,41,"},
    {MESSY, EVERY_LINE "|Only,,Code,7,,"},
    {SHARES, TARGET "|Only,,Cost,7,,"}};

/* With a memo, as one part follows another in Calc. */
static size_t allocations_of(size_t sheet, const char *part, memo *recent) {
    fake_sheet list = {.cells = parse_grid(sheets[sheet][0])};
    fake_sheet question = {.cells = parse_grid(sheets[sheet][1])};
    answer result;
    const size_t before = heap_allocations();
    (void)call_plan(&list, &question, part, NULL, recent, &result);
    answer_release(&result);
    return heap_allocations() - before;
}

TEST(all_parts_share_one_search) {
    memo *recent = new_unshared_memo();
    const size_t searching = allocations_of(0, "x", recent);
    memo_free(recent);
    recent = new_unshared_memo();
    allocations_of(0, "plan", recent);
    assert_true(allocations_of(0, "x", recent) < searching);
    const size_t tracing = allocations_of(0, "curve", recent);
    assert_true(allocations_of(0, "curve", recent) < tracing);
    memo_free(recent);
    sheets_forget();
}

/* The first failures are each tried, and the later ones, which are mostly the solver's, in steps.
 */
static void fail_in_turn(size_t sheet, const char *part, bool in_host, const char *instead) {
    fake_sheet lines = {.cells = instead ? parse_grid(instead) : (grid){0}};
    const grid cells[] = {parse_grid(sheets[sheet][0]), parse_grid(sheets[sheet][1]),
                          parse_grid(part), parse_grid("30")};
    fake_sheet question = {.cells = cells[1], .instead = instead ? &lines : NULL};
    const char *expected = plan_of_sheets((fake_sheet){.cells = cells[0]}, question, part, "30");
    bool failed = true;
    for (size_t successes = 0; failed; successes += 1 + successes / 200) {
        fake_sheet list = {.cells = cells[0], .calls_to_failure = in_host ? successes + 1 : 0};
        const grid arguments[MOST_ARGUMENTS] = {
            {0}, {0}, cells[2], cells[instead ? 2 : 3], cells[3]};
        const size_t bytes = heap_bytes();
        const sheet_call request = plan_call_of(&list, &question, arguments, new_unshared_memo());
        answer result;
        if (!in_host)
            heap_fail_after(successes);
        const outcome verdict =
            call_named(instead ? "MDLK.WHATIF" : "MDLK.PLAN", &request, &result);
        failed = in_host ? list.calls_to_failure == 0 : heap_did_fail();
        memo_free(request.recent);
        if (failed && verdict == OUTCOME_NO_MEMORY) {
            answer_release(&result);
            CHECK(successes, heap_bytes() == bytes);
        } else {
            CHECK(successes, strcmp(show_and_release(verdict, &result), expected) == 0);
        }
    }
    sheets_forget();
}

TEST(every_allocation_and_every_call_of_the_host_may_fail) {
    for (size_t sheet = 0; sheet < COUNT_OF(sheets); sheet++) {
        CHECK(sheet, (plan_part(sheets[sheet][0], sheets[sheet][1], NULL)[0] == 'N') == sheet % 2);
        fail_in_turn(sheet, "plan", true, NULL);
        for (size_t part = 0; part < (sheet % 2 ? 1 : COUNT_OF(part_names)); part++)
            fail_in_turn(sheet, part_names[part], false, NULL);
    }
    static const char *const instead =
        "Never,,Project,Road,,|Keep,,Project,Road,,|Total,Y1 to Y2,,,,99";
    static const char *const new_parts[] = {"check", "changes", "lines",
                                            "level", "skipped", "header"};
    for (size_t part = 0; part < COUNT_OF(new_parts); part++)
        fail_in_turn(4, new_parts[part], false, instead);
    fail_in_turn(0, "lines", false, "Needs,,,,,|Totl,,,,,");
}
/* NOLINTEND(bugprone-suspicious-missing-comma) */

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_check_line),
        cmocka_unit_test(the_finished_plan),
        cmocka_unit_test(rules_with_shares_as_amounts),
        cmocka_unit_test(decisions_and_runners_up),
        cmocka_unit_test(the_papers_question_is_exact),
        cmocka_unit_test(the_curve),
        cmocka_unit_test(the_planners_own_plan),
        cmocka_unit_test(how_far_to_loosen),
        cmocka_unit_test(a_plan_that_is_not_proved),
        cmocka_unit_test(what_is_committed_is_a_plan_however_short_the_search),
        cmocka_unit_test(top_says_so_if_it_beats_the_plan_shown),
        cmocka_unit_test(the_nearest_limit_follows_an_edit),
        cmocka_unit_test(padding),
        cmocka_unit_test(the_header_is_found_without_a_question),
        cmocka_unit_test(all_parts_share_one_search),
        cmocka_unit_test(every_allocation_and_every_call_of_the_host_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* MDLK.WHATIF, and the changes from one plan to another. */
#include "check.h"
#include "workbook.h"

#define LIST                                                                                       \
    "Project,Area,Cost,Gain,Now|Roof,N,30,40,yes|Gate,N,20,21,|Pump,S,45,50,yes|Park,S,25,24,"
#define ASK "Most,Gain,,,,|Total,Cost,,,,75"
#define EQUALS "Project,Cost,Gain,Risk,Now|A,10,10,3,|B,10,10,2,yes|C,10,10,1,"
#define YEARS "Project,Gain,Y1,Y2,Now|Road,10,6,,yes|Depot,12,5,,yes"
#define TWO_YEARS "Most,Gain,,,,|Total,Y1,,,,11|Delay,Y1; Y2,,,,|Discount,Gain,,,,25%"

TEST(lines_replace_those_that_ask_alike_or_are_added) {
    assert_string_equal(what_if_part(LIST, ASK, ",,,,,", "x"), "|1|0|1|0");
    assert_string_equal(what_if_part(LIST, ASK "|Total,Gain,,,,200", "total,cost,,,,100", "rules"),
                        "Total of,Where,Is,At least,At most,Total|Cost,,,,100,100|Gain,,,,200,114");
    assert_string_equal(what_if_part(LIST, ASK, "Must,Project,,Gate,,", "x"), "|1|1|0|1");
    assert_string_equal(what_if_part(LIST, ASK "|Least,Cost,,,,", "Most,,,,,", "info"),
                        "optimal|3|3|0");
    assert_string_equal(what_if_part(LIST, ASK, "Highest first,Cost,,,,", "x"), "|1|0|1|0");
    assert_string_equal(what_if_part(LIST, ASK "|Never,,Area,S,,", "Must,,Project,Pump,,", "x"),
                        "|1|0|1|0");
    assert_string_equal(what_if_part(LIST, ASK "|Must,,Area,N,,", "Never,,Project,Roof,,", "x"),
                        "|0|1|1|0");
    sheets_forget();
}

TEST(it_compares_the_two_plans) {
    assert_has(what_if_part(LIST, ASK, "Must,,Project,Gate,,", "check"),
               "with 85 of Gain and 75 of Cost. It is proved best. The question as it stands funds "
               "2 projects, with 90 of Gain and 75 of Cost. Against that, this plan loses 5 of "
               "Gain. It adds 2 and drops 1.");
    assert_string_equal(what_if_part(LIST, ASK, "Only,,Area,N,,", "changes"),
                        "Change,Project,Gain,Cost|As it stands,,90,75|What "
                        "if,,61,50|Add,Gate,21,20|Drop,Pump,50,45");
    assert_has(what_if_part(LIST, ASK "|In part,,Project,Pump,,", "Total,Cost,,,,48", "changes"),
               "|Cut to 40%,Pump,30,27");
    assert_has(what_if_part(YEARS, TWO_YEARS, "Total,Y1,,,,6", "changes"),
               "|What if,,20,5|Delay by 1,Road,2,6");
    assert_has(what_if_part(LIST, ASK "|Count,,,,4,", "Total,Cost,,,,120", "changes"),
               "|As it stands,,#N/A,#N/A|What if,,135,120|Add,Roof,40,30");
    assert_has(what_if_part(LIST, ASK, "Count,,,,4,", "check"), "at least 4 (Try.E1)");
    assert_string_equal(what_if_part(LIST, ASK, "Count,,,,4,", "changes"), "#N/A");
    sheets_forget();
}

TEST(what_the_comparison_cannot_show_is_said) {
#define VOTED "Project,Cost,Votes,Gain|A,10,9,7|B,10,5,20"
#define RANKED "Highest first,Votes,,,,|Total,Cost,,,,10"
    assert_has(what_if_part(VOTED, RANKED, "Most,Gain,,,,", NULL),
               "By the new goal, that plan has 7 of Gain.");
    assert_has(what_if_part(VOTED, "Most,Gain,,,,|Total,Cost,,,,10", RANKED, NULL),
               "By the old goal, the new plan has 7 of Gain.");
    const char *unscored = "Project,Cost,Votes,Gain|A,10,9,TBD|B,10,5,20";
    const char *scored_only = "Most,Gain,,,,|Never,,Gain,not a number,,";
    assert_has(what_if_part(unscored, RANKED, scored_only, NULL),
               "Note: The comparison leaves out what cannot be read of \"A\".");
    assert_has(what_if_part(unscored, RANKED, scored_only, "changes"), "Drop,A,,10");
    assert_has(what_if_part("Project,Cost (k),Gain|A,10,7|B,10,20",
                            "Most,Gain,,,,|Total,Cost,,,,10", "Total,Cost (k),,,,20", NULL),
               "The two plans are the same. Note: Try.F1 has no effect, as Ask.F2 still holds.");
    sheets_forget();
}

TEST(of_equal_plans_it_takes_the_nearest) {
#define ONE "Most,Gain,,,,|Total,Cost,,,,10"
    assert_string_equal(what_if_part(EQUALS, ONE "|Least,Risk,,,,", "Most,Gain,,,,", "x"),
                        "|0|0|1");
    assert_string_equal(
        what_if_part(EQUALS, ONE "|Must,,Project,C,,|In part,,,,,", "Never,,Project,A,,", "x"),
        "|0|0|1");
    assert_string_equal(
        what_if_part(EQUALS, ONE "|Least,Risk,,,,|In part,,,,,", "Most,Gain,,,,", "x"), "|0|0|1");
    assert_string_equal(plan_part(EQUALS, ONE "|In part,,,,,|Current,,Now,,,", "x"), "|0|1|0");
    sheets_forget();
}

TEST(a_fault_is_named_in_either_range) {
    assert_has(what_if_part(LIST, ASK, ",,,,,|Total,Cots,,,,9", "check"),
               "Try.B2: The list has no column");
    assert_has(what_if_part(LIST, "Most,Gian,,,,", "Most,Gain,,,,", "check"),
               "Ask.B1: The list has no column");
    assert_string_equal(what_if_part(LIST, ASK, "Total,Cots,,,,9", "x"), "Err:502");
    assert_has(what_if_part(LIST, ASK, "Total,Cost", "check"), "Select six");
    assert_has(
        what_if_part(LIST, ASK, "Total,Cost,,,,50|Needs,,,,,", "lines"),
        "at most 50 of Cost.,|The whole plan gets at most 50 of Cost.,|Under Column, choose");
    sheets_forget();
}

TEST(a_cut_or_a_delay_of_the_current_plan_is_a_change) {
    const char *cut = "Most,Gain,,,,|Total,Cost,,,,48|In part,,Project,Pump,,|Never,,Project,Gate; "
                      "Park,,|Current,,Now,,,";
    assert_has(plan_part(LIST, cut, "changes"), "|Best plan,,60,48|Cut to 40%,Pump,30,27");
    assert_has(plan_part(LIST, cut, NULL), "It adds 0 and drops 0. It cuts 1 project");
    assert_has(plan_part(YEARS, TWO_YEARS "|Total,Y1,,,,6|Current,,Now,,,", NULL),
               "It moves 1 project");
    assert_has(plan_part("Project,Gain,Y1,Y2,Now|Ant,100,100,,yes",
                         "Most,Gain,,,,|Total,Y1,,,,10|Total,Y2,,,,60|Current,,Now,,,|In "
                         "part,,,,,|Delay,Y1; Y2,,,,",
                         NULL),
               "to a smaller part. It moves 1 project");
    sheets_forget();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_replace_those_that_ask_alike_or_are_added),
        cmocka_unit_test(it_compares_the_two_plans),
        cmocka_unit_test(what_the_comparison_cannot_show_is_said),
        cmocka_unit_test(of_equal_plans_it_takes_the_nearest),
        cmocka_unit_test(a_fault_is_named_in_either_range),
        cmocka_unit_test(a_cut_or_a_delay_of_the_current_plan_is_a_change),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

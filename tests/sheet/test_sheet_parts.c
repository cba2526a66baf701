/* The parts that the sheets of Plan This List show. */
#include "check.h"
#include "workbook.h"

#define LIST "Project,Area,Cost,Gain|Roof,N,30,40|Gate,N,20,21|Pump,S,45,50|Total,,95,111"
#define ASK "Most,Gain,,,,|Total,Cost,,,,75"
#define HEADED "Line,Column,Where,Is,At least,At most|" ASK

TEST(a_report_has_the_groups_totals_and_then_the_rest) {
    assert_string_equal(plan_part(LIST, ASK "|Group by,Area,,,,", "report"),
                        "Project,Gain,Cost,Funded,,,,,,,,,1|N,40,30,,,,,,,,,,2|"
                        "Roof,40,30,yes,,,,,,,,,0|S,50,45,,,,,,,,,,2|Pump,50,45,yes,,,,,,,,,0|"
                        "Total,90,75,,,,,,,,,,2|,,,,,,,,,,,,|"
                        "Not funded,Gain,Cost,Funded,,,,,,,,,1|Gate,21,20,no,,,,,,,,,3");
    assert_has(plan_part(LIST "|Idea,S,TBD,9", ASK "|Never,,Project,Idea,,", "report"),
               "|Idea,,,no,");
    assert_has(plan_part("P,A,B,C,D,E,F,G,H,I,J,K,L|Roof,1,2,3,4,5,6,7,8,9,10,11,12",
                         "Most,A,,,,|Total,B,,,,|Total,C,,,,|Total,D,,,,|Total,E,,,,|Total,F,,,,|"
                         "Total,G,,,,|Total,H,,,,|Total,I,,,,|Total,J,,,,|Total,K,,,,|Total,L,,,,",
                         "report"),
               "|Roof,1,2,3,4,5,6,7,8,9,10,11,0|");
    sheets_forget();
}

TEST(the_totals_answer_any_question) {
    assert_string_equal(plan_part(LIST, ASK, "totals"), "Projects funded,Gain,Cost|2 of 3,90,75");
    assert_has(plan_part(LIST, "Highest first,Gain,,,,|Total,Cost,,,,75", "totals"),
               "Gain,Cost|2 of 3,,75");
    assert_string_equal(plan_part(LIST, "Most,Gian,,,,", "totals"), "Projects funded|no plan");
    assert_string_equal(plan_part(LIST, ASK "|Count,,,,3,", "totals"), "Projects funded|no plan");
    sheets_forget();
}

TEST(the_notes_go_on_below_the_last_line) {
    assert_has(plan_part(LIST, HEADED, "notes"), "What it says,In the plan,1|");
    assert_has(plan_part(LIST, HEADED "|Total,Cost,Area,,,50", "notes"),
               "|,,|,,|Rows of your list that are skipped,Row,2|\"Total\": a total of other rows,5,"
               "0|Cost by Area,Total,2|N: at most 50,30,0|S: at most 50,45,0");
    assert_has(plan_part(LIST, HEADED "|Needs,,,,,", "notes"), "prerequisites.,,4");
    assert_string_equal(what_if_part(LIST, ASK, "Total,Cost,,,,50", "notes"),
                        "The whole plan gets at most 50 of Cost.,50,0");
    sheets_forget();
}

TEST(the_terms_are_the_lines_that_decide_anything) {
    assert_string_equal(
        plan_part(LIST, HEADED "|Total,Cost,Area,,,|,Gain,,,,9|Group by,Area,,,,", "terms"),
        "Get as much Gain as possible.|The whole plan gets at most 75 of Cost. In the plan: 75.");
    sheets_forget();
}

TEST(words_stand_for_ones_zeros_and_errors) {
    assert_has(plan_part(LIST, ASK "|Total,Gain,,,80,", "items in words"),
               "|Gate,no,no plan possible,");
    assert_has(
        plan_part(LIST, "Most,Gain,,,,|Total,Cost,,,,48|In part,,Project,Pump,,", "items in words"),
        "|Pump,40%,");
    assert_has(plan_part(LIST, ASK, "top in words"), "|Roof,yes,no,yes,no,yes|");
    assert_has(plan_part("Project,Gain,Y1,Y2|Road,10,6,|Depot,12,5,",
                         "Most,Gain,,,,|Total,Y1,,,,6|Delay,Y1; Y2,,,,|Discount,Gain,,,,25%",
                         "top in words"),
               "|Road, delay,1,0,");
    assert_has(plan_part(LIST, ASK "|Must,,Project,Pump,,", "curve in words"),
               "|37.5,no plan possible,no plan possible,yes|");
    sheets_forget();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_report_has_the_groups_totals_and_then_the_rest),
        cmocka_unit_test(the_totals_answer_any_question),
        cmocka_unit_test(the_notes_go_on_below_the_last_line),
        cmocka_unit_test(the_terms_are_the_lines_that_decide_anything),
        cmocka_unit_test(words_stand_for_ones_zeros_and_errors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

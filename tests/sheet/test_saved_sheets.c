/* The results keep what saved workbooks look for. The literals here are those in the workbooks. */
#include "check.h"
#include "saved_sheets.h"
#include "workbook.h"

#include <string.h>

#define LIST "Project,Area,Cost,Gain,Now|Roof,N,30,40,|Gate,N,20,21,yes|Pump,S,45,50,"
#define QUESTION "Most,Gain,,,,|Total,Cost,,,,75"

TEST(the_names_are_those_that_the_workbooks_have) {
    assert_string_equal(CHECK_OK CHECK_NOTE CHECK_UNPROVED TOTAL_ROW SHARE_HEADING,
                        "OKNote:not provedTotalShare");
    assert_true(PADDED_COLUMNS == 12 && CURVE_OWN_ROW == 11 && CURVE_POINTS == 21);
}

static void assert_amber(const char *line) {
    if (strncmp(line, CHECK_OK ":", strlen(CHECK_OK ":")) != 0 || !strstr(line, " " CHECK_NOTE " "))
        fail_msg("%s", line);
}

TEST(every_function_starts_its_notes_alike) {
    assert_amber(CALL("MDLK.CHECK", "1|2|9", "3|4|1", "N|N|Average", "1"));
    assert_amber(CALL("MDLK.CHECK", "1|2", "3|4", "N|S", "1", "N,0.5|S,0.25"));
    assert_amber(CALL("MDLK.FUND.CHECK", "1|2", "3|4", NULL, "0"));
    assert_amber(CALL("MDLK.SELECT.CHECK", LIST "|Total,,95,111,", "max Gain", "Cost,,,,75"));
    assert_amber(plan_part(LIST, QUESTION "|Never,,Area,Elsewhere,,", NULL));
    assert_null(strstr(plan_part(LIST, QUESTION, NULL), CHECK_NOTE));
    sheets_forget();
}

TEST(the_funded_projects_end_in_their_totals) {
    assert_string_equal(plan_part(LIST, QUESTION "|Group by,Area,,,,|In part,,Area,N,,", "plan"),
                        "Project,Gain,Cost," SHARE_HEADING "|N,,,|Roof,40,30,1|" TOTAL_ROW
                        " N,40,30,|S,,,|Pump,50,45,1|" TOTAL_ROW " S,50,45,|" TOTAL_ROW ",90,75,");
    sheets_forget();
}

static double number_in(const char *part, size_t row, size_t column) {
    fake_sheet list = {.cells = parse_grid(LIST)};
    fake_sheet question = {.cells = parse_grid(QUESTION "|Current,,Now,,,")};
    memo *recent = new_unshared_memo();
    answer table;
    CHECK(row, call_plan(&list, &question, part, "30", recent, &table) == OUTCOME_ANSWERED &&
                   table.columns == PADDED_COLUMNS);
    const double number = table.cells[row * PADDED_COLUMNS + column].number;
    answer_release(&table);
    memo_free(recent);
    sheets_forget();
    return number;
}

TEST(the_chart_finds_the_plan_and_the_current_one) {
    assert_true(number_in("curve", CURVE_OWN_ROW, 0) == 75 &&
                number_in("curve", CURVE_OWN_ROW, 1) == 90);
    assert_true(number_in("curve", CURVE_POINTS, 0) == 112.5 &&
                number_in("curve", CURVE_POINTS, 2) == 95);
    assert_true(number_in("changes", 1, 2) == 21 && number_in("changes", 1, 3) == 20);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_names_are_those_that_the_workbooks_have),
        cmocka_unit_test(every_function_starts_its_notes_alike),
        cmocka_unit_test(the_funded_projects_end_in_their_totals),
        cmocka_unit_test(the_chart_finds_the_plan_and_the_current_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

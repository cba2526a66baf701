#include "check.h"
#include "heap.h"
#include "sheets.h"

#include <string.h>

#define ITEMS "10|30|40|100", "10|10|10|10", "North|North|South|South"
#define TABLE "SOUTH,15|North,5"

TEST(whole_items) {
    assert_string_equal(CALL("MDLK.BINARY", ITEMS, "30", TABLE), "1|0|1|1");
    assert_string_equal(CALL("MDLK.BINARY.INFO", ITEMS, "30", TABLE), "optimal|150|150|0");
    assert_string_equal(CALL("MDLK.BINARY", ITEMS, "30", TABLE, "|0.1||"), "0|1|1|1");
    assert_string_equal(CALL("MDLK.BINARY", ITEMS, "30", TABLE, "|0.1||", "|0.9||"), "#N/A");
    assert_string_equal(CALL("MDLK.BINARY.INFO", ITEMS, "41", TABLE), "#N/A");
    sheets_forget();
}

TEST(gap_and_effort) {
#define HARD "6|6|11", "6|5|9", "A", "9", "0", NULL, NULL
    assert_string_equal(CALL("MDLK.BINARY", HARD, "0.5"), "0|0|1");
    assert_string_equal(CALL("MDLK.BINARY", HARD, NULL, "1e-12"), "Err:523");
    assert_string_equal(CALL("MDLK.BINARY.INFO", HARD, "", "1e-12"), "gave up|12|9.6|0.2");
    assert_string_equal(CALL("MDLK.BINARY.INFO", HARD, "25%", "1e-12"), "within gap|12|9.6|0.2");
    const char *const bad[][2] = {{"-1", "1"}, {"x", "1"}, {"0|0", "1"}, {"0", "0"}, {"0", "1001"}};
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        assert_string_equal(CALL("MDLK.BINARY", HARD, bad[i][0], bad[i][1]), "Err:502");
    sheets_forget();
}

TEST(curves_answer_in_the_shape_of_the_question) {
    assert_string_equal(CALL("MDLK.COST", ITEMS, "0,30,|40,41,'35", TABLE), "95,115,|180,#N/A,130");
    assert_string_equal(CALL("MDLK.REACH", ITEMS, "94|95|115|999", TABLE), "#N/A|20|30|40");
    assert_string_equal(CALL("MDLK.COST", ITEMS, "0||1", "21"), "#N/A||#N/A");
    assert_string_equal(CALL("MDLK.COST", ITEMS, "0|many", TABLE), "Err:502");
    assert_non_null(strstr(CALL("MDLK.CHECK", ITEMS, "94", TABLE), "minimums alone cost 95."));
    sheets_forget();
}

TEST(reports) {
#define HEADER "Division,Minimum,Delivered,Cost,Marginal cost,Holds from,Holds to|"
    assert_string_equal(
        CALL("MDLK.DIVISIONS", ITEMS, "25", "SOUTH,15|North,5|=1+1,"),
        HEADER "Total,25,25,100,3,25,35|SOUTH,15,15,90,9,15,20|North,5,10,10,0,0,10|=1+1,0,0,0,,,");
    assert_string_equal(CALL("MDLK.DIVISIONS", "1|2", "1|1", "2.5|1", "0", "1"),
                        HEADER "Total,0,2,3,0,0,2|2.5,1,1,1,,,|1,1,1,2,,,");
    assert_string_equal(CALL("MDLK.ITEMS", "Cost|1|2", "Output|1|1", "A", "1", "0"),
                        ",,,|1,,2,0|0,1,,0");
    assert_string_equal(CALL("MDLK.ITEMS", "1,,1", "1,,1", "A", "1", "0"), "1,,0|,,1|1,,|1,,1");
    assert_string_equal(CALL("MDLK.ITEMS", "1,2|,3", "1,1|,1", "A", "1", "0"),
                        "1,,2,0|0,1,,0|,,,|0,1,,0");
    sheets_forget();
}

TEST(help_tells_of_check_and_of_array_entry) {
    for (size_t i = 0; i < sheet_function_count; i++) {
        const wording *help = sheet_functions[i].description;
        const saying sentences[] = {{.words = help[0]}, {.words = help[1]}, {.words = help[2]}};
        answer line = {0};
        const char *description = show_and_release(say_remarks(NULL, sentences, 3, &line), &line);
        if (strstr(sheet_functions[i].name, ".CHECK"))
            continue;
        CHECK(i, strstr(description, ".CHECK") || strstr(description, "part check"));
        CHECK(i, strstr(description, "Ctrl+Shift+Enter") && strstr(description, "Array"));
    }
    sheets_forget();
}

static void fail_each_allocation(const char *name, const char *const texts[MOST_ARGUMENTS],
                                 size_t example) {
    grid arguments[MOST_ARGUMENTS] = {{0}};
    for (size_t which = 0; which < MOST_ARGUMENTS; which++)
        if (texts[which])
            arguments[which] = parse_grid(texts[which]);
    const size_t bytes = heap_bytes();
    size_t unnoticed = 0;
    bool failed = true;
    for (size_t successes = 0; failed; successes++) {
        memo *recent = new_unshared_memo();
        answer result;
        heap_fail_after(successes);
        const outcome verdict = call_handler(name, arguments, recent, &result);
        failed = heap_did_fail();
        unnoticed += failed && verdict != OUTCOME_NO_MEMORY;
        CHECK(example, failed || verdict != OUTCOME_NO_MEMORY);
        answer_release(&result);
        memo_free(recent);
        CHECK(example, heap_bytes() == bytes);
    }
    /* Only the memo's own allocation may fail unnoticed. */
    check_at(unnoticed <= (strstr(name, "BINARY") || strstr(name, "FUND")), name, example,
             __LINE__);
    sheets_forget();
}

TEST(every_allocation_may_fail) {
    static const char *const examples[][MOST_ARGUMENTS] = {
        {ITEMS, "30", TABLE, "0", "1"},
        {ITEMS, "30", "5|15"},
        {ITEMS, "30", "North,5"},
        {ITEMS, "30.000000000000364", "5.000000000000364"},
        {"2027|80|10|30|40|40", "2027|40|10|10|10|10", "Area|Total|North||South|", "30", TABLE},
        {"1,2,3|4,5,9|5,7,12", "9,8,17|7,6,13|16,14,30", NULL, "9"},
        {"tbd", "tbd", "", "0", NULL, NULL, "no"},
    };
    for (size_t i = 0; i < sheet_function_count; i++)
        for (size_t example = 0; example < COUNT_OF(examples); example++)
            if (!strstr(sheet_functions[i].name, "SELECT"))
                fail_each_allocation(sheet_functions[i].name, examples[example], example);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(whole_items),
        cmocka_unit_test(gap_and_effort),
        cmocka_unit_test(curves_answer_in_the_shape_of_the_question),
        cmocka_unit_test(reports),
        cmocka_unit_test(help_tells_of_check_and_of_array_entry),
        cmocka_unit_test(every_allocation_may_fail),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

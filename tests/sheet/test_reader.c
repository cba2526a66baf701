#include "check.h"
#include "sheets.h"

#include <stdio.h>
#include <string.h>

#define COSTS "10|30|40|100"
#define WEIGHTS "10|10|10|10"
#define NAMES "North|North|South|South"
#define TABLE "South,15|North,5"
#define PLAN "1|0.5|1|0.5"
#define ITEMS COSTS, WEIGHTS

typedef struct example {
    const char *arguments[MOST_ARGUMENTS];
    const char *plan;
    const char *check; /* a part of what MDLK.CHECK says */
} example;

static void expect(const example *examples, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const char *plan = call_with_texts("MDLK", examples[i].arguments);
        const char *check = call_with_texts("MDLK.CHECK", examples[i].arguments);
        const bool failed = plan[0] == 'E' || plan[0] == '#';
        check_at(strcmp(plan, examples[i].plan) == 0, failed ? check : plan, i, __LINE__);
        check_at((strncmp(check, "OK", 2) != 0) == failed, check, i, __LINE__);
        check_at(!examples[i].check || strstr(check, examples[i].check), check, i, __LINE__);
    }
    sheets_forget();
}

TEST(shapes) {
    static const example examples[] = {
        {{ITEMS, NAMES, "30", TABLE},
         PLAN,
         "OK: 4 items in 2 divisions, 0 rows skipped. Least cost with shares: 115."},
        {{"10,30,40,100", WEIGHTS, NAMES, "30", TABLE}, "1,0.5,1,0.5", NULL},
        {{"4", "8", "A", "2", "0"}, "0.25", "1 item in 1 division"},
        {{ITEMS, "All", "15", "0"}, "1|0.5|0|0", NULL},
        {{"10,30|40,100", "10,10|10,10", "North|South", "30", TABLE}, "1,0.5|1,0.5", NULL},
        {{"10,40|30,100", "10,10|10,10", "North,South", "30", TABLE}, "1,1|0.5,0.5", NULL},
        {{"10,30,|40,100,", "10,10,|10,10,", "North,South", "30", TABLE},
         "1,0.5,|1,0.5,",
         "2 cells skipped"},
        {{"10,40|100,30", "10,10|10,10", "North,South|South,North", "30", TABLE},
         "1,1|0.5,0.5",
         NULL},
        {{COSTS, "10|10|10", NAMES, "30", TABLE},
         "Err:502",
         "(weights): The range is 3 by 1 cells, but the costs are 4 by 1"},
        {{"10,30|40,100", WEIGHTS, NAMES, "30", TABLE}, "Err:502", "(weights): "},
        {{ITEMS, "North|South", "30", TABLE}, "Err:502", "(division): "},
        {{ITEMS, NAMES}, "Err:502", "The total (b0): The argument is missing"},
        {{ITEMS, NAMES, "30"}, "1|1|1|0", "2 divisions"},
        {{ITEMS, NULL, "30"}, "1|1|1|0", "1 division,"},
        {{ITEMS, NULL, "0", "15"}, "1|0.5|0|0", NULL},
        {{ITEMS, NULL, "30", TABLE}, "Err:502", "(division): The argument is left out"},
        {{ITEMS, NAMES, "30|50|60", TABLE},
         "Err:502",
         "(b0), cell 2: As a target it needs 50 but all items give at most 40: 10 short. 1 more"},
        {{ITEMS, NAMES, "", TABLE}, "Err:502", "(b0): give one number"},
        {{ITEMS, NAMES, "lots", TABLE}, "Err:502", "(b0): \"lots\" is not a number"},
    };
    expect(examples, COUNT_OF(examples));
}

TEST(rows_that_are_no_items) {
    static const example examples[] = {
        {{"Plan 2027|Cost|10|30||40|100| ", "|Output|10|10||10|10|",
          "|Division|North|North|x|South|South|", "30", TABLE},
         "||1|0.5||1|0.5|",
         "4 rows skipped"},
        {{"N,S|10,40|30,100", "N,S|10,10|10,10", "North,South", "30", TABLE},
         ",|1,1|0.5,0.5",
         NULL},
        {{"n/a,40|30,100", "n/a,10|10,10", "North,South", "30", TABLE},
         "Err:502",
         "costs, row 1, column 1: \"n/a\""},
        {{"10|Subtotal|40|100", "10||10|10", NAMES, "30", TABLE},
         "Err:502",
         "costs, cell 2: \"Subtotal\""},
        {{"10||40|", WEIGHTS, NAMES, "30", TABLE}, "Err:502", "skip it. 1 more like it follows."},
        {{"tbd|30|40|100", WEIGHTS, NAMES, "30", TABLE}, "Err:502", "costs, cell 1"},
        {{"'1;200|30|40|100", "'1.500|10|10|10", NAMES, "30", TABLE},
         "Err:502",
         "\"1,200\" has two readings"},
        {{"12k|30|40|100", "5-6|10|10|10", NAMES, "30", TABLE},
         "Err:502",
         "costs, cell 1: \"12k\""},
        {{"12k|30", "30-40|10", "North", "0", "0"}, "Err:502", "costs, cell 1: \"12k\""},
        {{"tbd|30", "tbd|10", "North|North", "0", "0"}, "Err:502", "costs, cell 1: \"tbd\""},
        {{"18.12.2026|2027 cost|30", "|Q1|10", "||North", "5", "0"}, "||0.5", NULL},
        {{"Cost|", "Output|", "A", "0", "0"}, "Err:502", "no items"},
    };
    expect(examples, COUNT_OF(examples));
}

TEST(values) {
    static const example examples[] = {
        {{COSTS, "10|-7|-1|-2", NAMES, "30", TABLE},
         "Err:502",
         "(weights), cell 2: -7 is negative. An item delivers 0 or more. 2 more"},
        {{"10|30|1e101|100", WEIGHTS, NAMES, "30", TABLE},
         "Err:502",
         "cell 3: 1e101 is out of range"},
        {{"10|30|nan|100", WEIGHTS, NAMES, "30", TABLE},
         "Err:502",
         "cell 3: The cell holds an error"},
        {{COSTS, "10|%s%n{}{~}|10|10", NAMES, "30", TABLE}, "Err:502", "\"%s%n{}{~}\" is not"},
        {{ITEMS, NAMES, "47", TABLE}, "#N/A", "needs 47 but all items give at most 40: 7 short"},
        {{ITEMS, NAMES, "0", "South,27.1|North,21"},
         "#N/A",
         "\"North\" needs 21 but its items give at most 20: 1 short"},
        {{ITEMS, NAMES, "-5", "-1"}, "0|0|0|0", NULL},
    };
    expect(examples, COUNT_OF(examples));
}

TEST(labels) {
    static const example examples[] = {
        {{ITEMS, "4100|'4100|' 1.5|'1;5", "30", "1.5,15|４１００,5"}, PLAN, NULL},
        {{ITEMS, "'1.1|'1.1|'1.10|'1.10", "30", "'1.10,15|'1.1,5"}, PLAN, NULL},
        {{ITEMS, "1.2|1.2000000000000002|2|2", "30", "2,15|1.2,5"}, PLAN, NULL},
        {{ITEMS, "7|7|'007|'007", "30", "'007,15|7,5"}, PLAN, NULL},
        {{ITEMS, "North|North|South|", "30", TABLE}, "Err:502", "cell 4: The item has no division"},
        {{ITEMS, "North|nan|South|South", "30", "1"},
         "Err:502",
         "(division), cell 2: The cell holds an error"},
        {{ITEMS, "North|Nroth|South|Total", "30", TABLE},
         "Err:502",
         "(division), cell 2: \"Nroth\" is not among"},
    };
    expect(examples, COUNT_OF(examples));
}

TEST(tables_of_minimums) {
    static const example examples[] = {
        {{ITEMS, NAMES, "30", "North,South|5,15"}, PLAN, NULL},
        {{ITEMS, NAMES, "30", "Division,North,,South|Minimum,5,,15"}, PLAN, NULL},
        {{ITEMS, NAMES, "30", "Targets,|Division,Minimum|South,15|,|North,|East,"},
         PLAN,
         "3 divisions"},
        {{ITEMS, "1|1|2|2", "30", "1,2|5,15"}, PLAN, NULL},
        {{ITEMS, "1|1|2|2", "0", "1,2|2,15"}, "0.2|0|1|0.5", NULL},
        {{ITEMS, "North", "0", "North,15"}, "1|0.5|0|0", NULL},
        {{ITEMS, "4100", "0", "4100,15"}, "1|0.5|0|0", NULL},
        {{ITEMS, NAMES, "30", "West,15"}, "Err:502", "\"North\" is not among"},
        {{ITEMS, NAMES, "30", "North,15"}, "Err:502", "\"South\" is not among"},
        {{ITEMS, NAMES, "30", "North,tbd|South,15"}, "Err:502", "(bi), row 1, column 2: \"tbd\""},
        {{ITEMS, NAMES, "30", "South,15|North,5|south,1"}, "Err:502", "\"south\" is listed twice"},
        {{ITEMS, NAMES, "30", "South,15|,20|North,5"}, "Err:502", "The limit 20 has no division"},
        {{ITEMS, NAMES, "30", "South,15|North,5|East,2"},
         "#N/A",
         "\"East\" needs 2 but has no items"},
        {{ITEMS, NAMES, "30", "North,5,9|South,15,20"}, "Err:502", "2 by 3 cells. Select two"},
        {{ITEMS, "1|1|2|2", "30", "1,5,9|2,15,20"}, "Err:502", "2 by 3 cells. Select two"},
        {{ITEMS, NAMES, "30", "North,South|5,15|9,20"}, "Err:502", "3 by 2 cells. Select two"},
        {{ITEMS, NAMES, "30", "North,5,15"}, "Err:502", "1 by 3 cells. Select two"},
        {{ITEMS, NAMES, "30", "5,North|15,South|0,East"}, "Err:502", "The names come second"},
        {{ITEMS, "North|Norht|South|South", "30", TABLE}, "Err:502", "Did you mean \"North\"?"},
        {{ITEMS, NAMES, "30", "South,15|North,–|-,-"}, PLAN, "2 divisions"},
        {{ITEMS, NAMES, "30", "Division,2027|South,15|North,5"}, PLAN, "2 divisions"},
        {{ITEMS, NAMES, "30", "Area,Least|East,2027|South,15|North,5"}, "#N/A", "has no items"},
        {{ITEMS, NAMES, "30", "Area,Least|South,15|AREA,Least|North,5"}, PLAN, "2 divisions"},
        {{ITEMS, NAMES, "30", "South,15|North,5|Total,30|,"}, PLAN, "1 row of totals among"},
        {{ITEMS, NAMES, "30", "South,North,|15,5,20"}, PLAN, "1 row of totals among"},
        {{ITEMS, NAMES, "30", "South,15|Sum,15|North,5|Sum,5|,20"}, PLAN, "3 rows of totals among"},
        {{ITEMS, NAMES, "30", "South,15|Results unit,2|North,5"}, "#N/A", "has no items"},
        {{ITEMS, "Shell|Shell|Total|Total", "30", "Shell,5|Total,15"},
         PLAN,
         "counts as a division"},
        {{ITEMS, NAMES, "30", "South,0.7|North,0.3"}, "1|1|1|0", "look like percentages"},
        {{ITEMS, NAMES, "30", "a,b,c|1,2,3|4,5,6"}, "Err:502", "Select two columns"},
    };
    expect(examples, COUNT_OF(examples));
}

TEST(lists_of_minimums) {
    static const example examples[] = {
        {{ITEMS, NAMES, "30", "Minimum|5||15|"}, PLAN, NULL},
        {{ITEMS, "2|2|1|1", "30", "15,5"}, PLAN, NULL},
        {{ITEMS, "3|3|1|1", "30", "15|0|5"}, PLAN, "3 divisions"},
        {{ITEMS, "9|9|10|10", "30", "5|15"}, PLAN, NULL},
        {{ITEMS, "éa|éa|Eb|Eb", "30", "5|15"}, PLAN, NULL},
        {{ITEMS, "1|1|2|2", "0", "|15"}, "0|0|1|0.5", NULL},
        {{ITEMS, "1|2|3|3", "0", "5||15|"}, "0.5|0|1|0.5", NULL},
        {{ITEMS, NAMES, "0", "Minimum|15"}, PLAN, NULL},
        {{ITEMS, "1|1|2|2", "0", "5|15|3"}, "#N/A", "Division 3 needs 3 but has no items"},
        {{ITEMS, "West|West|East|East", "30", "5|15"},
         "Err:502",
         "\"West\" comes before \"East\". Select the names too"},
        {{ITEMS, NAMES, "30", "5|15||20"}, PLAN, "1 row of totals among"},
        {{ITEMS, "1|1|2|2", "30", "5|15|20"}, PLAN, "1 row of totals among"},
        {{ITEMS, "1|1|2|2", "30", "0|15|15"}, "#N/A", "Division 3 needs 15 but has no items"},
        {{ITEMS, NAMES, "30", "-|15"}, PLAN, NULL},
        {{ITEMS, "1|1|2|2", "30", "2027|5|15"}, "Err:502", "2027 may be a header"},
        {{ITEMS, NAMES, "30", "5|15|0"}, "Err:502", "3 limits, but the items have 2 divisions"},
        {{ITEMS, NAMES, "30", "5|tbd|15"}, "Err:502", "(bi), cell 2: \"tbd\""},
        {{ITEMS, NAMES, "30", "tbd|15"}, "Err:502", "(bi), cell 1: \"tbd\""},
        {{ITEMS, "1|1|2|2", "30", "Minimum|5k|15|0"}, "Err:502", "(bi), cell 2: \"5k\""},
        {{ITEMS, NAMES, "30", "2027 minimum|5|15"}, PLAN, NULL},
        {{ITEMS, NAMES, "30", "5||"}, "Err:502", "for one division or for all"},
        {{ITEMS, "A|B|C|C", "30", "C,15,"}, "Err:502", "for one division or for all"},
        {{ITEMS, "'09|'09|'10|'10", "30", "5|15"}, PLAN, NULL},
        {{ITEMS, "'10|'10|'09|'09", "30", "5|15"}, "Err:502", "the names too"},
        {{ITEMS, "Warszawa|Warszawa|Łódź|Łódź", "30", "5|15"}, "Err:502", "the names too"},
        {{ITEMS, NAMES, "30", "tbd"}, "Err:502", "(bi): \"tbd\""},
    };
    expect(examples, COUNT_OF(examples));
}

TEST(bounds) {
    static const example examples[] = {
        {{ITEMS, NAMES, "30", TABLE, "|||1"}, "1|0.5|0.5|1", NULL},
        {{ITEMS, NAMES, "28", TABLE, NULL, "0,,,"}, "0|1|1|0.8", NULL},
        {{ITEMS, NAMES, "30", TABLE, "no|FALSE|-| X "}, "1|0.5|0.5|1", NULL},
        {{ITEMS, NAMES, "28", TABLE, NULL, "No|yes|True|"}, "0|1|1|0.8", NULL},
        {{ITEMS, NAMES, "28", TABLE, NULL, "x|||"},
         "Err:502",
         "(upper), cell 1: \"x\" is not a share"},
        {{ITEMS, NAMES, "28", TABLE, "tbd|||", "0|||"}, "0|1|1|0.8", NULL},
        {{ITEMS, NAMES, "28", TABLE, "yes|||", "no|||"}, "Err:502", "above the upper bound"},
        {{"10|", "10|", NULL, "5", NULL, "|yes"}, "0.5|", "cell 2 is committed (lower) but has no"},
        {{ITEMS, NAMES, "0", "0", "25%"}, "0.25|0.25|0.25|0.25", NULL},
        {{"Cost|1", "Output|1", "A", "0", "0", "Must|1"}, "|1", NULL},
        {{ITEMS, NAMES, "30", TABLE, "0|0.8|0|0", "1|0.2|1|1"},
         "Err:502",
         "(lower), cell 2: The lower bound 0.8"},
        {{ITEMS, NAMES, "30", TABLE, NULL, "1|1|2|1"},
         "Err:502",
         "(upper), cell 3: 2 is not a share"},
        {{ITEMS, NAMES, "30", TABLE, "|maybe||"}, "Err:502", "(lower), cell 2: \"maybe\""},
        {{ITEMS, NAMES, "30", TABLE, "0|0"}, "Err:502", "(lower): The range"},
        {{ITEMS, NAMES, "30", TABLE, NULL, "0"}, "#N/A", "(upper) hold back 4 items"},
        {{ITEMS, NAMES, "30", TABLE, "|0.2||", "|0.8||"},
         PLAN,
         "has no plan. The commitments (lower), cell 2: Bounds of 0.2 and 0.8"},
    };
    expect(examples, COUNT_OF(examples));
}

TEST(computed_targets_lose_their_rounding) {
#define PAIR "5|50", "10.1|20", NULL
    assert_string_equal(CALL("MDLK.BINARY", PAIR, "10.100000000000364"), "1|0");
    assert_string_equal(CALL("MDLK.BINARY", PAIR, "0", "10.100000000000364"), "1|0");
    assert_string_equal(CALL("MDLK", PAIR, "10.100000000000364"), "1|0");
    assert_string_equal(CALL("MDLK.COST", PAIR, "30.100000000000364|5"), "55|2.47525");
    assert_string_equal(CALL("MDLK.REACH", "0.7", "1", NULL, "0.6999999999998181", "1"), "1");
    /* Typed, too far off for its size, too far off for the unit, and amounts without a unit. */
    assert_string_equal(CALL("MDLK.BINARY", PAIR, "10.1000000001"), "0|1");
    assert_string_equal(CALL("MDLK.BINARY", PAIR, "10.100000020000364"), "0|1");
    assert_string_equal(CALL("MDLK.BINARY", "5|50", "1e10|2e10", NULL, "10000000000.0005"), "1|0");
    assert_string_equal(CALL("MDLK.BINARY", "5|50", "1e10|2e10", NULL, "10000000000.0015"), "0|1");
    assert_string_equal(
        CALL("MDLK.BINARY", "5|50", "10.1|20.333333333333332", NULL, "10.100000000000364"), "0|1");
    sheets_forget();
}

TEST(a_long_blank_tail_is_zero_after_a_thousand_rows) {
    static const struct {
        const char *function;
        size_t rows;
        size_t empty_rows;
    } cases[] = {{"MDLK", 10000, 9995},       {"MDLK", 10001, 1000},
                 {"MDLK.FUND", 50000, 1000},  {"MDLK.ITEMS", 10000, 9995},
                 {"MDLK.ITEMS", 10001, 1000}, {"MDLK.COST", 20000, 1000}};
    memo *recent = new_unshared_memo();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const grid column = blank_grid(cases[i].rows, 1);
        column.cells[4] = (cell){.kind = CELL_NUMBER, .number = 1};
        const bool is_curve = strstr(cases[i].function, "COST");
        const grid arguments[MOST_ARGUMENTS] = {
            column, column, {0}, is_curve ? column : parse_grid("1")};
        answer result;
        CHECK(i, call_handler(cases[i].function, arguments, recent, &result) == OUTCOME_ANSWERED);
        CHECK(i, result.rows == cases[i].rows && result.cells[4 * result.columns].number == 1);
        for (size_t at = 0; at < result.rows * result.columns; at++) {
            const size_t row = at / result.columns;
            const cell_kind kind = row < 5 + cases[i].empty_rows ? CELL_EMPTY : CELL_NUMBER;
            CHECK(i, row == 4 || (result.cells[at].kind == kind && result.cells[at].number == 0));
        }
        answer_release(&result);
    }
    memo_free(recent);
    sheets_forget();
}

/* These grids have no cells, so a reader that looked at one would crash. */
TEST(too_many_cells_are_refused_unread) {
    const grid huge = {1048576, 5, NULL};
    const grid arguments[MOST_ARGUMENTS] = {huge, huge, huge, parse_grid("1"), parse_grid("1")};
    assert_string_equal(call_with_grids("MDLK", arguments), "Err:502");
    assert_non_null(strstr(call_with_grids("MDLK.CHECK", arguments),
                           "costs: 5,242,880 cells are more than the limit of 4,194,304"));
    sheets_forget();
}

TEST(a_hundred_thousand_labels_are_matched) {
    enum {
        COUNT = 100000
    };
    const grid ones = blank_grid(COUNT, 1);
    const grid names = blank_grid(COUNT, 1);
    const grid table = blank_grid(COUNT, 2);
    for (size_t i = 0; i < COUNT; i++) {
        char name[32];
        (void)snprintf(name, sizeof name, "Unit %zu", i);
        ones.cells[i] = (cell){.kind = CELL_NUMBER, .number = 1};
        names.cells[i] = text_cell(name);
        name[0] = 'u';
        table.cells[2 * (COUNT - 1 - i)] = text_cell(name);
        table.cells[2 * i + 1] = (cell){.kind = CELL_NUMBER, .number = 0.5};
    }
    const grid arguments[MOST_ARGUMENTS] = {ones, ones, names, parse_grid("0"), table};
    assert_non_null(strstr(call_with_grids("MDLK.CHECK", arguments),
                           "100,000 divisions, 0 rows skipped. Least cost with shares: 50,000."));
    sheets_forget();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shapes),
        cmocka_unit_test(rows_that_are_no_items),
        cmocka_unit_test(values),
        cmocka_unit_test(labels),
        cmocka_unit_test(tables_of_minimums),
        cmocka_unit_test(lists_of_minimums),
        cmocka_unit_test(bounds),
        cmocka_unit_test(computed_targets_lose_their_rounding),
        cmocka_unit_test(a_long_blank_tail_is_zero_after_a_thousand_rows),
        cmocka_unit_test(too_many_cells_are_refused_unread),
        cmocka_unit_test(a_hundred_thousand_labels_are_matched),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

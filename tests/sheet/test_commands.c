/* What the commands decide: where the list is, what its columns are, and the question. */
#include "check.h"
#include "commands.h"
#include "heap.h"
#include "text/words.h"
#include "workbook.h"

#include <math.h>
#include <string.h>

enum {
    SHEET_ROWS = 1048576,
    SHEET_COLUMNS = 1024
};

static reference sheet_of(const char *cells) {
    static fake_sheet sheet;
    sheet = (fake_sheet){.cells = parse_grid(cells)};
    reference whole_sheet =
        plan_call_of(&sheet, &sheet, (grid[MOST_ARGUMENTS]){{0}}, NULL).references[0];
    whole_sheet.whole = (rectangle){0, 0, SHEET_ROWS, SHEET_COLUMNS};
    return whole_sheet;
}

static void check_list(const char *cells, rectangle block, rectangle expected) {
    const reference sheet = sheet_of(cells);
    rectangle found;
    assert_int_equal(find_list(&sheet, block, &found), OUTCOME_ANSWERED);
    assert_memory_equal(&found, &expected, sizeof found);
    sheets_forget();
}

#define GROUPS                                                                                     \
    "Capital "                                                                                     \
    "plan,,,|,,,|Ref,Scheme,Cost,Note|A1,Roof,30,late|,All,30,|,,,|A2,Pump,tbd,|A3,Park,25,"

TEST(a_list_reaches_from_its_title_to_the_sheets_end) {
    const rectangle whole_columns = {0, 0, SHEET_ROWS, 52};
    check_list(GROUPS, (rectangle){2, 0, 3, 4}, whole_columns);
    check_list(GROUPS, (rectangle){6, 0, 2, 3}, whole_columns);
    check_list("Item,Cost|a,1|,|Item,Cost|b,2", (rectangle){3, 0, 2, 2}, whole_columns);
    check_list(",Figures,|Item,Cost,Score|a,1,2", (rectangle){0, 0, 3, 3}, whole_columns);
    check_list(GROUPS, (rectangle){0, 0, 1, 1}, whole_columns);
    check_list("Item,<,Cost|a,<,1|b,<,2", (rectangle){0, 0, 3, 1}, whole_columns);
    check_list("Item,Cost,Score,Note|a,1,2,|,,,|South,Cost,Score,|b,2,3,", (rectangle){0, 0, 2, 4},
               whole_columns);
}

TEST(other_tables_are_left_out) {
    const char *const stacked = "Item,Cost,Score|a,1,2|b,3,4|,,|Caps,,|Division,Cap,|North,5,";
    check_list(stacked, (rectangle){0, 0, 3, 3}, (rectangle){0, 0, 4, 52});
    check_list(stacked, (rectangle){4, 0, 3, 2}, (rectangle){5, 0, SHEET_ROWS - 5, 52});
    check_list("Item,Cost|a,1|,|,|,|Division,Cap|North,5", (rectangle){0, 0, 2, 2},
               (rectangle){0, 0, 5, 52});
    check_list("Item,Cost,Score|a,1,2|Total,1,2|,,|Rates,,|Wage,5,", (rectangle){0, 0, 3, 3},
               (rectangle){0, 0, 4, 52});
    const char *const beside = "Item,Cost,,Division,Cap|a,1,,North,5";
    check_list(beside, (rectangle){0, 0, 2, 2}, (rectangle){0, 0, SHEET_ROWS, 3});
    check_list(beside, (rectangle){0, 3, 2, 2}, (rectangle){0, 3, SHEET_ROWS, 52});
}

TEST(some_cells_are_no_list) {
    const char *const sheets[] = {"1,2|3,4", "a,b|c,d", "Item,Cost|,", ",|,"};
    for (size_t i = 0; i < COUNT_OF(sheets); i++) {
        const reference sheet = sheet_of(sheets[i]);
        rectangle found;
        list_survey survey;
        CHECK(i, find_list(&sheet, (rectangle){0, 0, 2, 2}, &found) == OUTCOME_BAD_INPUT);
        CHECK(i, survey_list(&sheet, &survey) == OUTCOME_BAD_INPUT);
    }
    sheets_forget();
}

TEST(columns_are_guessed_only_on_evidence) {
    /* The letters of the columns for name, cost, benefit, division, status and prerequisites. */
    static const char *const cases[][2] = {
        {"Ref,Scheme,Directorate,NPV,Capital cost (£),Stage,Depends "
         "on|C-1,Roof,North,4,3,Bid,|C-2,Pump,North,5,2,Bid,C-1",
         "BEDCFG"},
        {"No,What,Who,Pounds,Good|1,Roof,Ann,30,4|2,Pump,Ann,45,9|3,Gate,Ann,20,7", "B-----"},
        {"Project,Cost 2027,Total cost,Benefit/cost,Benefit|Roof,1,2,3,6|Pump,5,8,1,8", "ACE---"},
        {"Vorhaben,Fachbereich,Nutzen,Gesamtkosten|Dach,Bau,3,9|Pumpe,Bau,7,2", "ADCB--"},
        {"Code,Coût|P1,9|P2,4|P3,7", "AB----"},
        {"Project,2027,2028|Roof,5,9|Pump,8,2", "A-----"},
        {"Project,2027,2028,All,Number of votes|Roof,5,9,14,70|Pump,8,2,10,31", "ADE---"},
        {"Project,Need score,Reach,All,Ask|Roof,5,9,14,70|Pump,8,2,10,31", "AED---"},
        {"Project,Alpha,Beta,Score|Roof,5,£9,1|Pump,8,£2,7", "ACD---"},
        {"Project,Alpha,Beta|,£000,points|Roof,5,9|Pump,8,2", "ABC---"},
        {"Project,Request,Own,Total cost,Score,NPV|Roof,5,9,14,1,6|Pump,8,2,10,7,3", "A-----"},
        {"Request No,Title,Cost,Budget,Points|7,Roof,5,5,1|3,Pump,8,13,2|9,Gate,4,17,3", "BC----"},
        {"Project,Budget year,Request,Cost|Roof,2027,@45000,5|Pump,2028,@45100,8", "AD----"},
        {"Project,Cost,Total score,NPV|Roof,5,9,1|Pump,8,2,4", "AB----"},
        {"All,,13,11|Ref,Project,Cost,Score/10|R1,Roof,5,9|R2,Pump,8,2", "BCD---"},
        {"Branch,Measure,Cost|3,Roof,5|1.A,Gate,9|1.B,Pump,2|1.C,Park,4", "BC----"},
        {"key,value,|town,Ash,|Project,Cost,Benefit|its name,net,yearly|Roof,5,9", "ABC---"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const reference sheet = sheet_of(cases[i][0]);
        list_survey survey;
        size_t columns[ROLE_COUNT];
        char letters[ROLE_COUNT + 1] = "";
        CHECK(i, survey_list(&sheet, &survey) == OUTCOME_ANSWERED);
        guess_roles(&survey, columns);
        for (size_t part = 0; part < ROLE_COUNT; part++)
            letters[part] = (char)(columns[part] == NO_COLUMN ? '-' : 'A' + columns[part]);
        assert_string_equal(letters, cases[i][1]);
    }
    sheets_forget();
}

TEST(a_heading_may_leave_out_its_unit_if_that_leaves_no_doubt) {
    const reference sheet = sheet_of("Item,Cost (k),Use (a),Use (b),2027|a,1,2,3,4");
    list_survey survey;
    assert_int_equal(survey_list(&sheet, &survey), OUTCOME_ANSWERED);
    assert_int_equal(column_headed(&survey, text_cell("cost")), 1);
    assert_int_equal(column_headed(&survey, text_cell("Use (b)")), 3);
    assert_int_equal(column_headed(&survey, text_cell("2027")), 4);
    assert_true(column_headed(&survey, text_cell("Use")) == NO_COLUMN);
    sheets_forget();
}

#define WITH_STATUS                                                                                \
    "Ref,Project,Division,Cost,Benefit,Status|R1,Roof,North,3,4,Bid|R2,Gate,North,2,2,Committed|"  \
    "R3,Pump,South,4,5,bid|R4,Park,South,2,2,Rejected"

static outcome draft_for(const reference *sheet, bool has_target, question_draft *draft) {
    list_survey survey;
    plan_choices choices = {.has_target = has_target, .limit = 7, .in_part = has_target};
    rectangle list;
    outcome verdict = find_list(sheet, (rectangle){0, 0, 5, 6}, &list);
    if (verdict == OUTCOME_ANSWERED)
        verdict = survey_list(sheet, &survey);
    if (verdict != OUTCOME_ANSWERED)
        return verdict;
    guess_roles(&survey, choices.columns);
    verdict = read_status_words(sheet, &survey, choices.columns[ROLE_STATUS], &choices.status);
    draft_question(sheet, &survey, &choices, draft);
    return verdict;
}

static void check_lines(const question_draft *draft, const char *lines) {
    const grid expected = parse_grid(lines);
    assert_int_equal(draft->count, expected.rows);
    for (size_t i = 0; i < expected.rows * LINE_WIDTH; i++)
        CHECK(i, read_alike(draft->lines[i / LINE_WIDTH][i % LINE_WIDTH], expected.cells[i]));
}

TEST(the_choices_become_a_question) {
    const reference sheet = sheet_of(WITH_STATUS);
    question_draft draft = {0};
    assert_int_equal(draft_for(&sheet, false, &draft), OUTCOME_ANSWERED);
    check_lines(&draft,
                "Most,Benefit,,,,|Total,Cost,,,,7|Total,Cost,Division,,,|Must,,Status,Committed,,|"
                "Never,,Status,Rejected,,|Name,Project,,,,|Group by,Division,,,,");
    assert_int_equal(draft_for(&sheet, true, &draft), OUTCOME_ANSWERED);
    check_lines(
        &draft,
        "Least,Cost,,,,|Total,Benefit,,,7,|Total,Benefit,Division,,,|Must,,Status,Committed,,|"
        "Never,,Status,Rejected,,|In part,,,,,|Name,Project,,,,|Group by,Division,,,,");
    sheets_forget();
}

static bool has_words(cell text, const char *words) {
    const cell wanted = text_cell(words);
    for (size_t i = 0; i + wanted.length <= text.length; i++)
        if (memcmp(text.text + i, wanted.text, wanted.length * sizeof *wanted.text) == 0)
            return true;
    return false;
}

TEST(a_draft_is_checked_before_it_has_a_sheet) {
    const reference sheet = sheet_of(WITH_STATUS);
    question_draft draft = {0};
    answer lines[2] = {{0}};
    assert_int_equal(draft_for(&sheet, false, &draft), OUTCOME_ANSWERED);
    assert_int_equal(check_draft(&sheet, &draft, &lines[0]), OUTCOME_ANSWERED);
    draft.lines[LIMIT_LINE][AT_MOST_COLUMN].number = 1;
    assert_int_equal(check_draft(&sheet, &draft, &lines[1]), OUTCOME_ANSWERED);
    assert_true(has_words(lines[0].cells[0], "OK") && has_words(lines[0].cells[0], "2 of 4"));
    assert_true(has_words(lines[1].cells[0], "2 in Amount"));
    answer_release(&lines[0]);
    answer_release(&lines[1]);
    sheets_forget();
}

TEST(an_amount_may_have_spaces_and_a_scale) {
    const char *const same[] = {"2500000", "2 500 000",  "2,500,000", "2.5m",
                                "£2.5 M",  "2,5 Mio. €", "2500k",     "2,500k"};
    const char *const others[] = {"", "m", "2.5x", "25 00", "2.5mm", "1/2"};
    for (size_t i = 0; i < COUNT_OF(same); i++)
        CHECK(i, read_typed_amount(text_cell(same[i]), false) == 2500000);
    for (size_t i = 0; i < COUNT_OF(others); i++)
        CHECK(i, isnan(read_typed_amount(text_cell(others[i]), false)));
    assert_true(read_typed_amount(text_cell("2,500k"), true) == 2500);
    assert_true(read_typed_amount(text_cell("4.1m"), false) == 4100000);
    sheets_forget();
}

TEST(the_preview_has_the_figures_of_the_projects) {
    const reference sheet = sheet_of("Item,Cost,Benefit|a,30,4|b,TBD,9|c,20,7|d,9,|Total,59,20");
    list_survey survey;
    assert_int_equal(survey_list(&sheet, &survey), OUTCOME_ANSWERED);
    for (int budget = 49; budget <= 50; budget++) {
        plan_choices choices = {.limit = budget, .sets_aside = true};
        answer preview = {0};
        question_draft draft;
        guess_roles(&survey, choices.columns);
        assert_int_equal(preview_figures(&sheet, &survey, &choices, &preview), OUTCOME_ANSWERED);
        assert_true(has_words(preview.cells[PREVIEW_COSTS], "59, of 30; 20; 9"));
        assert_true(has_words(preview.cells[PREVIEW_GAPS], "the 2 "));
        assert_int_equal(has_words(preview.cells[PREVIEW_AMOUNT], "everything"), budget == 50);
        draft_question(&sheet, &survey, &choices, &draft);
        draft.lines[LIMIT_LINE][AT_MOST_COLUMN].number = 1;
        check_lines(&draft, "Most,Benefit,,,,|Total,Cost,,,,1|Never,,Cost,not a "
                            "number,,|Never,,Benefit,not a number,,");
        answer_release(&preview);
    }
    sheets_forget();
}

TEST(figures_that_are_left_out_are_named) {
    const reference sheet = sheet_of("Item,Cost|a,1|b,3|,|Division,Cap|North,5");
    reference list = sheet;
    list.whole.rows = list.used_rows = 4;
    list_survey survey;
    answer line = {0};
    assert_int_equal(survey_list(&list, &survey), OUTCOME_ANSWERED);
    assert_int_equal(describe_extent(NULL, &sheet, &list, &survey, &line), OUTCOME_ANSWERED);
    assert_true(has_words(line.cells[0], "rows 2 to 3") && has_words(line.cells[0], "from row 6"));
    answer_release(&line);
    sheets_forget();
}

TEST(every_allocation_may_fail) {
    const reference sheet = sheet_of(WITH_STATUS);
    const size_t bytes = heap_bytes();
    bool failed = true;
    for (size_t successes = 0; failed; successes++) {
        question_draft draft;
        heap_fail_after(successes);
        const outcome verdict = draft_for(&sheet, false, &draft);
        failed = heap_did_fail();
        CHECK(successes, verdict == (failed ? OUTCOME_NO_MEMORY : OUTCOME_ANSWERED));
        CHECK(successes, heap_bytes() == bytes);
    }
    sheets_forget();
}

TEST(only_calls_and_names_need_the_extension) {
    const cell names[] = {text_cell("Shares")};
    const char *const needy[] = {"=1+ORG.MDLK.ADDIN.FUND(A1)", "=SUM(mdlk (A1))",
                                 "=\"a\"\"\"&MDLK.PLAN(A1)",   "=INDEX(SHARES;2)",
                                 "=$'It''s'.Shares",           "=\"'\"&Shares"};
    const char *const others[] = {"=\"MDLK(\"",   "=$'MDLK.PLAN(1)'.A1", "=MDLK.A1",  "=MY_MDLK(1)",
                                  "=AllShares+1", "=\"Shares\"",         "=Shares.A1"};
    for (size_t i = 0; i < COUNT_OF(needy); i++)
        CHECK(i, must_be_frozen(text_cell(needy[i]), names, 1));
    for (size_t i = 0; i < COUNT_OF(others); i++)
        CHECK(i, !must_be_frozen(text_cell(others[i]), names, 1));
    assert_true(must_be_frozen(text_cell("=1+Now()"), names, 1));
    assert_false(must_be_frozen(text_cell("=NOWHERE(1)"), names, 1));
    assert_false(calls_mdlk(text_cell("=Shares+NOW()")));
    assert_true(calls_mdlk(text_cell(needy[0])));
    sheets_forget();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_list_reaches_from_its_title_to_the_sheets_end),
        cmocka_unit_test(other_tables_are_left_out),
        cmocka_unit_test(some_cells_are_no_list),
        cmocka_unit_test(columns_are_guessed_only_on_evidence),
        cmocka_unit_test(an_amount_may_have_spaces_and_a_scale),
        cmocka_unit_test(the_preview_has_the_figures_of_the_projects),
        cmocka_unit_test(figures_that_are_left_out_are_named),
        cmocka_unit_test(a_heading_may_leave_out_its_unit_if_that_leaves_no_doubt),
        cmocka_unit_test(the_choices_become_a_question),
        cmocka_unit_test(a_draft_is_checked_before_it_has_a_sheet),
        cmocka_unit_test(every_allocation_may_fail),
        cmocka_unit_test(only_calls_and_names_need_the_extension),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

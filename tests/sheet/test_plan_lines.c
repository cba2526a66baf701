/* A question that explains itself: the parts lines and level, and several columns in one cell. */
#include "check.h"
#include "commands.h"
#include "workbook.h"

#include <stdio.h>

#define LIST                                                                                       \
    "Project,Area,Cost,Gain,Status,After,Share|Roof,N,30,40,New,,10%|Gate,N,20,21,Done,,20%|Pump," \
    "S,45,50,New,Gate,30%|Park,S,25,24,,,40%"
#define ASK "Most,Gain,,,,|Total,Cost,,,,77"
#define YEARS "Project,Gain,2027,2028,2029,2027-2028|Road,10,6,3,,1|Depot,12,5,5,,1|Pool,7,2,6,1,1"

TEST(each_line_reads_as_a_sentence_beside_its_total) {
    assert_string_equal(plan_part(LIST, ASK "|,,,,,|Must,,Status,Done,,", "lines"),
                        "Get as much Gain as possible.,|The whole plan gets at most 77 of "
                        "Cost.,75|,|Always funded: the 1 project whose Status is Done.,");
    static const char *const examples[][2] = {
        {"Total,Cost,Area,,,50", "Each Area (2 in all) gets at most 50 of Cost.,"},
        {"Total,Cost,Area,,,50|Total,Cost,Area,S,,60",
         "S gets at most 60 of Cost. But Ask.F3 already holds it to at most 50. Give each group "
         "its own line instead.,45"},
        {"Total,Cost,Area,N,50%,", "N gets at least 38.5 of Cost.,50"},
        {"Total,Share,,,,55%", "gets at most 55% of Share.,0.4"},
        {"Total,Share,,,,0.555", "gets at most 0.555 of Share."},
        {"Count,,Cost,>25,1,1", "The group whose Cost is >25 gets exactly 1 of the projects.,1"},
        {"Total,Cost,Area,,,", "no limit yet. For one on each Area,"},
        {"Never,Status,,New,,", "Never funded: the 2 projects whose Status is New."},
        {"Never,,Project,Roof; Park,,", "Never funded: Roof, Park."},
        {"Never,,Project,<>Roof,,", "the 3 projects whose Project is <>Roof."},
        {"Must,,,,,", "all projects. To pick some, choose a column under Where"},
        {",Cost,,,,5|Name,Project,,,,", "This line is switched off."},
        {"Aim,Gain,,,200,", "should get at least 200 of Gain, or come as near as possible.,90"},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        char lines[200];
        (void)snprintf(lines, sizeof lines, ASK "|%s", examples[i][0]);
        assert_has(plan_part(LIST, lines, "lines"), examples[i][1]);
    }
    sheets_forget();
}

/* Alone, with a column, and beside a list that cannot be read. */
TEST(every_kind_of_line_says_what_it_means_or_lacks) {
    cell word;

    for (size_t kind = 0; name_kind(NULL, kind, &word); kind++)
        for (size_t variant = 0; variant < 4; variant++) {
            fake_sheet list = {.cells = parse_grid(variant < 2 ? LIST : LIST "|Dock,S,tbd,1,,,")};
            fake_sheet question = {.cells =
                                       parse_grid(variant % 2 ? ASK "|x,Gain,,,," : ASK "|x,,,,,")};
            question.cells.cells[12] = word;
            memo *recent = new_unshared_memo();
            answer lines;
            CHECK(kind,
                  call_plan(&list, &question, "lines", NULL, recent, &lines) == OUTCOME_ANSWERED);
            CHECK(kind, lines.cells[0].length > 0 && lines.cells[4].length > 0);
            answer_release(&lines);
            memo_free(recent);
            sheets_forget();
        }
}

TEST(every_faulty_line_shows_at_once) {
    assert_string_equal(plan_part(LIST,
                                  "Mots,Gain,,,,|Total,Cots,,,,75|Must,,Status,Done,,|Needs,,,,,|"
                                  "Never,,Status,Nwe,,|Count,,Area,,,x",
                                  "lines"),
                        "\"Mots\" is no kind of line. Did you mean \"Most\"? A blank here switches "
                        "the line off.,|The list has no column \"Cots\" in its header, row 1. Did "
                        "you mean \"Cost\"?,|Always funded: the 1 project whose Status is "
                        "Done.,|Under Column, choose the column of your list that names each "
                        "project's prerequisites.,|No project has \"Nwe\" as its \"Status\". Did "
                        "you mean \"New\"?,|\"x\" is not a number. Type one plain number there.,");
    assert_has(plan_part(LIST, "Total,Cost,,,,75|,,,,,", "lines"),
               "75 of Cost.,|There is no goal.");
    assert_has(plan_part(LIST "|Dock,S,tbd,1,,,", ASK "|Total,Cost,Area,,,30%", "lines"),
               "under Is.,|Each Area gets at most 30% of Cost.,");
    assert_has(plan_part(LIST, ASK "|Must,,Project,Rof,,|Quantity,Status,,,,", "lines"),
               "Did you mean \"Roof\"?,|For all projects: each may be bought as many times as "
               "Status says. The list, Projects.E2: \"New\" is no quantity.");
    assert_has(plan_part(LIST, ASK "|Total,Gain,,,100,50", "lines"), "At least is above At most.");
    assert_has(plan_part(LIST, ASK "|Least,Cost,,,,", "lines"),
               "where the goals above leave a tie");
    assert_string_equal(plan_part("Project,Users' votes|A,3", "Most,Users’ votes,,,,", "x"), "|1");
    assert_has(plan_part(LIST, ASK "|Count,,,,4,", "lines"), "at least 4 of the projects.,");
    sheets_forget();
}

TEST(the_level_sums_up_the_check_line) {
    assert_string_equal(plan_part(LIST, ASK, "level"), "0");
    assert_string_equal(plan_part(LIST, ASK "|Never,,Status,Withdrawn,,", "level"), "1");
    assert_string_equal(plan_part(LIST, ASK "|Count,,,,4,", "level"), "2");
    assert_string_equal(plan_part(LIST, ASK "|Needs,,,,,", "level"), "2");
    sheets_forget();
}

TEST(a_part_of_a_prerequisite_is_noted) {
    const char *list = "Project,Cost,Gain,After|Bridge,100,0,|Road,100,300,Bridge";
    assert_has(
        plan_part(list, "Most,Gain,,,,|Total,Cost,,,,101|In part,,,,,|Needs,After,,,,", NULL),
        "Note: \"Road\" needs \"Bridge\", which gets only 1%.");
    assert_string_equal(
        plan_part(list, "Most,Gain,,,,|Total,Cost,,,,150|In part,,,,50%,|Needs,After,,,,", "level"),
        "0");
    sheets_forget();
}

TEST(a_column_may_name_several) {
    static const char *const spellings[] = {"2027; 2028; 2029", "2027 to 2029", "2027-2029",
                                            "2027 – 2028; 2029"};
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        char lines[200];
        (void)snprintf(lines, sizeof lines, "Most,Gain,,,,|Total,'%s,,,,18", spellings[i]);
        assert_string_equal(plan_part(YEARS, lines, "x"), "|1|0|1");
    }
    assert_string_equal(plan_part(YEARS, "Most,Gain,,,,|Total,2027-2028,,,,2", "x"), "|1|1|0");
    assert_string_equal(plan_part(YEARS, "Least,2027 to 2028,,,,|Count,,,,1,", "plan"),
                        "Project,2027,2028,2027 to 2028|Pool,2,6,8|Total,2,6,8");
    assert_string_equal(
        plan_part(YEARS,
                  "Most,Gain,,,,|Total,2027,,,,6|Total,2027 to 2028,,,,14|Delay,2027 to 2029,,,,",
                  "delay"),
        "|0|1|0");
    assert_string_equal(plan_part(YEARS, "Most,Gain,,,,|Total,2027 to 2028,,,,5|In part,,,,,", "x"),
                        "|0|0.5|0");
    assert_has(plan_part(YEARS, "Most,Gain,,,,|Total,2029 to 2027,,,,9", NULL),
               "Name the left one first.");
    assert_has(plan_part(YEARS, "Most,Gain,,,,|Total,2027 to 2039,,,,9", NULL),
               "no column \"2039\"");
    assert_has(plan_part(YEARS, "Most,Gain,,,,|Total,2027 to 2029; 2028,,,,9", NULL),
               "2028 is named twice.");
    sheets_forget();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_line_reads_as_a_sentence_beside_its_total),
        cmocka_unit_test(every_kind_of_line_says_what_it_means_or_lacks),
        cmocka_unit_test(every_faulty_line_shows_at_once),
        cmocka_unit_test(the_level_sums_up_the_check_line),
        cmocka_unit_test(a_part_of_a_prerequisite_is_noted),
        cmocka_unit_test(a_column_may_name_several),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

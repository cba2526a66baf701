/* What MDLK.PLAN says of the rows that it read, and how the planner overrules it. */
#include "check.h"
#include "random.h"
#include "table/list/hidden_totals.h"
#include "workbook.h"

#include <stdio.h>
#include <string.h>

#define HEAD "Project,Cost,Gain"
#define EAST "|Roof,31,47|Gate,22,29|Lift,17,13"
#define WEST "|Pump,45,58|Park,26,24|Well,12,19"
#define ASK "Most,Gain,,,,|Total,Cost,,,,900"

typedef struct doubt {
    const char *list;
    const char *x;
    const char *noted;
    const char *cure;
    const char *cured_x;
} doubt;

TEST(a_doubt_is_a_note_that_one_line_settles) {
    static const doubt doubts[] = {
        {HEAD "|East,70,89" EAST "|West,83,101" WEST, "||1|1|1||1|1|1",
         "\"East\" in row 2, \"West\" in row 6", "Never,,Project,East; West", "|0|1|1|1|0|1|1|1"},
        {HEAD "|All,153,190" EAST WEST, "|1|1|1|1|1|1|1", "\"All\" in row 2", "Keep,,Project,All",
         "|1|1|1|1|1|1|1"},
        {HEAD EAST WEST "|,,|East,70,89|West,83,101", "|1|1|1|1|1|1||1|1", "\"East\" in row 9",
         "Never,,Project,East; West", "|1|1|1|1|1|1||0|0"},
        {HEAD "|A,1.01,5113|B,2.37,7007|C,4.11,1291|North,7.49,13411|D,3.33,977|Solo,3.33,977",
         "|1|1|1||1|1", "skipped (the sum of other rows", "Keep,,Project,North; Solo",
         "|1|1|1|1|1|1"},
        {HEAD
         "|A,2.4,5.1|B,1.7,3.3|C,3.9,7.6|Soil,8.1,15.9|D,6.2,8.8|E,0.6,1.4|F,1.3,2.1|Roads,8,12.4",
         "|1|1|1|1|1|1|1|1", "\"Soil\" in row 5, \"Roads\" in row 9", "Never,,Project,Soil; Roads",
         "|1|1|1|0|1|1|1|0"},
        {HEAD "|East,=SUM(B3:B5)>70,=SUM(C3:C5)>89" EAST "|West,=B7>45,=C7>58|Pump,45,58",
         "||1|1|1|1|1", "\"West\" in row 6", "Never,,Project,West", "||1|1|1|0|1"},
        {HEAD EAST "|Both,=B2+B3>53,95", "|1|1|1|", "a figure of its own): \"Both\"",
         "Keep,,Project,Both", "|1|1|1|1"},
        {HEAD EAST "|Both,=B2+B3>53,95", "|1|1|1|", "\"Both\"", "Never,,Project,Both", "|1|1|1|"},
        {HEAD EAST "|Sum,=SUM(B2:B4)>70,=SUM(C2:C4)>89|Fees,=B5*0.1>7,1", "|1|1|1||1",
         "computed from a total", "Never,,Project,Fees", "|1|1|1||0"},
        {HEAD EAST "|of which steel,9,4", "|1|1|1|1", "\"of which steel\"",
         "Never,,Project,of which steel", "|1|1|1|0"},
        {HEAD EAST "|Total,70,89|,,|Fuel,15,2", "|1|1|1|||1", "another table): \"Fuel\"",
         "Never,,Project,Fuel", "|1|1|1|||0"},
        {HEAD EAST "|,,|Source,2027,2028|Bond,5,6", "|1|1|1||0|1", "\"Bond\" in row 7",
         "Never,,Project,Source; Bond", "|1|1|1||0|0"},
        {HEAD EAST "|,,|Next year,,|Item,Cost,Gain|Bond,5,6", "|1|1|1||||1", "\"Bond\" in row 8",
         "Never,,Project,Bond", "|1|1|1||||0"},
        {HEAD "|East,=SUM(B3:B5)>70,=SUM(C3:C5)>89" EAST "|West,45,58|Pump,45,58", "||1|1|1|1|1",
         "\"West\" in row 6", "Never,,Project,West", "||1|1|1|0|1"},
        {HEAD "|Dock,pending,pending" EAST, "||1|1|1", "\"Dock\" in row 2", "Never,,Project,Dock",
         "|0|1|1|1"},
    };
    for (size_t i = 0; i < COUNT_OF(doubts); i++) {
        const doubt *next = &doubts[i];
        const char *said = plan_part(next->list, ASK, NULL);
        const char *noted = strstr(said, "Note:");
        check_at(noted && strstr(noted, next->noted) && strstr(noted, "Keep"), said, i, __LINE__);
        check_at(strcmp(plan_part(next->list, ASK, "x"), next->x) == 0, said, i, __LINE__);
        char cured[200];
        (void)snprintf(cured, sizeof cured, ASK "|%s,,", next->cure);
        said = plan_part(next->list, cured, NULL);
        check_at(!strstr(said, "Note:") &&
                     strcmp(plan_part(next->list, cured, "x"), next->cured_x) == 0,
                 said, i, __LINE__);
    }
    sheets_forget();
}

TEST(totals_need_not_have_every_figure_or_a_name) {
    assert_string_equal(
        plan_part(HEAD "|East,70312,|Roof,31007,47|Gate,22113,29|Lift,17192,13|West,83540,|Pump,"
                       "45301,58|Park,26118,24|Well,12121,19",
                  ASK, "skipped"),
        "Row,Project,Why it is skipped|2,East,the sum of other rows|6,West,the sum of other rows");
    assert_string_equal(
        plan_part(HEAD "|Roof,310,4711|Gate,224,2903|Lift,173,1377|,700,8991", ASK, "x"),
        "|1|1|1|");
    assert_string_equal(plan_part(HEAD "|,EUR,points|1,2,3" EAST, ASK, "x"), "|||1|1|1");
    assert_has(plan_part("Area," HEAD "|N,Roof,3,4|N,Gate,2,5|N Total,,5,9",
                         ASK "|Name,Project,,,,", NULL),
               "It skipped \"N Total\" in row 4.");
    assert_has(plan_part("Gain,Cost,Project|4,3,Roof|5,2,Gate", ASK, NULL),
               "Note: The figures under \"Gain\" also serve as the projects' names.");
    sheets_forget();
}

TEST(the_rows_that_were_read_and_skipped) {
    const char *list = HEAD EAST "|East,=SUM(B2:B4)>70,89" WEST "|Total,153,190";
    assert_string_equal(
        strstr(plan_part(list, ASK, NULL), "It read"),
        "It read rows 2 to 9 of Projects. It skipped \"East\" in row 5, \"Total\" in row 9.");
    assert_string_equal(plan_part(list, ASK "|Never,,Project,Well,,|Count,,,,9,", "skipped"),
                        "Row,Project,Why it is skipped|5,East,a formula over other rows|9,Total,a "
                        "total of other rows");
    assert_string_equal(plan_part(list, ASK "|Keep,,Project,Total,,", "x"), "|1|1|1||1|1|1|1");
    assert_non_null(
        strstr(plan_part(list, ASK "|Keep,,Project,Totl,,", NULL), "No project has \"Totl\""));
    sheets_forget();
}

TEST(rows_that_are_plainly_no_items_or_plainly_items) {
    assert_string_equal(plan_part(HEAD "|Title,In dollars,Homes" EAST, ASK, "x"), "||1|1|1");
    assert_null(strstr(
        plan_part(HEAD "|Title,In dollars,Homes" EAST "|Project,Cost," WEST, ASK, NULL), "Note:"));
    assert_string_equal(
        plan_part("Design,4,|Build,6,|" HEAD "|Roof,31,47|Dam,=$B$1+$B$2>10,99", ASK, "x"),
        "|||1|1");
    assert_string_equal(plan_part(HEAD EAST "|Dam,=SUM(B17:B18)>10,99", ASK, "x"), "|1|1|1|1");
    sheets_forget();
}

TEST(one_line_sets_aside_all_that_has_no_number) {
    const char *list = HEAD EAST "|Dock,TBD,9|Pier,,8|Weir,=1/0>nan,7|Ford,$-,6";
    assert_string_equal(strstr(plan_part(list, ASK, NULL), "3 more"),
                        "3 more projects have no number there. To plan without such projects, add "
                        "a line Never with \"Cost\" under Where and \"not a number\" under Is.");
    assert_string_equal(plan_part(list, ASK "|Never,,Cost,Not a number,,", "x"), "|1|1|1|0|0|0|0");
    assert_string_equal(plan_part(HEAD EAST "|Ford,$-,6", ASK "|Never,,Cost,$-,,", "x"),
                        "|1|1|1|0");
    /* There the line would rule out the roof too, whose blank is 0. */
    assert_non_null(strstr(plan_part("Project,Gain,Y1,Y2|Roof,5,,2|Dock,6,TBD,3",
                                     "Most,Gain,,,,|Total,Y1,,,,9|Total,Y2,,,,9", NULL),
                           "\"Project\" under Where and \"Dock\" under Is"));
    sheets_forget();
}

TEST(a_stray_cell_far_down_is_not_fetched) {
    enum {
        ROWS = 50000,
        COLUMNS = 5
    };
    const grid head = parse_grid(HEAD ",,|Roof,31,47,,");
    fake_sheet list = {.cells = blank_grid(ROWS, COLUMNS)};
    fake_sheet question = {.cells = parse_grid(ASK)};
    memcpy(list.cells.cells, head.cells, head.rows * COLUMNS * sizeof(cell));
    list.cells.cells[(size_t)ROWS * COLUMNS - 1] = text_cell("stray");
    memo *recent = new_unshared_memo();
    answer x;
    CHECK(0, call_plan(&list, &question, "x", NULL, recent, &x) == OUTCOME_ANSWERED);
    assert_true(x.rows == ROWS && x.cells[1].number == 1 && list.cells_read < ROWS / 4);
    answer_release(&x);
    memo_free(recent);
    sheets_forget();
}

enum {
    SHAPES = 10,
    LONGEST = 200,
    LISTS = 1500
};

static double skewed(dice *die, double spread) {
    return exp(spread * sqrt(-2 * log(roll_share(die))) * cos(6.283185307 * roll_share(die)));
}

/* Round and exact, even and skewed, unrelated and in step, and with one figure only. */
static compared_item roll_item(dice *die, size_t shape) {
    const double cost = shape < 3   ? roll(die, 1, 10) * 5000
                        : shape < 5 ? roll(die, 1, 100)
                        : shape < 8 ? ceil(50 * skewed(die, 1.2)) * 1000
                                    : ceil(1e5 * skewed(die, 1.5));
    const double gains[SHAPES] = {roll(die, 1, 5),
                                  roll(die, 1, 10) * 10,
                                  0,
                                  roll(die, 1, 100),
                                  cost + 10,
                                  roll(die, 1, 100),
                                  round(cost * roll(die, 11, 19) / 1e4) * 1000,
                                  1.5 * cost,
                                  round(cost * skewed(die, 0.2)),
                                  0};
    return (compared_item){.figures = {gains[shape], cost}};
}

static int by_falling_cost(const void *first, const void *second) {
    const double difference =
        ((const compared_item *)second)->figures[1] - ((const compared_item *)first)->figures[1];
    return (difference > 0) - (difference < 0);
}

TEST(at_most_one_clean_list_in_a_hundred_is_doubted) {
    static const size_t lengths[] = {4, 6, 10, 20, 50, LONGEST};
    for (size_t shape = 0; shape < SHAPES; shape++) {
        dice die = {shape};
        size_t doubted = 0;
        for (size_t list = 0; list < LISTS; list++) {
            compared_item items[LONGEST];
            const size_t count = lengths[list % COUNT_OF(lengths)];
            for (size_t i = 0; i < count; i++)
                items[i] = roll_item(&die, shape);
            if (list % 5 == 0)
                qsort(items, count, sizeof *items, by_falling_cost);
            CHECK(shape, find_hidden_totals(items, count));
            size_t i = 0;
            while (i < count && items[i].verdict == NOT_SUSPECTED)
                i++;
            doubted += i < count;
        }
        CHECK(shape, doubted <= LISTS / 100);
    }
}

TEST(typed_totals_of_groups_are_found) {
    enum {
        GROUPS = 3
    };
    for (size_t shape = 3; shape < SHAPES; shape++) {
        dice die = {shape};
        size_t found = 0;
        for (size_t list = 0; list < LISTS; list++) {
            compared_item items[LONGEST] = {0};
            size_t totals[GROUPS];
            size_t count = 0;
            for (size_t group = 0; group < GROUPS; group++) {
                const size_t size = 2 + roll_below(&die, 6);
                totals[group] = count + (list % 2 ? size : 0);
                for (size_t i = count; i <= count + size; i++)
                    if (i != totals[group]) {
                        items[i] = roll_item(&die, shape);
                        items[totals[group]].figures[0] += items[i].figures[0];
                        items[totals[group]].figures[1] += items[i].figures[1];
                    }
                count += size + 1;
            }
            CHECK(shape, find_hidden_totals(items, count));
            for (size_t group = 0; group < GROUPS; group++)
                found += items[totals[group]].verdict != NOT_SUSPECTED;
        }
        CHECK(shape, found >= GROUPS * LISTS * 9 / 10);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_doubt_is_a_note_that_one_line_settles),
        cmocka_unit_test(totals_need_not_have_every_figure_or_a_name),
        cmocka_unit_test(the_rows_that_were_read_and_skipped),
        cmocka_unit_test(rows_that_are_plainly_no_items_or_plainly_items),
        cmocka_unit_test(one_line_sets_aside_all_that_has_no_number),
        cmocka_unit_test(a_stray_cell_far_down_is_not_fetched),
        cmocka_unit_test(at_most_one_clean_list_in_a_hundred_is_doubted),
        cmocka_unit_test(typed_totals_of_groups_are_found),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

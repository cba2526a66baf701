/* What MDLK.PLAN says under a ranking and under aims, and misses in figures of every size. */
#include "check.h"
#include "random.h"
#include "workbook.h"

#include <stdio.h>
#include <string.h>

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): sheets are joined from these parts */
#define LIST                                                                                       \
    "Project,Area,Cost,Gain,Now,Rank|Roof,N,30,40,,3|Pump,S,45,50,,1|Gate,N,20,21,yes,4|Park,S,"   \
    "25,24,yes,2"
#define BUDGET "|Total,Cost,,,,80"
#define RANKING "Lowest first,Rank,,,," BUDGET
#define AIMS "Aim,Gain,Area,,60," BUDGET

static void assert_shows(const char *list, const char *question, const char *part,
                         const char *excerpt) {
    const char *shown = plan_of_sheets((fake_sheet){.cells = parse_grid(list)},
                                       (fake_sheet){.cells = parse_grid(question)}, part,
                                       strstr("top curve items", part) ? "9" : NULL);
    if (!strstr(shown, excerpt))
        fail_msg("%s\n%s", shown, excerpt);
    sheets_forget();
}

TEST(a_ranking) {
    assert_shows(
        LIST, "Highest first,Gain,,,,|Total,Cost,,,,66", "check",
        "OK: the plan funds 2 of 4 projects, with 65 of Cost. On the way down the ranking it "
        "passes over 2 projects, from \"Roof\" on. It is proved to follow the ranking.");
    assert_shows(LIST, RANKING "|In part,,,,,", "plan",
                 "Project,Rank,Cost,Share|Roof,3,9.9,0.33|Pump,1,45,1|Park,2,25,1|Total,,79.9,");
    assert_shows(LIST, RANKING "|Current,,Now,,,", "changes",
                 "Change,Project,Count,Cost|Current,,2,45|Best plan,,2,70|Add,Pump,1,45");
    assert_shows("Project,Score|A,0.3|B,0.30000000000000004", "Highest first,Score,,,,|Count,,,,,1",
                 "x", "|1|0");
    assert_shows(LIST, RANKING "|Search,,,,,1e-9", "check", "no plan, and no proof");
    assert_shows(LIST, RANKING, "curve", "no meaning under a ranking");
    assert_shows(LIST, RANKING, "items", "no meaning under a ranking");
    assert_shows(LIST, RANKING, "top", "no meaning under a ranking");
}

TEST(faults_of_a_ranking) {
    assert_shows(
        LIST, "Most,Gain,,,,|" RANKING, "check",
        "Ask.A1: Lowest first decides the whole plan, so it cannot be combined with Most.");
    assert_shows(LIST "|Hall,N,10,10,,", RANKING, "check",
                 "Projects.F6: \"Hall\" has no \"Rank\", and so no place in the ranking. Type a "
                 "number. To plan without");
    assert_shows(LIST "|Hall,N,10,10,,-", RANKING, "check", "no place in the ranking");
    assert_shows(LIST "|Hall,N,10,10,,TBD", RANKING, "check",
                 "Projects.F6: \"TBD\" is not a number.");
    assert_shows(LIST "|Hall,N,10,10,,TBD|Shed,N,1,1,,", RANKING "|Never,,Rank,not a number,,", "x",
                 "|0|1|0|1|0|0");
    assert_shows(LIST "|Hall,N,,,,5", RANKING, "check", "\"Hall\" has no \"Cost\".");
}

TEST(aims) {
    assert_shows(LIST, AIMS "|Most,Gain,,,,", "check",
                 "OK: the plan funds 2 of 4 projects, with misses of 50% in all and 75 of Cost. It "
                 "has 40 of Gain where Area is N, which is 20 short of the aim in Ask.E1. It has "
                 "50 of Gain where Area is S, which is 10 short of the aim in Ask.E1. It is proved "
                 "best. Among such plans it has 90 of Gain, which is proved best.");
    assert_shows(LIST, "Aim,Cost,,,75,75", "check", "with every aim met. It is proved best.");
    assert_shows(LIST, "Aim,Cost,,,92,92", "check", "90 of Cost, which is 2 short");
    assert_shows(LIST, "Aim,Cost,,,93,93", "check",
                 "95 of Cost, which is 2 over the aim in Ask.F1.");
    assert_shows(LIST, "Aim,Gain,Project,,99,", "check", "It misses 1 more aim,");
    assert_shows(LIST, AIMS, "rules",
                 "Total,Missed by|Cost,,,,80,75,|Gain,Area,N,60,,40,20|Gain,Area,S,60,,50,10");
    assert_shows(LIST, AIMS "|Current,,Now,,,", "changes",
                 "Change,Project,Misses,Cost|Current,,1.25,45|Best plan,,0.5,75|Add,Roof,,30");
    assert_shows(LIST, AIMS, "curve", "Cost at most,Misses,Cost,Proved");
    assert_shows(LIST, AIMS, "top", "Under Aim, no second best plans");
    assert_shows(LIST, "Aim,Cost,Area,,70%," BUDGET, "rules", "|Cost,Area,N,56,,");
    assert_shows(LIST, "Aim,Cost,Area,,70%," BUDGET, "curve", "no curve while an aim is a share");
    assert_shows(LIST, "Aim,Gain,,,40," BUDGET, "check", "every aim met and 30 of Cost");
}

TEST(faults_of_an_aim) {
    assert_shows(LIST, "Aim,Cost,,,5,0", "check", "Ask.F1: A miss counts as a fraction");
    assert_shows(LIST, "Aim,Cost,,,,", "check", "Ask.E1: Aim needs a number");
    assert_shows(LIST, "Aim,Cost,Area,,30%,", "check", "Ask.E1: This limit is read as 30%, but");
    assert_shows(LIST "|Hall,N,,10,,5", AIMS, "check", "\"Hall\" has no \"Cost\".");
}

TEST(a_list_without_projects) {
    assert_shows(LIST, RANKING "|Only,,Cost,7,,", "info", "optimal|0|0|0");
    assert_shows(LIST, AIMS "|Only,,Cost,7,,", "info", "optimal|0|0|0");
    assert_shows(LIST, "Aim,,,,2,|" RANKING "|Only,,Cost,7,,", "info", "optimal|1|1|0");
}

TEST(a_clash_of_minimums_mentions_aim) {
    assert_shows(LIST, "Most,Gain,,,,|Total,Gain,Area,,60," BUDGET, "check",
                 "To come as near to Ask.E2 as possible, make its line an Aim.");
    assert_null(strstr(plan_part(LIST, "Most,Gain,,,,|Must,,,,," BUDGET, "check"), "Aim"));
    sheets_forget();
}
/* NOLINTEND(bugprone-suspicious-missing-comma) */

enum {
    AMOUNTS = 9
};

static int64_t distance_of(const int64_t *cents, unsigned subset, int64_t wanted) {
    for (int i = 0; i < AMOUNTS; i++)
        wanted -= (subset >> i & 1) * cents[i];
    return llabs(wanted);
}

/* Up to a thousand million with cents, of either sign, and in round thousands too. */
TEST(the_closest_sum_is_exact_to_the_cent) {
    for (uint64_t seed = 0; seed < 200; seed++) {
        dice die = {seed};
        const int64_t largest = (int64_t)pow(10, roll(&die, 3, 11));
        const int64_t unit = largest > 1000000 && one_in(&die, 3) ? 100000 : 1;
        const int64_t wanted = (int64_t)roll(&die, 1, 4 * largest) * (one_in(&die, 5) ? -1 : 1);
        int64_t cents[AMOUNTS];
        char list[400] = "Invoice,Amount";
        char question[100];
        for (int i = 0; i < AMOUNTS; i++) {
            cents[i] = i % 3 == 2 ? cents[i - 1] + unit
                                  : (int64_t)roll(&die, -largest / 4, largest) / unit * unit;
            (void)snprintf(list + strlen(list), sizeof list - strlen(list), "|I%d,%.2f", i,
                           (double)cents[i] / 100);
        }
        (void)snprintf(question, sizeof question, "Aim,Amount,,,%.2f,%.2f|Keep,,,,,",
                       (double)wanted / 100, (double)wanted / 100);
        const char *x = plan_part(list, question, "x");
        unsigned found = 0;
        CHECK(seed, strlen(x) == 2 * (size_t)AMOUNTS);
        for (int i = 0; i < AMOUNTS; i++)
            found |= (unsigned)(x[2 * i + 1] == '1') << i;
        for (unsigned subset = 0; subset < 1U << AMOUNTS; subset++)
            CHECK(seed, distance_of(cents, found, wanted) <= distance_of(cents, subset, wanted));
        CHECK(seed, strstr(plan_part(list, question, "info"), "optimal") != NULL);
        sheets_forget();
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_ranking),
                                       cmocka_unit_test(faults_of_a_ranking),
                                       cmocka_unit_test(aims),
                                       cmocka_unit_test(faults_of_an_aim),
                                       cmocka_unit_test(a_list_without_projects),
                                       cmocka_unit_test(a_clash_of_minimums_mentions_aim),
                                       cmocka_unit_test(the_closest_sum_is_exact_to_the_cent)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* How MDLK.SELECT reads tables as offices keep them, and what it says of those it refuses. */
#include "check.h"
#include "sheets.h"

#include <string.h>

typedef struct example {
    const char *arguments[MOST_ARGUMENTS];
    const char *result;
    const char *said; /* by MDLK.SELECT.CHECK; NULL if it must add no note */
} example;

static void try_examples(const example *examples, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const example *next = &examples[i];
        const char *result = call_with_texts("MDLK.SELECT", next->arguments);
        const char *line = call_with_texts("MDLK.SELECT.CHECK", next->arguments);
        const bool has_plan = !strchr("E#", result[0]);
        if (strcmp(result, next->result) != 0 || (strncmp(line, "OK", 2) == 0) != has_plan ||
            (next->said ? !strstr(line, next->said) : strstr(line, "Note") != NULL))
            fail_msg("example %u: %s\n%s", (unsigned)i, result, line);
    }
    sheets_forget();
}

#define TRY(...)                                                                                   \
    const example examples[] = {__VA_ARGS__};                                                      \
    try_examples(examples, COUNT_OF(examples))

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): tables are joined from these parts */
#define HEAD "Item,Cost,Gain|"
#define ITEMS "A,4,10|B,4,9|C,4,8|D,5,6"
#define TABLE HEAD ITEMS
#define BUDGET "Cost,,,,13"
#define BEST "max Gain", BUDGET
#define AREAS "Item,Area,Cost,Gain|A,N,4,10|B,N,4,9|C,S,4,8|D,S,5,6"
#define BAD "Err:502"

TEST(goals) {
    TRY({{TABLE, BEST}, "|1|1|1|0", NULL},
        {{TABLE, " Maximise \u00a0GAIN ", BUDGET}, "|1|1|1|0", NULL},
        {{TABLE, "maximize,gain", BUDGET}, "|1|1|1|0", NULL},
        {{TABLE, "max Gain|", BUDGET}, "|1|1|1|0", NULL},
        {{TABLE, "minimize|Cost", "Gain,,,19,"}, "|1|1|0|0", NULL},
        {{TABLE, "minimise", "Gain,,,19,"}, "|1|1|0|0", NULL},
        {{"Item,2026,2027|A,1,5|B,2,3", "max 2027", "2026,,,,2"}, "|1|0", NULL},
        {{"Item,Net gain|A,1|B,-2", "max net  gain", ",,,,"}, "|1|0", NULL},
        {{TABLE, "Gain", BUDGET}, BAD, "The goal: \"Gain\" does not start with max or min"},
        {{TABLE, "0", BUDGET}, BAD, "does not start with max or min"},
        {{TABLE, "max Gain,Cost", BUDGET}, BAD, "names both \"Gain\" and \"Cost\""},
        {{TABLE, "max,Gain,", BUDGET}, BAD, "has 3 cells"},
        {{TABLE, NULL, BUDGET}, BAD, "The goal: The argument is missing"});
}

TEST(names_and_their_nearest_spelling) {
    TRY({{TABLE, "max Gian", BUDGET},
         BAD,
         "no column \"Gian\" in its header, row 1. Did you mean \"Gain\"?"},
        {{TABLE, "max Gain", ",,,,3|Csot,,,,13"},
         BAD,
         "The rules, row 2, column 1: The list has no column \"Csot\""},
        {{"Item,Cost (EUR),Gain|A,1,2", BEST}, "|1", NULL},
        {{"Item,Benefits,Cost|A,1,2", "max Benfit", BUDGET}, BAD, "Did you mean \"Benefits\"?"},
        {{"Item,Cost,Gain,COST|A,1,2,3", BEST},
         BAD,
         "\"Cost\" fits two columns of the list, 2 and 4"},
        {{"Item,Cost,Gain,Note,note|A,1,2,?,?", BEST}, "|1", NULL},
        {{"Item,Area|A,North|B,South", "max", ",Area,Nroth,,0"},
         BAD,
         "No project has \"Nroth\" as its \"Area\". Did you mean \"North\"?"},
        {{AREAS, "max", ",N,,,1"}, BAD, "no column \"N\""},
        {{"Item,Area|A,N|B,S|C,S", "max", ",N,,,1"}, BAD, "no column \"N\""},
        {{"Item,Code,Gain|A,7,2|B,'7,3|C,'007,1", "max Gain", ",Code,,,1"}, "|0|1|1", NULL});
    assert_null(strstr(CALL("MDLK.SELECT.CHECK", TABLE, "max Votes", BUDGET), "Did you mean"));
    sheets_forget();
}

TEST(the_table_of_rules) {
    TRY({{TABLE, "max Gain",
          "Rules,,,,|Summe,Wo,Ist,Von,Bis|,,,,| COST,,,,'13 €|Summe,Wo,Ist,Von,Bis"},
         "|1|1|1|0",
         NULL},
        {{TABLE, "max Gain", "Cost,-,-,-,13|-,–,—,-,-"}, "|1|1|1|0", NULL},
        {{TABLE, "max Gain", "Cost,,,,"}, "|1|1|1|1", NULL},
        {{AREAS, "max Gain", ",Area,,,1"}, "|1|0|1|0", NULL},
        {{AREAS, "max Gain", "Cost,Area,s,5,5|,,,,2"}, "|1|0|0|1", NULL},
        {{TABLE, "max Gain", "Cost,,,,13,the budget"}, BAD, "has 6 columns. Select five"},
        {{TABLE, "max Gain"}, BAD, "The rules: The argument is missing"},
        {{TABLE, "max Gain", "Cost,,,,tbd"}, BAD, "cell 5: \"tbd\" is not a number"},
        {{TABLE, "max Gain", "Cost,,,some,lots"}, BAD, "\"some\" is not a number"},
        {{TABLE, "max Gain", "Cost,,,,-"}, BAD, "may mean 0 or no limit"},
        {{AREAS, "max Gain", ",Area,-,,1"}, BAD, "A dash under Is"},
        {{AREAS, "max Gain", ",,N,,1"}, BAD, "Is says \"N\", but Where is blank"},
        {{TABLE, "max Gain", "Cost,,,9,8"}, "#N/A", "at least 9 and at most 8"},
        {{AREAS, "max Gain", "Cost,Area,,0.3,"},
         "|1|1|1|1",
         "Note: The limit in row 1 of the rules is a share: 30% of the plan's own total"});
}

TEST(computed_limits) {
#define PAIR "Item,Cost,Gain|A,5,10.1|B,50,20"
    TRY({{PAIR, "min Cost", "Gain,,,10.100000000000364,"}, "|1|0", NULL},
        {{PAIR, "min Cost", "Gain,,,10.100000001,"}, "|0|1", NULL},
        {{PAIR, "max Cost", "Gain,,,,10.099999999999454"}, "|1|0", NULL},
        {{PAIR, "max Cost", ",,,,0.9999999999999"}, "|0|1", NULL},
        {{PAIR "|C,1,0.333333333333333", "min Cost", "Gain,,,10.100000000000364,", NULL, "|||no"},
         "|1|0|0",
         NULL});
}

TEST(titles_headers_and_headings) {
    TRY({{"Capital plan,,|Budget,13,|,,|" TABLE, BEST}, "||||1|1|1|0", NULL},
        {{"Gain,,|" TABLE, "max Gain", ",,,,1"}, "||1|0|0|0", NULL},
        {{"Plan,,|" TABLE, "min", ",,,4,"}, "||1|1|1|1", NULL},
        {{",Out,In|" TABLE, BEST}, "||1|1|1|0", NULL},
        {{HEAD ",(€000),points|" ITEMS, BEST}, "||1|1|1|0", NULL},
        {{HEAD ",2026,2026|" ITEMS, BEST}, "||1|1|1|0", NULL},
        {{HEAD "North,,|A,4,10|,,|South,COST,gain|B,4,9|,0,0|Draft,-,–|End,,", BEST},
         "||1|||1|||",
         NULL},
        {{"Item,2026|A,1|Item,2026|B,2026", "max 2026", ",,,,"}, "|1||1", "OK: 2 items"},
        {{HEAD "Year,2026,2027|" ITEMS, BEST}, BAD, "looks like a year"},
        {{HEAD "Year,2026,2027|" ITEMS, BEST, NULL, "|no||||"}, "|0|1|1|1|0", "OK: 5 items"},
        {{"Item,Gain|Year,2026|A,1", "max Gain", ",,,,"},
         "|1|1",
         "like a header of years): \"Year\" in row 2"},
        {{"Sum,165|Invoice,Sum|A,100|B,7|C,65", "min", "Sum,,,165,165"}, "||1|0|1", NULL},
        {{"Item,Area,Gain|N,N,|A,N,1|B,N,2|Subtotal,N,", "max Gain", ",Area,,,1"}, "||0|1|", NULL},
        {{"Item,Cost,Gain,Staff|A,4,10,1|B,,,3", BEST}, "|1|", "like a heading): \"B\" in row 3"},
        {{"Item,Age|A,30|B,|C,40", "max", ",,,,"}, "|1||1", "like a heading): \"B\" in row 3"},
        {{ITEMS, BEST}, BAD, "Select its header row too"},
        {{HEAD ",,", BEST}, BAD, "There are no projects"},
        {{",,|,,", BEST}, BAD, "The range is empty"});
}

TEST(a_table_with_nothing_to_add_up) {
    TRY({{"Item,Skill|A,x|B,|C,x|Total,", "min", ",Skill,,2,|,,,3,"}, "|1|1|1|", NULL},
        {{"Item,Age,Skill|Team,,|A,30,x|B,40,|C,50,x|Item,Age,Skill|Total,120,", "min",
          ",,,3,|,Skill,,2,"},
         "||1|1|1||",
         "a total of other rows"});
}

TEST(rows_of_totals) {
#define SUBTOTALS(north, south) HEAD "A,4,10|B,4,9|" north ",8,19|C,4,8|D,5,6|" south ",9,14"
#define ALL "max Gain", ",,,,"
    TRY({{TABLE "|Total,17,33", ALL},
         "|1|1|1|1|",
         "1 row is skipped (a total of other rows): \"Total\" in row 6"},
        {{TABLE "|,17,33", ALL}, "|1|1|1|1|", "a total of other rows"},
        {{TABLE "|Summe,17,", BEST}, "|1|1|1|0|", "a total of other rows"},
        {{AREAS "|All,合計,17,33", ALL}, "|1|1|1|1|", "a total of other rows"},
        {{"Item,Gain,Note|A,1,|B,2,|All,3,sum", ALL}, "|1|1|", "a total of other rows"},
        {{SUBTOTALS("Subtotal", "Subtotal") "|Subtotal,0,0|Total,17,33", BEST},
         "|1|1||1|0|||",
         "4 rows are skipped"},
        {{SUBTOTALS("", ""), BEST}, "|1|1||1|0|", "2 rows are skipped"},
        {{TABLE "|E,tbd,2|Total,17,35", BEST, NULL, "|||||no|"},
         "|1|1|1|0|0|",
         "a total of other rows"},
        {{HEAD "A,4,10|South,,|B,4,9|C,4,8|South total,8,17|Total,12,27", ALL},
         "|1||1|1||",
         "2 rows are skipped"},
        {{TABLE "|Total,17,8.25", BEST, NULL, "|||||no"}, "|1|1|1|0|0", NULL},
        {{SUBTOTALS("B", "D") "|Total,17,33", ALL, NULL, "|||0|||0|"},
         "|1|1|0|1|1|0|",
         "a total of other rows"},
        {{HEAD "A,1,1|B,2,2|C,3,3|Total,6,6", ALL, NULL, "|||0|"},
         "|1|1|0|",
         "a total of other rows"},
        {{HEAD "A,1,1|B,2,2|C,3,3|D,5,5|Total,11,11", ALL, NULL, "|||0||"},
         "|1|1|0|1|",
         "a total of other rows"},
        {{TABLE "|Total,17,8.25", BEST}, BAD, "only some of its figures add up"},
        {{HEAD "Total,17,33|" ITEMS, BEST}, "||1|1|1|0", "other rows): \"Total\" in row 2"},
        {{TABLE "|,17,34", BEST}, BAD, "row 6, column 1: The row has figures but no name"},
        {{HEAD "N,4,10|N,4,9|N,8,19|S,4,8|S,5,6|S,9,14|Total,17,33", BEST},
         BAD,
         "write Total into them"},
        {{HEAD "N,,|A,4,10|B,4,9|N,8,19|S,,|C,4,8|D,5,6|S,9,14", BEST},
         BAD,
         "write Total into them"},
        {{"Item,Area,Gain|A,N,1|B,N,2|N,,3|C,S,4|D,S,5|S,,9", ALL}, BAD, "write Total into them"});
}

TEST(summaries_and_footnotes) {
    TRY({{TABLE "|Total,17,33|Average,4.3,8|Median:,4,8.5|Maximum,5,10", ALL},
         "|1|1|1|1||||",
         "3 rows are skipped (a statistic"},
        {{HEAD "A,4,10|B,6,9|Mean,5,9.5|South,,|C,4,8|D,5,6|Mean,4.5,7|Total,19,33", ALL},
         "|1|1|||1|1||",
         "2 rows are skipped (a statistic"},
        {{TABLE "|Minimum,3,5", ALL}, "|1|1|1|1|1", "or a part): \"Minimum\" in row 6"},
        {{HEAD "Total,17,33|A,4,10|B,4,9|Subtotal,8,19|C,4,8|D,5,6|Subtotal,9,14", ALL},
         "||1|1||1|1|",
         "3 rows"},
        {{TABLE "|Grand total:,13,27", ALL}, BAD, "a total gone stale"},
        {{TABLE "|Total refit,13,27", ALL}, "|1|1|1|1|1", "is taken for a project"},
        {{HEAD "Total,18,34|" ITEMS "|Total,1,1", ALL}, "||1|1|1|1|1", "row 2"},
        {{HEAD "A,1,1|South,,|B,4,9|Total station,4,9", ALL}, "|1||1|1", "is taken for a project"},
        {{TABLE "|,,|N Total,8,19|S Total,9,14|,17,33", ALL}, "|1|1|1|1||||", "3 rows"},
        {{HEAD "N Total,8,19|A,4,10|B,4,9|S Total,9,14|C,4,8|D,5,6", ALL}, "||1|1||1|1", "2 rows"},
        {{TABLE "|Total,9,14", BEST}, BAD, "a total gone stale"},
        {{TABLE "|Total,9,14", BEST, NULL, "|||||N"}, "|1|1|1|0|0", NULL},
        {{TABLE "|Total,9,1", BEST}, "|1|1|1|0|0", "is taken for a project"},
        {{TABLE "|Total,17,33", BEST, NULL, "|0|0|0|0|1"}, BAD, "only rows of totals"},
        {{TABLE "|,,|Note,* estimated,|,,see above", BEST}, "|1|1|1|0|||", "like a footnote"},
        {{TABLE "|Note,* estimated,", BEST}, BAD, "is not a number"},
        {{TABLE "|,,|E,tbd,tbd", BEST}, BAD, "is not a number"},
        {{TABLE "|,,|E,soon,soon|F,1,1", BEST}, BAD, "is not a number"},
        {{HEAD "A,£1;200,5|B,1;100,4|C,900,3", "max Gain", "Cost,,,,£2;000"}, "|0|1|1", NULL});
}

TEST(items_that_look_like_totals) {
#define SEVEN "Item,Gain|A,31|B,7|C,53|D,2|E,19|F,43|G,11"
    TRY({{SEVEN "|Median,19", ALL}, "|1|1|1|1|1|1|1|", "skipped"},
        {{SEVEN "|H,26|Median,22.5", ALL}, "|1|1|1|1|1|1|1|1|", "skipped"},
        {{SEVEN "|Median,11", ALL}, "|1|1|1|1|1|1|1|1", "taken for a project"},
        {{SUBTOTALS("E", "F"), ALL}, "|1|1|1|1|1|1", NULL},
        {{HEAD "A,4,10|Total station,5,3", ALL}, "|1|1", "or a part): \"Total station\" in row 3"},
        {{"Item,Gain|A,1|Total station,7|B,2|C,4", ALL}, "|1|1|1|1", "is taken for a project"},
        {{"Item,Gain|A,1|Total station,3|B,2|Total refit,4|C,4", ALL}, "|1|1|1|1|1", "row 3"},
        {{"Item,Gain|Total station,7|A,1|B,2|Total refit,5|C,4", ALL}, "|1|1|1|1|1", "row 2"},
        {{"Item,Gain|N Total,3|A,1|B,2|S Total,9|C,4|D,5", ALL},
         "||1|1||1|1",
         "2 rows are skipped"},
        {{TABLE "|All,17,33", ALL}, "|1|1|1|1|1", "sum of other rows): \"All\" in row 6"},
        {{HEAD "A,1,1|B,2,2|Totalisator,3,3", ALL}, "|1|1|1", NULL},
        {{"Item,Supplier,Gain|A,Shell,1|B,Total,2|C,Total,3", ALL}, "|1|1|1", NULL},
        {{"Item,Supplier,Gain|A,Shell,1|B,Total,2|Total,,3", ALL},
         "|1|1|",
         "a total of other rows"},
        {{HEAD "N,1,1|N,2,2|N,3,3|S,9,1", ALL}, "|1|1|1|1", "sum of other rows): \"N\" in row 4"});
}

TEST(blank_amounts_and_dashes) {
#define YEARS "Item,Gain,Y1,Y2|A,9,5,3|"
#define TWO_YEARS "max Gain", "Y1,,,,6|Y2,,,,5"
    TRY({{YEARS "B,7,,2", TWO_YEARS}, "|1|1", NULL}, {{YEARS "B,7,–,2", TWO_YEARS}, "|1|1", NULL},
        {{YEARS "B,-,2,2", TWO_YEARS}, "|1|0", NULL},
        {{HEAD "A,4,10|B,1,-", "min Cost", "Gain,,,5,"}, "|1|0", NULL},
        {{YEARS "B,,1,1", TWO_YEARS}, BAD, "row 3, column 2: \"B\" has no \"Gain\""},
        {{YEARS "B,7,,|C,1,,", TWO_YEARS},
         BAD,
         "\"B\" has no \"Y1\". Type a number, even if it is 0. Or rule the project out with upper. "
         "1 more"},
        {{YEARS "B,7,-,-", TWO_YEARS}, BAD, "may mean free or unknown"},
        {{HEAD "A,4,10|B,-,1", "min Cost", "Gain,,,5,"}, BAD, "may mean free or unknown"},
        {{HEAD "A,4,10|B,-,1", "max Gain", BUDGET "|Gain,,,5,"}, BAD, "a dash for \"Cost\""},
        {{HEAD "A,4,10|B,-,", "max", BUDGET}, BAD, "may mean free or unknown"},
        {{HEAD "A,4,10|B,,9", "max", BUDGET}, BAD, "\"B\" has no \"Cost\""},
        {{AREAS "|E,S,,", "max Gain", BUDGET "|,Area,,1,"}, BAD, "\"E\" has no \"Gain\""},
        {{HEAD "A,12k,10", BEST},
         BAD,
         "\"12k\" is not a number. Type one plain number there. It is the \"Cost\" of \"A\""},
        {{HEAD "A,'1;234,10", BEST}, BAD, "two readings"},
        {{HEAD "A,nan,10", BEST}, BAD, "holds an error"});
}

TEST(quantities) {
#define MUST "Item,Cost,Gain,Must,May|A,4,10,,NO|B,4,9,no,|C,4,8,-,True|D,5,6,X,yes"
    TRY({{MUST, BEST, "must", "may"}, "|0|1|1|1", NULL},
        {{TABLE, BEST, "Must,,,,yes"}, "|1|1|0|1", NULL},
        {{TABLE, BEST, "no", "Yes"}, "|1|1|1|0", NULL},
        {{"Item,Gain,2026|A,1,2|B,1,", "max", ",,,,", NULL, "'2026"}, "|2|1", NULL},
        {{TABLE, BEST, "", "3"}, "|3|0|0|0", NULL},
        {{TABLE, BEST, "0", "|1.9999999999999998|||"}, "|2|1|0|0", NULL},
        {{TABLE, BEST, NULL, "0"}, "|0|0|0|0", "upper rules out every project"},
        {{AREAS "|E,tbd,tbd,nan|F,,,|,?,5,", "max Gain", BUDGET "|,Area,,1,", "|||||maybe||",
          "|||||0|0|0"},
         "|1|1|1|0|0||0",
         NULL},
        {{TABLE "|E,,", BEST, "|||||1"}, "|1|1|1|0|", "Row 6 is committed but has no figures"},
        {{TABLE, BEST, "|0.5|||"}, BAD, "(lower), cell 2: 0.5 is no quantity"},
        {{TABLE, BEST, NULL, "-1"}, BAD, "(upper): -1 is no quantity"},
        {{TABLE, BEST, NULL, "2e9"}, BAD, "is no quantity"},
        {{MUST, BEST, NULL, "Must"}, BAD, "row 4, column 4: \"-\" is no quantity"},
        {{TABLE, BEST, "||2||"}, BAD, "For \"B\" the lower bound 2 is above the upper bound 1"},
        {{TABLE, BEST, "1|0|0|0"}, BAD, "is 4 by 1 cells, but the table ends in row 5"},
        {{MUST, BEST, "Musst"}, BAD, "Did you mean \"Must\"?"});
}

TEST(blank_cells_in_a_where_column) {
#define SITES(a, b, c, d) "Item,Site,Gain|A," a ",4|B," b ",3|C," c ",2|D," d ",1"
#define ONE_EACH "max Gain", ",Site,,,1"
    TRY({{SITES("", "x", "x", ""), ONE_EACH}, "|1|1|0|1", NULL},
        {{SITES("x", "x", "-", "–"), ONE_EACH}, "|1|0|1|1", NULL},
        {{SITES("x", "x", "", ""), ONE_EACH},
         "|1|0|1|1",
         "2 projects have no \"Site\" and are in no group"},
        {{SITES("x", "", "y", ""), ONE_EACH},
         "|1|1|1|1",
         "A merged cell counts only for its first"},
        {{SITES("x", "y", "", "") "|E,,1", ONE_EACH}, "|1|1|1|1|1", "3 projects have no"},
        {{SITES("x", "", "y", "") "|E,,1", ONE_EACH},
         BAD,
         "row 3, column 2: Each \"Site\" is written only once"},
        {{SITES("x", "-", "y", "-"), ONE_EACH}, "|1|1|1|1", NULL},
        {{SITES("", "", "", ""), ONE_EACH}, "|1|1|1|1", "No project has a \"Site\""},
        {{SITES("x", "nan", "x", "y"), ONE_EACH}, BAD, "holds an error"},
        {{"Item,Site,Gain|,x,|A,,4|B,,3|,y,|C,,2|D,,1", ONE_EACH}, "||1|0||1|0", "filled down"});
}

TEST(links) {
#define NEEDS(cells) BEST, NULL, NULL, cells
#define EXCLUDES(cells) BEST, NULL, NULL, NULL, cells
#define ROADS HEAD "A,4,10|B,4,9|Road; 1,4,1|Road,5,2"
    TRY({{TABLE, NEEDS("|d|||")}, "|1|1|0|1", NULL}, {{TABLE, NEEDS("|A|-|C|")}, "|1|1|1|0", NULL},
        {{TABLE, NEEDS("| C ; D ;|||")}, "|1|0|1|1", NULL},
        {{TABLE, NEEDS("|C\r\nD|||")}, "|1|0|1|1", NULL},
        {{ROADS, NEEDS("|Road; 1|||")}, "|1|1|1|0", NULL},
        {{ROADS, NEEDS("|B； Road; 1|||")}, "|1|1|1|0", NULL},
        {{HEAD "1,4,10|2,4,9|3,9,1", NEEDS("|3||")}, "|1|0|1", NULL},
        {{TABLE, EXCLUDES("||A;C||")}, "|1|0|1|1", NULL},
        {{TABLE, EXCLUDES("|A;B|A;B||")}, "|1|0|1|1", NULL},
        {{TABLE, BEST, NULL, "|2|||", "|D|||"}, "|2|0|0|1", NULL},
        {{TABLE, BEST, NULL, "||||0", "|D|||who"}, "|0|1|1|0", NULL},
        {{ROADS, NEEDS("|B; Raod|||")},
         BAD,
         "cell 2: \"A\" needs \"Raod\", but no project has that name. Did you mean \"Road\"?"},
        {{TABLE "|d,1,1", EXCLUDES("|D||||")}, BAD, "\"D\" fits two projects, in rows 5 and 6"},
        {{TABLE "|d,1,1", EXCLUDES("|B||||")}, "|1|0|1|1|0", NULL},
        {{TABLE, BEST, NULL, "|2|||", NULL, "|B|||"}, BAD, "\"A\" may be taken 2 times"},
        {{TABLE, BEST, NULL, "|2|||", NULL, "||A||"}, BAD, "\"A\" may be taken 2 times"});
}

TEST(several_values_in_a_cell) {
#define THEMES(a, b, c, d) "Item,Theme,Gain|A," a ",4|B," b ",3|C," c ",2|D," d ",1"
#define NONE_OF(value) "max Gain", ",Theme," value ",,0"
#define ONE_OF_EACH "max Gain", ",Theme,,,1"
#define TAGGED THEMES("green; play", "play", "green", "art")
    TRY({{TAGGED, NONE_OF("Green")}, "|0|1|0|1", NULL},
        {{TAGGED, NONE_OF("green; play")}, "|0|1|1|1", NULL},
        {{TAGGED, NONE_OF("art； green")}, "|0|1|0|0", NULL},
        {{TAGGED, "max Gain", ",Theme,play； green,,2"}, "|1|1|0|1", NULL},
        {{TAGGED, NONE_OF("art； gren")}, BAD, "Did you mean \"green\"?"},
        {{TAGGED, "max Gain", ",Theme,,,1|,,,3,"}, "|0|1|1|1", "\"Theme\" has 3 values"},
        {{THEMES("x; x", "x", "y", "y"), "max Gain", ",Theme,x,,2"}, "|1|1|1|1", NULL},
        {{THEMES("Ash; IL", "Oak; IL", "Ash", "Ash; IL"), ONE_OF_EACH}, "|1|1|1|0", NULL},
        {{THEMES("Ash; IL； Oak; IL", "Elm; IL", "x", "y"), NONE_OF("Ash; IL")}, "|0|1|1|1", NULL},
        {{THEMES("Parks; Lakes； Roads", "Parks; Lakes", "Roads", "Parks"), "max Gain",
          ",Theme,,,1|,,,3,"},
         "|0|1|1|1",
         "has 3 values"});
}

TEST(comparisons) {
#define SIZES THEMES("60", "50", "'£40.00", "")
    TRY({{SIZES, NONE_OF(">50")}, "|0|1|1|1", NULL}, {{SIZES, NONE_OF(" >= 50")}, "|0|0|1|1", NULL},
        {{SIZES, NONE_OF("<50")}, "|1|1|0|1", NULL}, {{SIZES, NONE_OF("≤50")}, "|1|0|0|1", NULL},
        {{SIZES, NONE_OF("=40")}, "|1|1|0|1", NULL}, {{SIZES, NONE_OF("<>50")}, "|0|1|0|0", NULL},
        {{SIZES, NONE_OF("<>")}, "|0|0|0|1", NULL}, {{SIZES, NONE_OF("=")}, "|1|1|1|0", NULL},
        {{SIZES, NONE_OF(">99")}, "|1|1|1|1", NULL},
        {{SIZES, NONE_OF("<45； >55")}, "|0|1|0|1", NULL},
        {{TAGGED, NONE_OF("<>play")}, "|0|1|0|0", NULL},
        {{TAGGED, NONE_OF("<h")}, "|0|1|0|0", NULL},
        {{THEMES("<5", "4", "5-9", "<5"), NONE_OF("<5")}, "|0|1|1|0", NULL},
        {{THEMES("46476", "46477", "46478", "x"), NONE_OF(">2027-03-31")},
         "|1|1|0|1",
         "\"x\" under \"Theme\", in row 5, is not picked"},
        {{THEMES("1", "0", "true", ""), NONE_OF("TRUE")}, "|0|1|0|1", NULL},
        {{SIZES, NONE_OF(">2027-02-29")}, BAD, "is no number to compare with"},
        {{SIZES, NONE_OF(">50k")}, BAD, "is no number to compare with"},
        {{SIZES, NONE_OF(">1;000")}, BAD, "has two readings"},
        {{TAGGED, NONE_OF("<>play； art")}, BAD, "may mean either or both"});
}

TEST(shares) {
#define RISKS "Item,Area,Risk,Gain|A,N,0.2,10|B,N,0.2,9|C,S,3,8"
    TRY({{AREAS, "max Gain", "Cost,,,,14|Cost,Area,N,,0.3"}, "|1|0|1|1", "30% of 14, which is 4.2"},
        {{AREAS, "min Cost", "Gain,,,18,|Gain,Area,S,'50%,"}, "|1|0|1|1", "50% of 18, which is 9"},
        {{AREAS, "max Gain", "Cost,,,1,|Cost,,,,10|Cost,Area,N,,0.5"}, "|1|0|1|0", "50% of 10"},
        {{AREAS, "max Gain", ",Area,S,0.6,"}, "|1|0|1|1", "60% of the plan's own total"},
        {{RISKS, "max Gain", "Risk,Area,N,,0.3"}, "|1|0|1", NULL},
        {{TABLE, "max Gain", "Cost,,,,0.3"},
         "|0|0|0|0",
         "looks like a percentage, but is an amount"},
        {{HEAD "A,-4,10|B,-5,9", BEST}, "|1|1", "all its amounts are negative"});
    assert_string_equal(CALL("MDLK.SELECT.RULES", AREAS, "max Gain", "Cost,Area,N,,0.4"),
                        "Total of,Where,Is,At least,At most,Total|Cost,Area,N,,5.2,4");
    sheets_forget();
}

TEST(of_equally_good_plans_the_thriftiest) {
#define TIED "Item,Cost,Gain,Staff|A,51,1,1|B,22,1,3|C,46,5,1|D,35,1,2|E,70,5,1"
    TRY({{TIED, "max Gain", "Gain,,,,9|Cost,,,,100|Staff,,,,9"}, "|0|1|1|0|0", NULL},
        {{TIED, "max Gain", "Staff,,,,9|Cost,,,,98"}, "|1|0|1|0|0", NULL},
        {{TIED, "min Gain", "Cost,,,20,"}, "|1|0|0|0|0", NULL});
}

TEST(headers_of_two_rows_and_with_units) {
    TRY({{"Item,Figures,|,Cost,Gain|" ITEMS, BEST}, "||1|1|1|0", NULL},
        {{HEAD "1,2,3|" ITEMS, BEST}, "||1|1|1|0", NULL},
        {{"Item,Figures,|,Cost,Gain|(1),(2),(3)|" ITEMS, BEST}, "|||1|1|1|0", NULL},
        {{HEAD "1,2,3|2,4,9", BEST}, "|1|1", NULL},
        {{"Item,Cost,Points|,,Gain|" ITEMS, BEST}, "||1|1|1|0", NULL},
        {{",Cost,Gain|Item,(£),points|" ITEMS, BEST}, "||1|1|1|0", NULL},
        {{"Cost; a plan,,|Item,Cost; in thousands,Gain [pt]|" ITEMS, BEST}, "||1|1|1|0", NULL},
        {{"Item,Cost (old),Cost,Gain|A,99,1,1", BEST}, "|1", NULL},
        {{"Item,Cost (£),Cost ($),Gain|A,1,1,1", BEST},
         BAD,
         "fits two columns of the list, 2 and 3"});
}

TEST(links_by_the_names_beside_codes) {
#define CODED(a, b)                                                                                \
    "Code,Area,Name,Cost,Gain|" a ",N,Ash,4,10|" b ",N,Box,4,9|" a "x,N,Fir,4,8|" b "x,S,Oak,5,6"
    TRY({{CODED("P1", "P2"), NEEDS("|Oak|None|n/a|")}, "|1|1|0|1", NULL},
        {{CODED("P1", "P2"), NEEDS("|Oak; P1x|||")}, "|1|0|1|1", NULL},
        {{CODED("P1", "P2"), NEEDS("|S|||")}, BAD, "no project has that name"},
        {{CODED("P1", "P2"), NEEDS("|Oka|||")}, BAD, "Did you mean \"Oak\"?"},
        {{CODED("Road", "Dock"), NEEDS("|Oak|||")}, BAD, "no project has that name"},
        {{HEAD "A,4,10|B,4,9|C,4,8|None,5,6", NEEDS("|none|||")}, "|1|1|0|1", NULL});
}

TEST(gap_and_effort) {
#define SETTINGS(gap, effort) TABLE, BEST, NULL, NULL, NULL, NULL, gap, effort
    TRY({{SETTINGS("", "2")}, "|1|1|1|0", NULL}, {{SETTINGS("-1", "")}, BAD, "The gap: -1"},
        {{SETTINGS("0", "1001")}, BAD, "The effort: 1001"});
}
/* NOLINTEND(bugprone-suspicious-missing-comma) */

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(goals),
        cmocka_unit_test(names_and_their_nearest_spelling),
        cmocka_unit_test(the_table_of_rules),
        cmocka_unit_test(computed_limits),
        cmocka_unit_test(titles_headers_and_headings),
        cmocka_unit_test(a_table_with_nothing_to_add_up),
        cmocka_unit_test(rows_of_totals),
        cmocka_unit_test(summaries_and_footnotes),
        cmocka_unit_test(items_that_look_like_totals),
        cmocka_unit_test(blank_amounts_and_dashes),
        cmocka_unit_test(quantities),
        cmocka_unit_test(blank_cells_in_a_where_column),
        cmocka_unit_test(links),
        cmocka_unit_test(several_values_in_a_cell),
        cmocka_unit_test(comparisons),
        cmocka_unit_test(shares),
        cmocka_unit_test(of_equally_good_plans_the_thriftiest),
        cmocka_unit_test(headers_of_two_rows_and_with_units),
        cmocka_unit_test(links_by_the_names_beside_codes),
        cmocka_unit_test(gap_and_effort),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* How MDLK.PLAN reads a planner's own list and question, and what it says of those it refuses. */
#include "check.h"
#include "text/message.h"
#include "workbook.h"

#include <stdio.h>
#include <string.h>

typedef struct example {
    const char *list;
    const char *question;
    const char *x;
    const char *said; /* by the part `check`; NULL if it must add no note */
} example;

static void try_examples(const example *examples, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const example *next = &examples[i];
        const char *x = plan_part(next->list, next->question, "x");
        const char *line = plan_part(next->list, next->question, NULL);
        if (strcmp(x, next->x) != 0 || (strncmp(line, "OK", 2) == 0) != (x[0] == '|') ||
            (next->said ? !strstr(line, next->said) : strstr(line, "Note") != NULL))
            fail_msg("example %u: %s\n%s", (unsigned)i, x, line);
    }
    sheets_forget();
}

#define TRY(...)                                                                                   \
    const example examples[] = {__VA_ARGS__};                                                      \
    try_examples(examples, COUNT_OF(examples))

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): sheets are joined from these parts */
#define HEAD "Project,Area,Cost,Gain"
#define NORTH "|Roof,N,30,40|Gate,N,20,21"
#define SOUTH "|Pump,S,45,50|Park,S,25,24"
#define LIST HEAD NORTH SOUTH
#define BESIDE(heading, a, b, c, d)                                                                \
    HEAD "," heading "|Roof,N,30,40," a "|Gate,N,20,21," b "|Pump,S,45,50," c "|Park,S,25,24," d
#define STATUS BESIDE("Status", "Proposed", "Approved", "Rejected", "")
#define MOST "Most,Gain,,,,"
#define ASK MOST "|Total,Cost,,,,75"
#define BAD "Err:502"

TEST(lines_of_a_question) {
    TRY({LIST, "Line,Column,Where,Is,At least,At most|" ASK "|,,,,,|,Cost,x,nan,y,1", "|1|0|1|0",
         NULL},
        {LIST, " most ,GAIN,-,-,-,|total,cost,,,,'£75", "|1|0|1|0", NULL},
        {LIST, "Most,Gain,Area,S,,|Least,,,,,", "|0|0|1|1", "where Area is S"},
        {LIST, "Totl,Cost,,,,75", BAD,
         "The question, Ask.A1: \"Totl\" is no kind of line. Did you mean \"Total\"?"},
        {LIST, ASK "|Budget,,,,,", BAD,
         "these: Most, Least, Highest first, Lowest first, Aim, Total"},
        {LIST, "Total,Cost,,,,75", BAD, "There is no goal"},
        {LIST, "Most,Gain,,,", BAD, "has 5 columns. Select six"},
        {LIST, "Most,Gain,,,,9", BAD, "Ask.F1: Most takes nothing under At most. Give the limit"},
        {LIST, ASK "|Count,Cost,,,,1", BAD, "make the line a Total"},
        {STATUS, ASK "|Must,Status,Area,,,", BAD, "Ask.B3: Must takes nothing under Column."},
        {LIST, ASK "|Group by,,Area,,,", BAD, "Name the column under Column"},
        {LIST, ASK "|Average,,,,,3", BAD, "Ask.B3: Under Column, choose"},
        {LIST, ASK "|Name,Area,,,,|Name,Area,,,,", BAD,
         "Ask.A4: A question has at most 1 line Name"},
        {LIST, ASK "|Search,,,,,0", BAD, "Ask.F3: 0 is no length of search"},
        {LIST, ASK "|Current,,Area,N,,1.5", BAD, "1.5 is no count"},
        {LIST, ASK "|In part,,,,50,", BAD, "Ask.E3: 50 is no share"},
        {LIST, ASK "|Discount,Gain,,,,8", BAD, "8 is no rate"},
        {LIST, ASK "|Delay,Cost,,,,", BAD, "two periods or more"},
        {LIST, ASK "|Delay,Cost； cost,,,,", BAD, "is named twice"},
        {LIST, MOST "|Total,Cost,,,,=1/0>nan", BAD, "Ask.F2: The cell holds an error"},
        {LIST, MOST "|Total,{} %s =1+1,,,,1", BAD, "no column \"{} %s =1+1\""});
}

TEST(the_planners_own_words) {
#define LAW BESIDE("Law", "no", "", "-", "Y")
    TRY({STATUS, ASK "|Must,,Status,approved,,|Never,,Status,Rejected,,", "|1|1|0|1", NULL},
        {STATUS, ASK "|Never,,Status,Rejected； Proposed,,", "|0|1|0|1", NULL},
        {STATUS, ASK "|Must,,Project,Park,,|Never,,Cost,<25,,", "|0|0|1|1", NULL},
        {LAW, ASK "|Must,,Law,,,", "|1|1|0|1", NULL},
        {LAW, ASK "|Must,,Law,yes,,", "|1|1|0|1", NULL},
        {BESIDE("Law", "maybe", "", "", "x"), ASK "|Must,,Law,,,", "|1|1|0|1",
         "neither yes nor no"},
        {STATUS, ASK "|Must,,Status,,,", "|1|0|1|0", "No project has yes as its \"Status\""},
        {STATUS, ASK "|Never,,Status,Withdrawn,,", "|1|0|1|0",
         "Note: No project has \"Withdrawn\""},
        {STATUS, ASK "|Never,,Cost,31,,", "|1|0|1|0", "Note: No project has 31"},
        {STATUS, ASK "|Never,,Status,Rejectd,,", BAD,
         "Ask.D3: No project has \"Rejectd\" as its \"Status\". Did you mean \"Rejected\"?"},
        {STATUS, ASK "|Must,,Area,S,,|Never,,Status,Rejected,,", BAD,
         "\"Pump\", in row 4, is under both Must and Never"},
        {STATUS "|Total,,tbd,=1/0>nan,Rejected", ASK "|Never,,Status,Rejected,,", "|1|1|0|1|0",
         NULL},
        {BESIDE("Status", "x", "nan", "", ""), ASK "|Never,,Status,x,,", BAD,
         "Projects.E3: The cell holds an error"},
        {BESIDE("Stock", "0", "3", "", "2"),
         MOST "|Total,Cost,,,,70|Quantity,Stock,,,,|Never,,Project,Pump,,", "|0|1|0|2", NULL},
        {BESIDE("Stock", "0", "3", "", "2"), MOST "|Quantity,Stock,Area,S,,", "|1|1|1|2", NULL},
        {BESIDE("Stock", "0", "3", "", ""), MOST "|Quantity,Stock,,,,|In part,,,,,", BAD,
         "\"Gate\" has a Quantity of 3"});
}

TEST(yes_and_no_in_any_spelling) {
    TRY({BESIDE("Law", "N", "Y", "no", "yes"), MOST "|Never,,Law,yes,,", "|1|0|1|0", NULL},
        {BESIDE("Law", "N", "Y", "no", "yes"), MOST "|Never,,Law,N,,", "|0|1|0|1", NULL},
        {BESIDE("Law", "0", "1", "", "1"), MOST "|Never,,Law,no,,", "|0|1|1|1", NULL},
        {BESIDE("Law", "TRUE", "FALSE", "", "true"), MOST "|Never,,Law,1,,", "|0|1|1|0", NULL},
        {BESIDE("Side", "N", "S", "0", "S"), MOST "|Never,,Side,N,,", "|0|1|1|1", NULL},
        {BESIDE("Phase", "2", "3", "2", "3"), MOST "|Never,,Phase,1,,", "|1|1|1|1",
         "No project has 1"});
}

TEST(a_comparison_reads_text_as_the_column_settles_it) {
    TRY({BESIDE("Bid", "30;000", "45;000", "1;200;000", ""), MOST "|Never,,Bid,>40000,,",
         "|1|0|0|1", NULL},
        {BESIDE("Bid", "30;000", "45;000", "", ""), MOST "|Never,,Bid,>40000,,", "|1|1|1|1",
         "is not picked"});
}

TEST(only_some_rows) {
#define YEARS BESIDE("Year", "2026", "2026", "2027", "2027")
#define LINES "Project,Line,Cost,Gain|Pier,Grant,20,30|Pier,Loan,10,15|Pier,Total,30,45"
    TRY({YEARS, ASK "|Only,,Year,2027,,|Count,,Area,,1,", "|||1|1", "2 of 2 projects"},
        {YEARS, ASK "|Only,,Year,>=2026,,|Only,,Area,N,,", "|1|1||", NULL},
        {YEARS "|Dock,S,tbd,,2025", ASK "|Only,,Year,2027,,", "|||1|1|", NULL},
        {YEARS, ASK "|Only,,Year,2027,,|Total,Cost,Area,N,,5", "|||1|1",
         "Only leaves out every project that has \"N\""},
        {HEAD "|P1,N,1,1|P2,S,1,1", ASK "|Only,,Area,S,,|Never,,Project,P1,,", "||1",
         "Only leaves out"},
        {HEAD "|P1,N,1,1|P2,S,1,1", ASK "|Only,,Area,S,,|Never,,Project,P3,,", BAD, "Did you mean"},
        {YEARS, ASK "|Only,,Year,2030,,", "||||",
         "0 of 0 projects, with 0 of Gain and 0 of Cost. It is proved best. It read rows 2 to 5 of "
         "Projects. Note: No project has 2030"},
        {BESIDE("After", "", "", "Roof", ""), MOST "|Only,,Area,S,,|Needs,After,,,,", "|||0|1",
         "\"Roof\", which Only leaves out"},
        {BESIDE("After", "", "", "Roof", ""), MOST "|Only,,Area,S,,|Excludes,After,,,,", "|||1|1",
         NULL},
        {LINES "|Hall,Loan,40,50|Hall,Total,=SUM(C5:C5)>40,50", ASK "|Only,,Line,Total,,",
         "|||1||1", NULL},
        {LINES
         "|Gate,Total,5,5|Hall,Loan,40,50|Hall,Total,=SUM(C6:C6)>40,50|All,Total,=C4+C5+C7>75,100",
         ASK "|Only,,Line,Total,,", "|||1|1||1|", NULL},
        {"Project,Line,Cost,Gain|Pier,Whole,=SUM(C3:C4)>30,45|a,Part,20,30|b,Part,10,15",
         ASK "|Only,,Line,Whole,,", "|1||", NULL},
        {"Project,Line,Cost,Gain,Key|Pier,Loan,20,30,a|Pier,Total,=SUMIF(E2:E3;E2;C2:C3)>20,30,",
         ASK "|Only,,Line,Total,,", "||1", NULL},
        {HEAD NORTH "|North,N,=SUM(C2:C3)>50,61" SOUTH, ASK "|Only,,Area,N,,", "|1|1|||", NULL},
        {HEAD NORTH "|North,N,=SUM(C2:C3)>50,61", ASK "|Only,,Cost,>40,,", BAD,
         "Only leaves no project, but a row of totals, row 4"},
        {LIST, ASK "|Only,,Cost,>99,,", "||||", "Note: Only leaves no project"},
        {"Project,Use,Cost,Gain|a,,20,30|b,,10,15|Pier,Y,=SUM(C2:C3)>30,45", ASK "|Only,,Use,,,",
         "|||1", NULL});
}

static void assert_summary(const char *formula, bool is_summary) {
    char list[300];
    (void)snprintf(list, sizeof list, LIST "|Other,,%s>7,7", formula);
    const char *x = plan_part(list, MOST "|Total,Cost,,,,", "x");
    if (strcmp(x, is_summary ? "|1|1|1|1|" : "|1|1|1|1|1") != 0)
        fail_msg("%s gives %s", formula, x);
}

TEST(a_summary_is_known_by_its_formula) {
    const char *const summaries[] = {"=SUM(C2:C5)",
                                     "=SUBTOTAL(109;$C$2:C5)",
                                     "=AGGREGATE(9;5;C2:C3)",
                                     "=AVERAGE(C2;C4)",
                                     "=C2+C4",
                                     "=+C2 + SUM(C3:C4)",
                                     "=SUMIF(B2:B5;\"a)\"\"\";C2:C5)",
                                     "=SUM($Projects.C2:C5)",
                                     "=SUM($'Projects'.C2:$Projects.C5)",
                                     "=IFERROR(ROUND(SUM(C2:C5)/1000;1);\"\")",
                                     "=IF(COUNT(C2:C5)=0;\"\";MAX(C2:C5))",
                                     "=SUM(C2:C5)/COUNT(C2:C5)",
                                     "=SUM(C2:C5)-C3",
                                     "=SUM(C2:OFFSET(C6;-1;0))",
                                     "=SUM(OFFSET(C6;-4;0;4;1))",
                                     "=SUM(C2:D5)",
                                     "=SUBTOTAL(109;Table1[Cost])",
                                     "=SUM(C5:C9)",
                                     "=AVERAGE(Costs)",
                                     "=SUM(Costs[Cost])",
                                     "=(C2+C3)"};
    const char *const figures[] = {"=C5*1.05",
                                   "=C5",
                                   "=C5+1",
                                   "=C5-C4",
                                   "=SUM(E6:F6)",
                                   "=SUM(C7:C9)",
                                   "=SUM(D2:D5)",
                                   "=SUM($Other.C2:C5)",
                                   "=SUM($'My ''list'.C2:C5)",
                                   "=SUMIF($Other.A:A;A6;$Other.C:C)",
                                   "=MIN(C4;100)",
                                   "=AVERAGE(C2:C5)*1.1",
                                   "=D6/SUM(C2:C5)",
                                   "=VLOOKUP(A6;A2:C5;3;0)",
                                   "=SUM(Detail[Cost])",
                                   "=\"SUM(C2:C5)\"",
                                   "=SUM(Gains)",
                                   "=Costs*2",
                                   "=COUNTIF(Costs[Area];A6)",
                                   "=SUMPRODUCT(E6:G6;$B$1:$D$1)",
                                   "=SUM(",
                                   "=",
                                   "=((((((((((((((((((((((((((((((((((((((((C2",
                                   "=SUM('",
                                   "=A[["};
    for (size_t i = 0; i < COUNT_OF(summaries); i++)
        assert_summary(summaries[i], true);
    for (size_t i = 0; i < COUNT_OF(figures); i++)
        assert_summary(figures[i], false);
    TRY({BESIDE("End", "1", "2", "=MAX(E2:E3)>2", "3"), ASK "|Count,,End,,,1", "|1|0|1|0", NULL},
        {LIST "|All,,=SUM(C2:C5)>120,", "Most,,,,,|Count,,Cost,>40,,", "|1|1|1|1|", NULL},
        {LIST "|Typical,,=AVERAGE(C5:C9)>nan,x", ASK, "|1|0|1|0|",
         "It skipped \"Typical\" in row 6."});
}

TEST(the_subtotal_of_a_single_item) {
#define ALL MOST "|Total,Cost,,,,"
#define ROOF HEAD "|Roof,N,30,40|Other,,=C2>30,=D2>40"
    TRY({ROOF SOUTH "|South,,=C4+C5>70,74", ALL, "|1||1|1|",
         "skipped \"Other\" in row 3, \"South\" in row 6."},
        {HEAD NORTH "|North,,=C2+C3>50,61|Pump,S,45,50|South,,=C5>45,=D5>50|All,,=C4+C6>95,111",
         ALL, "|1|1||1||", NULL},
        {HEAD NORTH "|North,,=C2+C3>50,61|All,,=C4>50,=D4>61", ALL, "|1|1||", NULL},
        {ROOF SOUTH "|All,,=SUM(C2:C5)>130,154", ALL, "|1|1|1|1|", NULL},
        {ROOF SOUTH, ALL, "|1|1|1|1", NULL});
}

TEST(the_list_starts_after_its_margin) {
    TRY({",,Code,Project,Cost,Gain,After|,,C1,Roof,30,40,Gate|,,C2,Gate,50,21,",
         ASK "|Needs,After,,,,", "|0|1", NULL},
        {",Project,Cost,Gain|North,,,|,Roof,30,40|,Gate,50,21|,Pump,60,1|,Park,70,1", ASK,
         "||1|0|0|0", NULL},
        {",Cost,Gain|Roof,30,40|,50,21|,60,1", ASK, BAD, "has figures but no name"},
        {"Fund,Project,Cost,Gain|=INDEX(MDLK.PLAN(A:Z);2)>!,Roof,30,40", ASK, "|1", NULL},
        {"Site,Scheme,Cost,Gain,After|Hill,Roof,30,40,Dale|Dale,Gate,50,21,",
         ASK "|Name,Scheme,,,,|Needs,After,,,,", "|0|1", NULL});
}

TEST(the_question_may_lie_within_the_range_of_the_list) {
    const fake_sheet list = {.cells = parse_grid(HEAD "," MOST "|Roof,N,30,40,Total,Cost,,,,75")};
    const fake_sheet question = {.cells = parse_grid(ASK), .left = 4, .is_on_list_sheet = true};
    assert_string_equal(plan_of_sheets(list, question, "x", NULL), "|1");
    sheets_forget();
}

TEST(a_column_may_show_the_plan) {
#define SHOWN "=OFFSET(Plan.A1;ROW();0)>!"
    TRY({BESIDE("Funded", SHOWN, SHOWN, SHOWN,
                SHOWN) "|Spent,,=SUMPRODUCT(C2:C5;E2:E5)>!,,|South,,,," SHOWN,
         ASK, "|1|0|1|0||", NULL},
        {"=MDLK.PLAN(A:Z;Ask.A:F)>!,,,,|" BESIDE("=MDLK.PLAN(A:Z)>!", "", "", "", ""), ASK,
         "||1|0|1|0", NULL},
        {BESIDE("Funded", SHOWN, SHOWN, SHOWN, SHOWN), MOST "|Total,Csot,,,,75", BAD,
         "Did you mean \"Cost\"?"},
        {"Project,=X1>Cost,Gain,Funded|Roof,30,40," SHOWN, ASK, "|1", NULL},
        {"=X1>Project,=Y1>Cost,=Z1>Gain,=W1>On|=X2>Roof,=Y2>30,=Z2>40," SHOWN, ASK, "|1", NULL},
        {BESIDE("Ratio", "=1/0>nan", "nan", "", ""), ASK, "|1|0|1|0", NULL});
}

TEST(merged_cells) {
#define ONE_EACH MOST "|Count,,Area,,,1"
    TRY({HEAD "|A,N,1,4|B,^,1,3|C,,1,2|D,,1,1", ONE_EACH, "|1|0|1|1", NULL},
        {HEAD "|A,N,1,4|B,,1,3|C,S,1,2|D,,1,1|E,,1,1", ONE_EACH, "|1|1|1|1|1",
         "A blank does not mean the one above"},
        {HEAD "|North,<,<,<" NORTH "|2027,<,<,<" SOUTH, ASK "|Count,,Area,,1,", "||1|0||1|0",
         "like a heading): 2027 in row 5"},
        {HEAD "|A,N,40,4|B,N,^,3", ASK, "|1|0", NULL},
        {HEAD "|A,N,30,4|^,S,^,^|B,N,1,1", ASK, "|1||1", NULL},
        {"Project,Figures,<|^,Money,Points|^,Cost,Gain|A,1,1|B,1,1", ASK "|Never,,Project,B,,",
         "|||1|0", NULL},
        {LIST, MOST "|Total,Cost,Area,N,,20|^,^,^,S,,25", "|0|1|0|1", NULL},
        {LIST, "Most,Gain,<,<,<,<|Total,Cost,,,70,<", "|0|0|1|1", NULL},
        {"Project,Area,Figures,<|^,^,Cost,Gain" NORTH SOUTH, ASK "|Count,,Area,,1,", "||1|0|1|0",
         NULL},
        {"Project,Cost,Gain|^,(£),points|A,1,1", ASK, "||1", NULL},
        {"Project,Cost,<,Gain|A,1,<,1", ASK, "|1", NULL},
        {"Project,Cost,<,Gain|,2027,2028,|A,1,99,1", ASK, BAD,
         "Projects.B1: \"Cost\" is merged over 2 columns"});
}

TEST(percentages) {
#define YIELD BESIDE("Yield", "120%", "150%", "110%", "200%")
    TRY({LIST, ASK "|Total,Cost,Area,N,50%,", "|1|1|0|1",
         "The limit in Ask.E3 is a share: 50% of 75, which is 37.5."},
        {LIST, ASK "|Total,Cost,Area,N,,100%", "|1|0|1|0", NULL},
        {BESIDE("Risk", "0.5", "0.5", "1", "1"), MOST "|Total,Risk,Area,S,,50%", "|1|1|1|0", NULL},
        {YIELD, MOST "|Total,Yield,Area,N,,130%", "|1|0|1|1", NULL},
        {LIST, "Least,Gain,,,,|Total,Cost,,,90%,75", "|0|0|1|1", NULL},
        {LIST, MOST "|Count,,,,,50%", BAD,
         "Ask.F2: This limit is read as 50%, but there is no overall limit"});
}

TEST(names_and_places) {
#define CODED                                                                                      \
    "Code,Project,Cost,Gain,After|,North,,,|1,Roof,30,40,2|2,Gate,20,21,|3,Pump,45,50,Gate"
    TRY({CODED, ASK "|Name,Project,,,,|Needs,After,,,,", "||0|1|1", NULL},
        {"No,Project,Cost,Gain,After|=ROW()-1>1,Roof,30,40,2|=ROW()-1>2,Gate,50,21,=Z1>0",
         ASK "|Name,Project,,,,|Needs,After,,,,", "|0|1", NULL},
        {"Area,Project,Cost,Gain,After|North,Roof,30,40,Gate|North,Gate,9,9,",
         ASK "|Needs,After,,,,", BAD, "Type a name from \"Area\", or add a line Name"},
        {",Project,Cost,Gain|,Roof,30,40", ASK, "|1", NULL},
        {LIST "|Dock,S,tbd,1", ASK, BAD, "The list, Projects.C6: \"tbd\" is not a number"},
        {LIST "|Dock,S,1,", ASK, BAD, "add a line Never with \"Gain\" under Where"},
        {BESIDE("Risk", "1", "", "1", "1"), ASK "|Average,Risk,,,,3", BAD,
         "Projects.E3: \"Gate\" has no \"Risk\""},
        {BESIDE("Due", "@46000", "@46000", "@46001", ""), MOST "|Count,,Due,,3,", "#N/A",
         "where Due is \"day 4600"},
        {"Project,Gain,@46000,@46031|A,5,1,|B,4,1,",
         MOST "|Total,@46000,,,,1|Delay,day 46000； day 46031,,,,", "|1|1", "1 starts later"},
        {"Project,Gain,@46000|A,5,1", MOST "|Total,@46001,,,,1", BAD, "no column \"day 46001\""},
        {"Project,Y1,Y2|A,5,|B,,1", "Least,Y1,,,,|Must,,,,,|Delay,Y1； Y2,,,,", "|1|1", "0 of Y1"},
        {",,|,,", ASK, BAD, "The range is empty"}, {HEAD, ASK, BAD, "There are no projects"});
    const fake_sheet list = {.cells = parse_grid(LIST "|Dock,S,=1/0>nan,1"), .top = 23, .left = 25};
    const fake_sheet question = {.cells = parse_grid(ASK), .top = 3, .left = 1};
    assert_non_null(strstr(plan_of_sheets(list, question, NULL, NULL),
                           "Projects.AB29: The cell holds an error"));
    assert_non_null(strstr(plan_of_sheets((fake_sheet){0}, question, NULL, NULL),
                           "The list: The argument is missing"));
    sheets_forget();
}

TEST(only_the_named_columns_are_fetched) {
    const size_t rows = 5000;
    fake_sheet list = {.cells = blank_grid(rows, 30)};
    fake_sheet question = {.cells = parse_grid(ASK)};
    for (size_t i = 0; i < rows * list.cells.columns; i++)
        list.cells.cells[i] = count_cell(100 + i);
    memcpy(list.cells.cells, parse_grid("Project,Cost,Gain").cells, 3 * sizeof(cell));
    memo *recent = new_unshared_memo();
    answer result;
    assert_int_equal(call_plan(&list, &question, "info", NULL, recent, &result), OUTCOME_ANSWERED);
    assert_in_range(list.cells_read, 3 * rows, 4 * rows);
    answer_release(&result);
    memo_free(recent);
    sheets_forget();
}

TEST(past_the_limits_it_refuses) {
    fake_sheet question = {.cells = blank_grid(10001, 6)};
    const fake_sheet list = {.cells = parse_grid(LIST)};
    for (size_t row = 0; row < question.cells.rows; row++)
        question.cells.cells[6 * row] = (cell)LITERAL(u"Most");
    assert_non_null(
        strstr(plan_of_sheets(list, question, NULL, NULL), "more than the limit of 10,000"));
    const fake_sheet long_list = {.cells = blank_grid(3000, 1)};
    const fake_sheet many_musts = {.cells = blank_grid(9000, 6)};
    for (size_t row = 0; row < many_musts.cells.rows; row++) {
        long_list.cells.cells[row / 3] = row < 3 ? (cell)LITERAL(u"Project") : count_cell(row);
        many_musts.cells.cells[6 * row] = row ? (cell)LITERAL(u"Must") : (cell)LITERAL(u"Most");
    }
    assert_non_null(
        strstr(plan_of_sheets(long_list, many_musts, NULL, NULL), "more often than the limit"));
    question.cells.rows = 14;
    assert_non_null(strstr(plan_of_sheets(list, question, NULL, NULL),
                           "Ask.A14: A question has at most 13 goals"));
    question.cells.rows = 13;
    assert_string_equal(plan_of_sheets(list, question, "x", NULL), "|1|1|1|1");
    sheets_forget();
}
/* NOLINTEND(bugprone-suspicious-missing-comma) */

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_of_a_question),
        cmocka_unit_test(the_planners_own_words),
        cmocka_unit_test(yes_and_no_in_any_spelling),
        cmocka_unit_test(a_comparison_reads_text_as_the_column_settles_it),
        cmocka_unit_test(only_some_rows),
        cmocka_unit_test(the_subtotal_of_a_single_item),
        cmocka_unit_test(the_list_starts_after_its_margin),
        cmocka_unit_test(the_question_may_lie_within_the_range_of_the_list),
        cmocka_unit_test(a_summary_is_known_by_its_formula),
        cmocka_unit_test(a_column_may_show_the_plan),
        cmocka_unit_test(merged_cells),
        cmocka_unit_test(percentages),
        cmocka_unit_test(names_and_places),
        cmocka_unit_test(only_the_named_columns_are_fetched),
        cmocka_unit_test(past_the_limits_it_refuses),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

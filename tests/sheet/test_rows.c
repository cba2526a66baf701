/* Which rows are items, on sheets as offices keep them. */
#include "check.h"
#include "sheets.h"

#include <string.h>

/* Rows of label, cost, weight and perhaps upper. */
typedef struct example {
    const char *rows;
    const char *minimums;
    const char *items; /* per row 1 for an item, 0 if it is ruled out, or a dot; NULL for Err:502 */
    const char *check; /* a part of what MDLK.CHECK says */
} example;

static grid column_of(grid table, size_t column, bool as_row) {
    const grid cells = as_row ? blank_grid(1, table.rows) : blank_grid(table.rows, 1);
    for (size_t row = 0; row < table.rows; row++)
        cells.cells[row] = table.cells[row * table.columns + column];
    return cells;
}

/* Every item is committed, so that the plan shows which rows are items. */
static void expect_items(grid *arguments, const char *items, const char *check, size_t index) {
    arguments[ARGUMENT_TARGET] = parse_grid("0");
    const grid upper = arguments[ARGUMENT_UPPER];
    arguments[ARGUMENT_LOWER] = upper.rows ? upper : parse_grid("1");
    const char *said = call_with_grids("MDLK.CHECK", arguments);
    check_at(strstr(said, check), said, index, __LINE__);
    answer plan;
    const outcome verdict = call_handler("MDLK", arguments, NULL, &plan);
    check_at(verdict == (items ? OUTCOME_ANSWERED : OUTCOME_BAD_INPUT), said, index, __LINE__);
    check_at(!items || strlen(items) == plan.rows * plan.columns, said, index, __LINE__);
    for (size_t i = 0; items && items[i]; i++)
        check_at(items[i] == (plan.cells[i].kind == CELL_EMPTY ? '.' : '0' + plan.cells[i].number),
                 said, index, __LINE__);
    answer_release(&plan);
    sheets_forget();
}

typedef enum labels {
    OWN_LABELS,
    NO_LABELS,
    ONE_LABEL
} labels;

/* Down the sheet, and across it. */
static void expect(const example *examples, size_t count, labels given) {
    for (size_t i = 0; i < 2 * count; i++) {
        const example *sheet = &examples[i / 2];
        const grid table = parse_grid(sheet->rows);
        grid arguments[MOST_ARGUMENTS] = {column_of(table, 1, i % 2), column_of(table, 2, i % 2)};
        if (given != NO_LABELS)
            arguments[ARGUMENT_DIVISION] =
                given == OWN_LABELS ? column_of(table, 0, i % 2) : parse_grid("1");
        if (sheet->minimums)
            arguments[ARGUMENT_LIMITS] = parse_grid(sheet->minimums);
        if (table.columns > 3)
            arguments[ARGUMENT_UPPER] = column_of(table, 3, i % 2);
        expect_items(arguments, sheet->items, sheet->check, i / 2);
    }
}

#define N "N,120,30|N,80,25|N,200,35|"
#define S "S,300,60|S,50,10|S,90,28|"
#define MERGED_N "N,120,30|,80,25|,200,35|"
#define MERGED_S "S,300,60|,50,10|,90,28|"
#define BARE_N ",120,30|,80,25|,200,35|"
#define BARE_S ",300,60|,50,10|,90,28|"
#define HEADER "Division,Cost,Benefit|"
#define TABLE "N,40|S,50"
#define END ",,"

/* clang-format off */

TEST(totals_are_skipped) {
    static const example examples[] = {
        {N S "Total,840,188", "40", "111111.", "Skipped 1 row of totals, at cell 7"},
        {N S ",840,188", TABLE, "111111.", "6 items"},
        {N S ",,|合计,840,", TABLE, "111111..", "6 items"},
        {N S "Łącznie,840,188", "40", "111111.", "6 items"},
        {N S "Résultats,840,188", "40", "111111.", "6 items"},
        {N S ",Total:,188", TABLE, "111111.", "6 items"},
        {N S "Summe,'840;00 €,-", TABLE, "111111.", "6 items"},
        {N S "Total,840,188|Total,840,188", TABLE, "111111..", "6 items"},
        {N "Total,400,90|" S "Total,440,98|Total,840,188", "40", "111.111..", "the first at cell 4"},
        {N ",400,90|" S ",440,98|,840,188", "40", "111.111..", "3 rows of totals"},
        {N "Sum,400,90|" S "Sum,840,188", "40", "111.111.", "6 items"},
        {N "Sum,400,90|" S "Sum,440,98|Total,1680,376", "40", "111.111..", "6 items"},
        {"E,7,7|E Result,7,7|" N "N Result,400,90", NULL, "1.111.", "2 divisions"},
        {"E,7,7|" N "N Total,400,90|Total,407,97", NULL, "1111..", "2 divisions"},
        {"A,1,2|Sum,1,2|Region total,1,2|B,5,1|B,6,2|Sum,11,3|C,8,8|Sum,8,8|Region total,19,11|Total,20,13", NULL, "1..11.1...", "3 divisions"},
        {"E Total,0,0|" N "N Total,400,90|W Total,0,0|Total,400,90", "40", ".111...", "1 division"},
        {"A,0.1,0.7|A,0.2,0.1|Total,0.3,0.8", NULL, "11.", "2 items"},
        {"A,'10,5|A,20,5|A,30,5|Total,50,15", NULL, "111.", "3 items"},
        {"Total,840,188|" N S END, "40", ".111111.", "2 divisions"},
        {"N Total,400,90|" N "S Total,440,98|" S "Total,840,188", "40", ".111.111.", "2 divisions"},
        {N S "N Total,400,90|S Total,440,98|Total,840,188", "40", "111111...", "2 divisions"},
        {"A,1,2,1|A,tbd,3,0|A,4,4,0|Total,5,9,7", NULL, "100.", "3 items"},
        {"A,1,2,1|A,4,4,1|Total,5,6,0", NULL, "11.", "2 items"},
    };
    expect(examples, COUNT_OF(examples), OWN_LABELS);
}

TEST(other_summaries_go_by_their_figures) {
    static const char stale[] = "a total gone stale";
    static const example examples[] = {
        {N S "Average,140,31.3", TABLE, "111111.", "1 row of totals"},
        {N S "mean,140,31|Total,840,188", TABLE, "111111..", "2 rows of totals"},
        {"Median,105,29|Minimum,50,10|Maximum,300,|" N S END, TABLE, "...111111.", "3 rows of totals"},
        {N "Average,133.33,30|" S "Average,150,32.67|Total,840,188", TABLE, "111.111..", "3 rows"},
        {MERGED_N "Average,133,30|" MERGED_S "Average,147,33|,840,188", TABLE, "111.111..", "3 rows"},
        {"Total,840,188|Average,140,31|" N S END, TABLE, "..111111.", "2 rows of totals"},
        {N S "Average,140,32", NULL, "1111111", "\"Average\" counts as a division"},
        {N S "Average,100,31", NULL, "1111111", "3 divisions"},
        {N "Average,133,30|Average,1,1|Total,534,121", NULL, "11111.", "2 divisions"},
        {N S "Average speed,140,31", NULL, "1111111", "3 divisions"},
        {N S "Total,840,188|Average,140,31|Total,1820,407", TABLE, "111111...", "3 rows of totals"},
        {N S "Total,841,188", NULL, NULL, stale},
        {N "S,n/a,5|Total,450,95", NULL, NULL, "cell 4: \"n/a\" is not a number"},
        {"合计,400,90|" N "S,1,1|S,2,2|E,1,1", NULL, ".111111", "1 row of totals"},
        {"합계,401,90|" N END, NULL, NULL, stale},
        {N S "Sub-total,401,", NULL, NULL, stale},
        {N S "Total,301,60", NULL, "1111111", "counts as a division"},
        {N S "Total,841,188|Total,1,1", NULL, "11111111", "counts as a division"},
        {"A,1,2,1|A,4,4,1|Total,9,9,0", NULL, "110", "3 items"},
        {"A,1,2,0|A,4,4,0|Total,5,6,1", NULL, NULL, "only rows of totals"},
        {"A,1,2,0|A,4,4,0|Total,5,6,0", NULL, "00.", "2 items"},
        {"A,1,2,1|A,3,3,1|A,4,5,0|B,1,1,1|B,5,2,1|B,6,3,0|Total,10,8,1", NULL, "110110.", "6 items"},
    };
    expect(examples, COUNT_OF(examples), OWN_LABELS);
}

TEST(items_that_only_look_like_totals_stay) {
    static const example examples[] = {
        {"A,1,1|A,2,2|A,3,3|B,9,1", NULL, "1111", "cell 3 adds up the items before it, but counts"},
        {"A,1,1|A,2,2|A,3,3|B,9,1|B,9,1", NULL, "11111", "5 items"},
        {"A,1,1|A,1,1|A,1,1|A,1,1|A,4,4", NULL, "11111", "5 items"},
        {"A,3,3|A,2,2|A,1,1|B,6,6|B,4,4|B,2,2", NULL, "111111", "6 items"},
        {"A,1,1|B,2,2|C,3,3", NULL, "111", "3 divisions"},
        {"A,1,1|A,2,2|Summer,3,3", NULL, "111", "2 divisions"},
        {"Shell,5,5|Total,1,4|Total,6,9", NULL, "111", "\"Total\" counts as a division"},
        {"Shell,5,5|Total,5,5|Total,9,1", NULL, "111", "2 divisions"},
        {"Total,8,8|Shell,5,5|Shell,3,3", NULL, "111", "mend its sums"},
        {"Total,5,5|Shell,5,5", NULL, "11", "2 divisions"},
        {"Total,0,0|Total,5,5|Shell,9,1", NULL, "111", "2 divisions"},
        {N "N,35,7|N,435,97|" S END, NULL, "11111111.", "cell 5 adds up"},
        {"N,435,97|" N "N,35,7|" S END, NULL, "11111111.", "8 items"},
        {"A,10,0.1|B,20,0.2|C,30,0.3|D,60,0.5|E,120,1.1", NULL, "11111", "5 divisions"},
        {N "N,400,90|" S END, NULL, "1111111.", "7 items"},
        {N S "Total,841,18", NULL, "1111111", "mend its sums"},
        {"A,1,2,1|A,3,3,1|A,4,5,0|B,1,1,1|B,5,2,1|B,6,3,0", NULL, "110110", "6 items"},
    };
    expect(examples, COUNT_OF(examples), OWN_LABELS);
}

TEST(rows_that_could_be_either_are_refused) {
    static const char every[] = "Every group has a row like this one";
    static const example examples[] = {
        {N "N,400,90|" S "S,440,98", TABLE, NULL, every},
        {N "N,400,90|" S "S,840,188", TABLE, NULL, every},
        {N "N,400,90|" S "S,440,98|E,7,7|E,7,7|Grand total,847,195", NULL, NULL, every},
        {N "N,400,90|" S "S,440,98|,840,188", NULL, NULL, every},
        {N S "N,400,90|S,440,98", TABLE, NULL, every},
        {"N,400,90|" N "S,440,98|" S END, TABLE, NULL, every},
        {"N,400,90|" BARE_N "S,440,98|" BARE_S END, TABLE, NULL, every},
        {N "N,400,90|Total,1,2|Total,3,4|Total,4,6", NULL, NULL, every},
        {N "N,35,7|N,435,97|" S "S,1,1|S,441,99|E,7,7", NULL, NULL, "cell 10: The row adds up 4 items"},
        {N N N "N,1200,270", NULL, NULL, "cell 10: The row adds up 9 items"},
        {N N "N,100,10|N,100,10|All,1000,200", NULL, NULL, "cell 9: The row adds up 8 items"},
        {N S "S,840,188", TABLE, NULL, "cell 7: The row adds up 6 items"},
        {N S "Overall,840,188", "40", NULL, "cell 7: The row adds up 6 items"},
        {N S "Total,841,18", TABLE, NULL, "it does not add up"},
        {N "S,5,5|Total,5,5|,5,5", NULL, NULL, "cell 6: The item has no division"},
        {"A,1,1|,2,2|,3,3|B,9,1|,1,1", NULL, NULL, "cell 3: The row adds up 2 items"},
        {"E,7,7|,7,7|" MERGED_N ",400,90|" MERGED_S ",440,98|,847,195", NULL, NULL, "cell 2: The row adds up 1 item"},
    };
    expect(examples, COUNT_OF(examples), OWN_LABELS);
}

TEST(without_labels_the_numbers_must_tell) {
    static const example either[] = {
        {N "Total,400,", NULL, "111.", "1 row of totals"},
        {",10,1|,10,1|,10,1|,30,3", NULL, "1111", "cell 4 adds up"},
        {",10,1|,20,2|,30,3|,40,4|,100,10", NULL, "11111", "adds up"},
        {",5,1|,-4,2|,2,1|,3,4", NULL, "1111", "cell 4 adds up"},
        {",5,1|,-4,1|,7,1|,-6,1|,4,1|,-5,1|,8,1|,-7,1|,2,8|,1,1", NULL, "1111111111", "cell 9 adds up"},
        {",840,188|" N S END, NULL, NULL, "If it is, leave it out of the ranges"},
        {",10,1|,20,2|,30,3", NULL, "111", "cell 3 adds up"},
        {",1,1|,2,2|,3,3|,6,6|,9,1", NULL, "11111", "adds up"},
        {",10,10|,20,20|,30,30|,60,60", NULL, "1111", "adds up"},
        {",1,1|,2,2|,3,3|,4,4|,7,7", NULL, "11111", "adds up"},
        {",5,5|,5,5|,7,7|,7,7", NULL, "1111", "4 items"},
        {N S "Total,840,188|E,7,7", NULL, NULL, "cell 7: The row adds up 6 items"},
        {",2027,Benefit|" N END, NULL, ".111.", "a header of years"},
        {HEADER N HEADER S END, NULL, ".111.111.", "6 items"},
    };
    static const example omitted[] = {
        {N "Total,400,90", NULL, "111.", "1 row of totals"},
        {N S "Total,840,188", NULL, "111111.", "1 row of totals"},
        {N "N,400,90|" S "S,440,98|Total,840,188", NULL, "111.111..", "3 rows of totals"},
        {"E,7,7|E,7,7|" N "N,400,90|" S "S,440,98", NULL, "1.111.111.", "3 rows of totals"},
        {",2026,2026|" N END, NULL, NULL, "2026 looks like a year"},
        {",2020,2035|" N END, NULL, NULL, "2020 looks like a year"},
        {",tbd,tbd|" N END, NULL, NULL, "cell 1: \"tbd\""},
    };
    static const example for_all[] = {
        {N "Total,400,90", NULL, "1111", "cell 4 adds up"},
        {N S "Total,840,188", NULL, NULL, "cell 7: The row adds up 6 items"},
        {N "N,400,90|" S "S,440,98", NULL, NULL, "cell 8: The row adds up 3 items"},
        {",2026,2026|" N END, NULL, "1111.", "look like years"},
    };
    expect(either, COUNT_OF(either), NO_LABELS);
    expect(either, COUNT_OF(either), ONE_LABEL);
    expect(omitted, COUNT_OF(omitted), NO_LABELS);
    expect(for_all, COUNT_OF(for_all), ONE_LABEL);
}

TEST(a_label_written_once_holds_for_its_group) {
    static const char forgotten[] = "The item has no division";
    static const example examples[] = {
        {MERGED_N MERGED_S END, TABLE, "111111.", "Filled down the labels of 4 items"},
        {"Plan,,|" HEADER "N,,|" BARE_N ",,|S,-,-|" BARE_S END, TABLE, "...111..111.", "of 6 items"},
        {"N,,|" HEADER BARE_N "S,,|" HEADER BARE_S END, TABLE, "..111..111.", "2 divisions"},
        {"N,Cost,Benefit|" BARE_N "S,Cost,Benefit|" BARE_S END, TABLE, ".111.111.", "2 divisions"},
        {HEADER "N,1,2|" HEADER ",3,5|,7,4", NULL, ".1.11", "1 division"},
        {MERGED_N ",400,90|" MERGED_S ",440,98|,840,188", TABLE, "111.111..", "3 rows of totals"},
        {MERGED_N "Subtotal,400,90|" MERGED_S "Subtotal,440,98|,840,188", TABLE, "111.111..", "of 4 items"},
        {MERGED_N MERGED_S ",840,188", TABLE, "111111.", "1 row of totals"},
        {"A,1,1|,2,2|,3,3|,9,1|B,5,5|,5,5|,25,17", NULL, "111111.", "6 items"},
        {"A,1,1|B,2,2|,3,3", NULL, "11.", "2 divisions"},
        {"N,,|,120,30|,80,25|,200,55", NULL, ".11.", "1 row of totals"},
        {MERGED_N ",400,90|,7,3|" MERGED_S END, NULL, "111.1111.", "1 row of totals"},
        {"N,1,2|,3,5|S,7,4", NULL, NULL, forgotten},
        {MERGED_N MERGED_S "n,1,1", NULL, NULL, "\"n\" comes again in cell 7"},
        {"N,,|" MERGED_N END, NULL, NULL, forgotten},
        {BARE_N MERGED_S END, NULL, NULL, forgotten},
        {"Plan,,|" HEADER BARE_N END, NULL, NULL, forgotten},
        {MERGED_N "Total,400,90|" BARE_S END, NULL, NULL, forgotten},
        {"N,tbd,tbd|" BARE_N END, NULL, NULL, "cell 1: \"tbd\""},
    };
    expect(examples, COUNT_OF(examples), OWN_LABELS);
}

TEST(headers_are_never_items) {
    static const char year[] = "2026 looks like a year, so this row may be a header";
    static const example examples[] = {
        {HEADER N "DIVISION,cost ,BENEFIT|" S END, TABLE, ".111.111.", "6 items"},
        {HEADER ",(€000),(€000)|" N HEADER ",(€000),(€000)|" S END, TABLE, "..111..111.", "6 items"},
        {"Division,(€000),Benefit|" N END, NULL, ".111.", "3 items"},
        {"Division,£'000,'000s|" N END, NULL, ".111.", "3 items"},
        {"Division,2026,2026|" N S END, TABLE, ".111111.", "a header of years"},
        {"Division,2026,2026|" N S END, "Division,2026|" TABLE, ".111111.", "2 divisions"},
        {"Division,2026,2026|" N "Division,2026,2026|" S END, TABLE, ".111.111.", "6 items"},
        {"Division,2026,2026|N,,|" BARE_N "S,,|" BARE_S END, TABLE, "..111.111.", "6 items"},
        {",'2026,2027|" N END, "40", ".111.", "3 items"},
        {"Division,Cost,2026|" N END, "40", ".111.", "3 items"},
        {"Budget,2026,|" HEADER N END, "40", "..111.", "3 items"},
        {HEADER ",2026,2026|" N END, "40", "..111.", "3 items"},
        {"Division,2026,2026,Allowed|N,1,1,1", "0", ".1", "1 item"},
        {"Division,2026,2026|" N S END, "40", NULL, year},
        {"Division,2026,2026|" N "Division,2026,2026|" S END, "40", NULL, year},
        {"Division,2026,2026|N,,|" BARE_N END, "40", NULL, year},
        {"E,2026,2030|" N END, "E,5|N,5", NULL, year},
        {"E,2026,2030|" N END, "E,N|0,5", NULL, year},
        {"E,2026,tbd|" N END, NULL, NULL, year},
        {"N,2026,2026|" N END, NULL, "1111.", "look like years"},
        {"N,2026,2026|" BARE_N END, NULL, "1111.", "look like years"},
        {"E,2026,2026|E,2026,2026|" N END, NULL, "11111.", "look like years"},
        {"E,2026,30|" N END, NULL, "1111.", "4 items"},
        {"E,2009,2061|" N END, NULL, "1111.", "4 items"},
        {N "E,2026,2026", NULL, "1111", "4 items"},
        {"N,2026,soon|" N END, NULL, NULL, "\"soon\" is not a number"},
        {"N,soon,soon|" N "N,soon,soon", NULL, NULL, "cell 5: \"soon\""},
        {N HEADER S END, NULL, NULL, "select the first one too"},
        {HEADER N "S,Cost,Votes", NULL, NULL, "cell 5: \"Cost\""},
    };
    expect(examples, COUNT_OF(examples), OWN_LABELS);
}

TEST(dashes_and_rows_that_are_ruled_out) {
    static const example examples[] = {
        {"A,5,-|A,—,–|A,-,|-,,-|A,3, $ - ", NULL, "1...1", "2 items"},
        {"A,1,1|A,-,1", NULL, NULL, "cell 2: \"-\" may mean free or unknown"},
        {"A,-,1|A,1,1", NULL, NULL, "cell 1: \"-\" may mean free or unknown"},
        {"A,1,1,1|A,tbd,,0|A,-,-3,no|,nan,1e200,0|nan,'1;234,?,0|A,,,0", NULL, "10000.", "5 items"},
        {"Division,Cost,Benefit,0|A,tbd,tbd,0|A,1,1,1", NULL, ".01", "2 items"},
        {"A,1,1,1|tbd,5,5,0|Parked,tbd,,0", "A,1", "100", "1 division"},
        {"A,1,1,1|?,5,5,0", "1", "10", "1 division"},
        {",5,5,0", NULL, "0", "1 division"},
    };
    expect(examples, COUNT_OF(examples), OWN_LABELS);
}

TEST(blocks_have_totals_below_and_beside) {
    static const struct {
        const char *costs;
        const char *weights;
        const char *division;
        const char *items;
        const char *check;
    } examples[] = {
        {"10,30|40,90|50,120", "1,5|7,3|8,8", "N|S|Total", "1111..", "2 cells of totals"},
        {"10,30|40,90|50,120", "1,5|7,3|8,8", "N|S|", "1111..", "2 cells of totals"},
        {"10,40,50|30,,30", "1,7,8|5,,5", "N,S,Total", "11.1..", "3 items"},
        {"10,30|40,90|50,120", "1,5|7,3|8,8", "N,N|S,S|Total,", "1111..", "2 cells of totals"},
        {"10,30,40|40,90,130|50,120,170", "1,5,6|7,3,10|8,8,16", NULL, "11.11....", "5 cells of totals"},
        {"10,30|40,90|55,120", "1,5|7,3|8,8", "N|S|Total", NULL, "gone stale"},
        {"10,30|40,90|5,120", "1,5|7,3|8,8", "N|S|Total", "111111", "counts as a division"},
        {"10,30|40,90|25,60", "1,5|7,3|4,4", "N|S|Average", "1111..", "2 cells of totals"},
        {"10,30|40,90|1,2|3,4", "1,5|7,3|9,9|9,9", "N||S|", "11111111", "2 divisions"},
        {"10,30,1,2|40,90,3,4", "1,5,9,9|7,3,9,9", "N,,S,", "11111111", "2 divisions"},
        {"A,B|10,30|A,B|40,90", "A,B|1,5|A,B|7,3", "N,S", "..11..11", "4 items"},
        {"2026,2027|10,30", "2026,2027|1,5", "|N", "..11", "a header of years"},
        {"2026,2027|10,30|1,1", "2026,2027|1,5|1,1", "N,S", NULL, "looks like a year"},
        {"10,30|40,90|50,120", "1,5|7,3|8,8", "N,S", NULL, "Every group"},
        {"10,30,40|40,90,130|50,120,170", "1,5,6|7,3,10|8,8,16", "N|S|Total", NULL, "Every group"},
        {"10,30|40,90", "1,5|7,3", "N,|S,", NULL, "The item has no division"},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        grid arguments[MOST_ARGUMENTS] = {parse_grid(examples[i].costs), parse_grid(examples[i].weights)};
        if (examples[i].division)
            arguments[ARGUMENT_DIVISION] = parse_grid(examples[i].division);
        expect_items(arguments, examples[i].items, examples[i].check, i);
    }
}

/* clang-format on */

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(totals_are_skipped),
        cmocka_unit_test(other_summaries_go_by_their_figures),
        cmocka_unit_test(items_that_only_look_like_totals_stay),
        cmocka_unit_test(rows_that_could_be_either_are_refused),
        cmocka_unit_test(without_labels_the_numbers_must_tell),
        cmocka_unit_test(a_label_written_once_holds_for_its_group),
        cmocka_unit_test(headers_are_never_items),
        cmocka_unit_test(dashes_and_rows_that_are_ruled_out),
        cmocka_unit_test(blocks_have_totals_below_and_beside),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Calc calculates only the cells in view, so the slow parts have sheets of their own. The Plan
 * sheet refers to no sheet but the list's, so that a duplicate of it is a whole scenario.
 * A formula that reads an array does so through OFFSET: after an .xlsx is loaded, Calc 7.4 tells
 * no other kind of reference that the array has changed. */
#include "commands/layout.h"

#include "commands/chart.h"
#include "commands/fill.h"
#include "commands/marks.h"
#include "commands/names.h"
#include "commands/printing.h"
#include "commands/question.h"
#include "places.h"
#include "saved_sheets.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define FORM_HEIGHT 4.5 /* millimetres */
#define LINE_HEIGHT 6.6 /* two lines of a long name */
#define HEADING_HEIGHT 8
#define HEADER_HEIGHT 10.5

enum {
    CARD_ROW = FIRST_FREE_ROW,
    QUESTION_ROW = CARD_ROW + 3,
    USUAL_LINES = 16,
    SPARE_LINES = 6,
    MOST_RULES_SHOWN = 60,
    USUAL_NAME_WIDTH = 62,
    WIDEST_NAMES = 110,
    USUAL_ROWS = 1200, /* of the tables with a row per project */
    SHORT_TABLE = 400,
    TABLE_ROW = FIRST_FREE_ROW + 1,
    CURVE_ROWS = CURVE_POINTS + 1,
    CHANGES_LEFT = 8,
    WORKINGS_COLUMN = 20
};

/* What the chart and the list read from the Plan sheet. */
typedef struct workings {
    rectangle curve;
    rectangle points;
    rectangle digits;
} workings;

static size_t within(size_t count, size_t least, size_t most) {
    return count < least ? least : count > most ? most : count;
}

static size_t divisions_of(const subject *chosen) {
    const list_column *division = column_for(chosen, ROLE_DIVISION);
    return division ? division->distinct : 0;
}

/* With room for the list to grow by half. */
static size_t rows_for(const subject *chosen) {
    return within(chosen->list.used_rows / 2 * 3 + 2 * divisions_of(chosen), USUAL_ROWS,
                  MOST_PADDED_ROWS);
}

/* The longest names get two lines of small type. */
static int name_width(const subject *chosen) {
    const list_column *names = column_for(chosen, ROLE_NAME);
    return (int)within(names ? names->longest * 4 / 5 : 0, USUAL_NAME_WIDTH, WIDEST_NAMES);
}

static rectangle place_for(const question_draft *draft) {
    const size_t lines = within(draft->count + SPARE_LINES, USUAL_LINES, SIZE_MAX);
    return (rectangle){QUESTION_ROW, 0, lines + 2, LINE_WIDTH};
}

static any part_of_plan(const page *on, const char *part) {
    return FILL(on->job, "MDLK.PLAN({0};{1};{\"2})", on->list, on->question,
                a_string(on->job, part));
}

static void put_card(const page *on, size_t left, any format, any label, any figure) {
    errand *job = on->job;
    const rectangle place = {CARD_ROW + 1, left, 1, 2};
    const any target = box(on, place, "MDLK Key figure");
    const conditions looks = conditions_at(on, place);
    set(job, target, "NumberFormat", format);
    add_figure_conditions(job, &looks, on->formats, AS_KEY_FIGURE,
                          address_on(on, CARD_ROW + 1, left), address_on(on, CARD_ROW, left),
                          a_string(job, "1"));
    apply_conditions(job, &looks);
    put_formula(on, box(on, (rectangle){CARD_ROW, left, 1, 2}, "MDLK Key label"),
                FILL(job, "=IFERROR({0};\"\")", label));
    put_formula(on, target, FILL(job, "=IFERROR({0};\"-\")", figure));
}

/* The count, and the totals of the plan's first two figures. If the table is too short for its
 * last row, they come from the function. */
static void put_cards(const page *on, any digits, rectangle plan) {
    errand *job = on->job;
    const any corner = address_on(on, plan.top, plan.left);
    const any rows = an_index(job, plan.rows);
    put_card(
        on, 0, on->formats->whole.key, a_string(job, "\"Projects funded\""),
        FILL(job,
             "LEN({0})-LEN(SUBSTITUTE({0};\"2\";\"\"))&\" of \"&LEN(SUBSTITUTE({0};\"0\";\"\"))",
             digits));
    for (size_t i = 1; i <= 2; i++)
        put_card(on, 2 * i, on->formats->first[i - 1],
                 FILL(job, "OFFSET({0};0;{1})&\"\"", corner, an_index(job, i)),
                 FILL(job,
                      "IF(LEN(OFFSET({0};{2}-1;0))=0;"
                      "LOOKUP(2;1/(OFFSET({0};0;0;{2})&\"\"=\"" TOTAL_ROW
                      "\");OFFSET({0};0;{1};{2}));"
                      "LOOKUP(2;1/(INDEX({3};0;1)&\"\"=\"" TOTAL_ROW "\");INDEX({3};0;{1}+1)))",
                      corner, an_index(job, i), rows, part_of_plan(on, "plan")));
}

static void put_tables(const page *on, const result_table *tables, size_t count) {
    for (size_t i = 0; i < count; i++)
        dress_table(on, &tables[i]);
    set_up_printing(on, tables, count);
}

static void fill_tables(const page *on, const result_table *tables, size_t count) {
    for (size_t i = 0; i < count; i++)
        fill_table(on, &tables[i]);
}

static any current_total(const page *on, int column) {
    return FILL(on->job, "INDEX({0};{1};{2})", part_of_plan(on, "changes"),
                a_long(on->job, CHANGES_BEFORE_ROW + 1), a_long(on->job, column + 1));
}

/* A point whose plan does not exist gets no value, so the chart leaves it out. */
static void put_points(const page *on, const workings *cells) {
    errand *job = on->job;
    const any middle =
        FILL(job, "OFFSET({0};{1};0)", address_on(on, cells->curve.top, cells->curve.left),
             a_long(job, CURVE_OWN_ROW));
    const any used = current_total(on, CHANGES_USED_COLUMN);
    const any formulas[2][2] = {
        {FILL(job, "=N({0})", middle),
         FILL(job, "=IFERROR(IF(ISNUMBER({1});1*INDEX({0};2);\"\");\"\")", part_of_plan(on, "info"),
              middle)},
        {FILL(job, "=IF(ISNUMBER({0});{0};{1})", used, middle),
         FILL(job, "=IF(ISNUMBER({0});{1};\"\")", used, current_total(on, CHANGES_VALUE_COLUMN))}};
    for (size_t i = 0; i < 2; i++) {
        const size_t row = cells->points.top + i;
        put_text(on, cell_at(job, on->sheet, row, WORKINGS_COLUMN),
                 i == 0 ? "This plan" : "Current plan");
        for (size_t j = 0; j < 2; j++)
            put_formula(on, cell_at(job, on->sheet, row, WORKINGS_COLUMN + 1 + j), formulas[i][j]);
    }
}

/* One cell serves a list of any length, where an array would end somewhere. A row's digit counts
 * one for a share that is not blank, and one more for a share that is not 0. */
static void put_digits(const page *on, rectangle place) {
    errand *job = on->job;
    const any digits = cell_at(job, on->sheet, place.top, place.left);
    set(job, cells_at(job, on->sheet, place), "NumberFormat",
        number_format_of(job, on->document,
                         ";;;\"These cells tell your list which rows to mark.\""));
    define(job, on->sheet, a_string(job, DIGITS_NAME), get(job, digits, "AbsoluteName"));
    put_formula(on, digits,
                FILL(job,
                     "=REPT(\"0\";ROW(INDEX({0};1;1))-1)&CONCAT(MMULT(1*({1}<>{\"\";0});{1|1}))",
                     on->list, part_of_plan(on, "x")));
    put_formula(on, cell_at(job, on->sheet, place.top + 1, place.left),
                FILL(job, "=SHEET({0})", on->list));
    put_formula(on, cell_at(job, on->sheet, place.top + 2, place.left),
                FILL(job, "=TEXTJOIN(\" \";1;INDEX({0};0;1))&\" \"", part_of_plan(on, "skipped")));
}

/* They stand out of view, beside the funded projects, where nobody inserts or deletes a row. */
static workings place_workings(const page *on, size_t top) {
    const size_t left = WORKINGS_COLUMN;
    const workings cells = {
        {top + 6, left, CURVE_ROWS, 3}, {top + 3, left, 2, 3}, {top, left, 3, 1}};
    styled(on, (rectangle){top - 1, left, cells.curve.top + CURVE_ROWS - top + 1, 3}, "MDLK Help");
    put_text(on, cell_at(on->job, on->sheet, top - 1, left), "For the list and the chart");
    return cells;
}

static void fill_workings(const page *on, const workings *cells) {
    put_digits(on, cells->digits);
    put_points(on, cells);
    fill_table(on, &(result_table){"curve", .place = cells->curve});
}

/* The summary fills a page, and the funded projects start on the next. */
static any lay_out_summary(page *on, const subject *chosen, const question_draft *draft) {
    errand *job = on->job;
    const rectangle question = place_for(draft);
    const size_t hint_row = question.top + question.rows - 1;
    const rectangle rules = {
        hint_row + 2, 1,
        within(divisions_of(chosen) + SPARE_LINES, glossary_rows(), MOST_RULES_SHOWN), 7};
    const rectangle plan = {rules.top + rules.rows + 1, 1, rows_for(chosen), PADDED_COLUMNS};
    const result_table tables[] = {{"rules", "Each rule's total", TABLE_OF_RULES, rules, 3, false},
                                   {"plan", "Funded projects", TABLE_OF_GROUPS, plan, 1, false}};
    start_page(on, "Plan",
               (const int[]){18, on->name_width, 26, 28, 22, 22, 22, 19, 19, 19, 19, 19, 19, 0});
    set_heights(on, CARD_ROW, plan.top - CARD_ROW, FORM_HEIGHT);
    set_heights(on, CARD_ROW, 1, 6);
    set_heights(on, CARD_ROW + 1, 1, 10);
    const size_t taller[] = {question.top - 1, hint_row, rules.top - 1, plan.top - 1};
    for (size_t i = 0; i < COUNT(taller); i++)
        set_heights(on, taller[i], 1, HEADING_HEIGHT);
    set_heights(on, plan.top, plan.rows, LINE_HEIGHT);
    set_heights(on, plan.top, 1, HEADER_HEIGHT);
    set(job, item_of(job, CALL(job, "table.XColumnRowRange::getRows", on->sheet), plan.top - 1),
        "IsStartOfNewPage", a_bool(job, true));

    const any limit = put_question(on, question, chosen, draft);
    put_glossary(on, rules.top, rules.left + rules.columns);
    put_tables(on, tables, COUNT(tables));
    const rectangle chart = {CARD_ROW + 1, LINE_WIDTH, hint_row - CARD_ROW,
                             on->columns - LINE_WIDTH};
    const workings cells = place_workings(on, plan.top);
    add_chart(on, chart, cells.curve, cells.points);
    put_formula(on, box(on, (rectangle){CARD_ROW, chart.left, 1, chart.columns}, "MDLK Caption"),
                FILL(job,
                     "=IFERROR(IF(LEN(OFFSET({0};0;1))=0;OFFSET({0};0;0);"
                     "OFFSET({0};0;1)&\" at other limits on \"&OFFSET({0};0;2));\"\")",
                     address_on(on, cells.curve.top, cells.curve.left)));
    put_check_line(on, FILL(job, "=MDLK.PLAN({0};{1})", on->list, on->question));
    put_cards(on, address_on(on, cells.digits.top, cells.digits.left), plan);
    fill_workings(on, &cells);
    fill_tables(on, tables, COUNT(tables));
    return limit;
}

/* The ending of the three sheets' names: none, or if that is taken " 2", and so on. */
static any free_ending(errand *job, any document) {
    const any sheets = sheets_of(job, document);
    any ending = a_string(job, "");
    for (size_t number = 2; has_named(job, sheets, FILL(job, "Plan{0}", ending)) ||
                            has_named(job, sheets, FILL(job, "What-if{0}", ending)) ||
                            has_named(job, sheets, FILL(job, "Decisions{0}", ending));
         number++)
        ending = FILL(job, " {0}", an_index(job, number));
    return ending;
}

static page add_page(page like, any name) {
    errand *job = like.job;
    const any sheets = sheets_of(job, like.document);
    CALL(job, "sheet.XSpreadsheets::insertNewByName", sheets, name,
         a_short(job, (int)count_of(job, sheets)));
    like.name = name;
    like.sheet = named(job, sheets, name);
    return like;
}

/* The last table is the longest. */
static void lay_out_details(page *on, const char *title, const int *widths, any check,
                            const result_table *tables, size_t count) {
    start_page(on, title, widths);
    set_heights(on, FIRST_FREE_ROW, 1, HEADING_HEIGHT);
    set_heights(on, TABLE_ROW, tables[count - 1].place.rows, LINE_HEIGHT);
    set_heights(on, TABLE_ROW, 1, HEADER_HEIGHT);
    put_tables(on, tables, count);
    put_check_line(on, check);
    fill_tables(on, tables, count);
}

static void lay_out_what_if(page *on, size_t rows, any check) {
    const rectangle totals = {TABLE_ROW + CURVE_ROWS + 2, 0, SHORT_TABLE, 7};
    const result_table tables[] = {
        {"curve",
         "Other limits",
         TABLE_OF_LIMITS,
         {TABLE_ROW, 0, CURVE_ROWS, CURVE_COLUMNS},
         0,
         true},
        {"rules", "Each rule's total, in full", TABLE_OF_RULES, totals, 3, false},
        {"changes",
         "Changes",
         TABLE_PLAIN,
         {TABLE_ROW, CHANGES_LEFT, rows, CHANGES_COLUMNS},
         2,
         true}};
    const int widths[] = {32, 28, 30, 22, 22, 22, 22, 6, 24, on->name_width, 26, 26, 0};
    lay_out_details(on, "What if", widths, check, tables, COUNT(tables));
}

static void lay_out_decisions(page *on, size_t rows, any check) {
    const rectangle best = {TABLE_ROW, 0, SHORT_TABLE, 6};
    const result_table tables[] = {
        {"top", "The best plans, and where they differ", TABLE_PLAIN, best, 1, false},
        {"items", "What each decision costs", TABLE_PLAIN, {TABLE_ROW, 7, rows, 6}, 1, false}};
    const int names = on->name_width;
    const int widths[] = {names, 18, 18, 18, 18, 18, 4, names, 14, 22, 22, 22, 22, 0};
    lay_out_details(on, "Decisions", widths, check, tables, COUNT(tables));
}

any lay_out_plan(const command *run, const subject *chosen) {
    errand *job = run->job;
    const figure_formats formats = collect_formats(run, chosen);
    question_draft draft;
    draft_question(&chosen->list, &chosen->survey, &chosen->choices, &draft);
    const rectangle question = place_for(&draft);
    const any ending = free_ending(job, run->document);
    page summary =
        add_page((page){job, run->context, run->document, &formats,
                        .list = list_argument(job, chosen), .name_width = name_width(chosen)},
                 FILL(job, "Plan{0}", ending));
    summary.question = get(job, cells_at(job, summary.sheet, question), "AbsoluteName");
    page what_if = add_page(summary, FILL(job, "What-if{0}", ending));
    page decisions = add_page(summary, FILL(job, "Decisions{0}", ending));
    summary.question = FILL(job, "{0}:{1}", address_on(&summary, question.top, 0),
                            address_on(&summary, question.top + question.rows - 1, LINE_WIDTH - 1));

    const any check =
        FILL(job, "={0}", get(job, cell_at(job, summary.sheet, CHECK_ROW, 0), "AbsoluteName"));
    lay_out_what_if(&what_if, rows_for(chosen), check);
    lay_out_decisions(&decisions, rows_for(chosen), check);
    return lay_out_summary(&summary, chosen, &draft);
}

void wake_conditions(errand *job, any plan_sheet) {
    CALL(job, "table.XTableRows::insertByIndex",
         CALL(job, "table.XColumnRowRange::getRows", plan_sheet),
         an_index(job, place_of(job, plan_sheet).rows - 1), a_long(job, 1));
}

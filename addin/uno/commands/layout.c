/* Calc calculates only the cells in view, so the slow parts have sheets of their own. A formula
 * that reads an array does so through OFFSET: after an .xlsx is loaded, Calc 7.4 tells no other
 * kind of reference that the array has changed. */
#include "commands/layout.h"

#include "commands/chart.h"
#include "commands/fill.h"
#include "commands/printing.h"
#include "commands/question.h"
#include "places.h"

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
    PLAN_COLUMNS = 12,
    USUAL_NAME_WIDTH = 62,
    WIDEST_NAMES = 110,
    USUAL_ROWS = 1200, /* of the tables with a row per project */
    SHORT_TABLE = 400,
    TABLE_ROW = FIRST_FREE_ROW + 1,
    CURVE_ROWS = 22,
    POINTS_ROW = TABLE_ROW + CURVE_ROWS + 1,
    CHANGES_COLUMN = 8
};

static const rectangle curve = {TABLE_ROW, 0, CURVE_ROWS, 4};
static const rectangle points = {POINTS_ROW + 1, 0, 2, 3};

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

static any address_at(const page *on, size_t row, size_t column) {
    return get(on->job, cell_at(on->job, on->sheet, row, column), "AbsoluteName");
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
                          address_at(on, CARD_ROW + 1, left), address_at(on, CARD_ROW, left),
                          a_string(job, "1"));
    apply_conditions(job, &looks);
    put_formula(on, box(on, (rectangle){CARD_ROW, left, 1, 2}, "MDLK Key label"),
                FILL(job, "=IFERROR({0};\"\")", label));
    put_formula(on, target, FILL(job, "=IFERROR({0};\"-\")", figure));
}

/* The count, and the totals of the plan's first two figures. If the table is too short for its
 * last row, they come from the function. */
static void put_cards(const page *on, any marks, rectangle plan) {
    errand *job = on->job;
    const any corner = address_at(on, plan.top, plan.left);
    const any rows = an_index(job, plan.rows);
    put_card(
        on, 0, on->formats->whole.key, a_string(job, "\"Projects funded\""),
        FILL(job,
             "LEN({0})-LEN(SUBSTITUTE({0};\"2\";\"\"))&\" of \"&LEN(SUBSTITUTE({0};\"0\";\"\"))",
             get(job, marks, "AbsoluteName")));
    for (size_t i = 1; i <= 2; i++)
        put_card(on, 2 * i, on->formats->first[i - 1],
                 FILL(job, "OFFSET({0};0;{1})&\"\"", corner, an_index(job, i)),
                 FILL(job,
                      "IF(LEN(OFFSET({0};{2}-1;0))=0;"
                      "LOOKUP(2;1/(OFFSET({0};0;0;{2})&\"\"=\"Total\");OFFSET({0};0;{1};{2}));"
                      "LOOKUP(2;1/(INDEX({3};0;1)&\"\"=\"Total\");INDEX({3};0;{1}+1)))",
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

/* The summary fills a page, and the funded projects start on the next. */
static any lay_out_summary(page *on, const subject *chosen, const question_draft *draft,
                           const page *what_if, any marks) {
    errand *job = on->job;
    const rectangle question = place_for(draft);
    const size_t hint_row = question.top + question.rows - 1;
    const rectangle rules = {
        hint_row + 2, 1,
        within(divisions_of(chosen) + SPARE_LINES, GLOSSARY_ROWS, MOST_RULES_SHOWN), 7};
    const rectangle plan = {rules.top + rules.rows + 1, 1, rows_for(chosen), PLAN_COLUMNS};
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
    add_chart(on, chart, what_if->sheet, (rectangle){curve.top, curve.left, curve.rows, 2}, points);
    put_formula(on, box(on, (rectangle){CARD_ROW, chart.left, 1, chart.columns}, "MDLK Caption"),
                FILL(job,
                     "=IFERROR(IF(LEN(OFFSET({0};0;1))=0;OFFSET({0};0;0);"
                     "OFFSET({0};0;1)&\" at other limits on \"&OFFSET({0};0;2));\"\")",
                     address_at(what_if, curve.top, curve.left)));
    put_check_line(on, FILL(job, "=MDLK.PLAN({0};{1})", on->list, on->question));
    put_cards(on, marks, plan);
    fill_tables(on, tables, COUNT(tables));
    return limit;
}

/* A plan that there is not has no value, so the chart leaves it out. */
static void put_points(const page *on) {
    errand *job = on->job;
    const any middle = FILL(job, "OFFSET({0};11;0)", address_at(on, curve.top, curve.left));
    const any changes = address_at(on, TABLE_ROW, CHANGES_COLUMN);
    const any current = FILL(job, "OFFSET({0};1;3)", changes);
    const any formulas[2][2] = {
        {FILL(job, "=N({0})", middle),
         FILL(job, "=IFERROR(IF(ISNUMBER({1});1*INDEX({0};2);\"\");\"\")", part_of_plan(on, "info"),
              middle)},
        {FILL(job, "=IF(ISNUMBER({0});{0};{1})", current, middle),
         FILL(job, "=IF(ISNUMBER({0});OFFSET({1};1;2);\"\")", current, changes)}};
    put_text(on, box(on, (rectangle){POINTS_ROW, 0, 1, 1}, "MDLK Heading"), "Marked on the chart");
    set(job, styled(on, points, "MDLK Line"), "NumberFormat",
        number_format_of(job, on->document, "[>=1000]#,##0;0.0#"));
    const conditions looks = conditions_at(on, points);
    add_condition(job, &looks, FILL(job, "ISTEXT($C{0})", number_of(on, points.top)),
                  a_string(job, "MDLK Unseen"));
    apply_conditions(job, &looks);
    for (size_t row = 0; row < 2; row++) {
        put_text(on, cell_at(job, on->sheet, points.top + row, 0),
                 row == 0 ? "This plan" : "Current plan");
        for (size_t column = 0; column < 2; column++)
            put_formula(on, cell_at(job, on->sheet, points.top + row, column + 1),
                        formulas[row][column]);
    }
}

/* One cell serves a list of any length, where an array would end somewhere. */
static any put_marks(const page *on) {
    errand *job = on->job;
    const any target = box(on, (rectangle){TITLE_ROW, CHANGES_COLUMN + 1, 1, 3}, "MDLK Help");
    set(job, target, "NumberFormat",
        number_format_of(job, on->document,
                         "0;0;0;\"This cell tells your list which rows to highlight.\""));
    return target;
}

/* A row gets one point for not being blank, and one for not being 0. */
static void fill_marks(const page *on, any target) {
    put_formula(on, target,
                FILL(on->job,
                     "=REPT(\"0\";ROW(INDEX({0};1;1))-1)&CONCAT(MMULT(1*({1}<>{\"\";0});{1|1}))",
                     on->list, part_of_plan(on, "x")));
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

static void start_details(page *on, const char *title, const int *widths, size_t rows) {
    start_page(on, title, widths);
    set_heights(on, FIRST_FREE_ROW, 1, HEADING_HEIGHT);
    set_heights(on, TABLE_ROW, rows, LINE_HEIGHT);
    set_heights(on, TABLE_ROW, 1, HEADER_HEIGHT);
}

plan_cells lay_out_plan(const command *run, const subject *chosen, const plan_names *names) {
    errand *job = run->job;
    add_styles(job, run->document);
    const figure_formats formats =
        collect_formats(job, run->document, chosen, names->sheets[SHEET_PLAN]);
    question_draft draft;
    draft_question(&chosen->list, &chosen->survey, &chosen->choices, &draft);
    page summary = add_page(
        (page){job, run->context, run->document, &formats, start_replay(job, run->document),
               .list = get(job, chosen->cells, "AbsoluteName"), .name_width = name_width(chosen)},
        names->sheets[SHEET_PLAN]);
    summary.question = get(job, cells_at(job, summary.sheet, place_for(&draft)), "AbsoluteName");
    page decisions = add_page(summary, names->sheets[SHEET_DECISIONS]);
    page what_if = add_page(summary, names->sheets[SHEET_WHAT_IF]);

    const size_t totals_row = points.top + points.rows + 2;
    const result_table what_ifs[] = {{"curve", "Other limits", TABLE_OF_LIMITS, curve, 0, true},
                                     {"rules",
                                      "Each rule's total, in full",
                                      TABLE_OF_RULES,
                                      {totals_row, 0, SHORT_TABLE, 7},
                                      3,
                                      false},
                                     {"changes",
                                      "Changes",
                                      TABLE_PLAIN,
                                      {TABLE_ROW, CHANGES_COLUMN, rows_for(chosen), 4},
                                      2,
                                      true}};
    start_details(&what_if, "What if",
                  (const int[]){32, 28, 30, 22, 22, 22, 22, 6, 24, name_width(chosen), 26, 26, 0},
                  what_ifs[2].place.rows);
    put_tables(&what_if, what_ifs, COUNT(what_ifs));
    const any marks = put_marks(&what_if);

    const result_table choices[] = {{"top",
                                     "The best plans, and where they differ",
                                     TABLE_PLAIN,
                                     {TABLE_ROW, 0, SHORT_TABLE, 6},
                                     1,
                                     false},
                                    {"items",
                                     "What each decision costs",
                                     TABLE_PLAIN,
                                     {TABLE_ROW, 7, rows_for(chosen), 6},
                                     1,
                                     false}};
    start_details(&decisions, "Decisions",
                  (const int[]){name_width(chosen), 18, 18, 18, 18, 18, 4, name_width(chosen), 14,
                                22, 22, 22, 22, 0},
                  choices[1].place.rows);
    put_tables(&decisions, choices, COUNT(choices));

    const any limit = lay_out_summary(&summary, chosen, &draft, &what_if, marks);
    const any check = FILL(job, "={0}", address_at(&summary, CHECK_ROW, 0));
    put_check_line(&what_if, check);
    put_check_line(&decisions, check);
    put_points(&what_if);
    fill_marks(&what_if, marks);
    fill_tables(&what_if, what_ifs, COUNT(what_ifs));
    fill_tables(&decisions, choices, COUNT(choices));
    end_replay(job, summary.for_redo);
    return (plan_cells){limit, marks};
}

/* Backward, since Calc 26.8 redoes a move to the end by adding a sheet. */
void put_in_order(const command *run, const plan_names *names) {
    errand *job = run->job;
    const any sheets = sheets_of(job, run->document);
    CALL(job, "sheet.XSpreadsheets::moveByName", sheets, names->sheets[SHEET_WHAT_IF],
         a_short(job, (int)count_of(job, sheets) - 2));
}

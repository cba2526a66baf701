#include "commands/details.h"

#include "commands/chart.h"
#include "commands/fill.h"
#include "commands/printing.h"
#include "commands/question.h"
#include "places.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum {
    CHOICE_ROW = CHECK_ROW + 1,
    LINES_TO_TRY = 5, /* of which the last comes from the choice of a project */
    CURVE_ROW = HEADER_ROW + LINES_TO_TRY + 2,
    CHART_ROWS = 11,
    CURRENT_LEFT = ANSWER_LEFT + CHANGES_COLUMNS + 1,
    WHAT_IF_COLUMNS = CURRENT_LEFT + CHANGES_COLUMNS,
    LONG_NAME = 40, /* characters, on Decisions */
    ITEMS_COLUMNS = 6,
    TOP_COLUMNS = 6,
    DECISIONS_COLUMNS = ITEMS_COLUMNS + TOP_COLUMNS + 2
};

/* A drop-down of the projects that are left out, and the line Must that it fills in. */
static void put_choice(const page *on, const page *plan, rectangle report) {
    errand *job = on->job;
    const any corner = name_of(plan, (rectangle){report.top, report.left, 1, 1});
    const any kinds =
        name_of(plan, (rectangle){report.top, report.left + REPORT_KIND_COLUMN, report.rows, 1});
    const rectangle choice = {CHOICE_ROW, 0, 1, LINE_WIDTH};
    const any chosen = address_on(on, choice.top, choice.left);
    set_heights(on, CHOICE_ROW, 1, 8);
    put_words(on, box(on, (rectangle){CHECK_ROW, 0, 1, LINE_WIDTH}, "MDLK Prompt"),
              N_("Why is my project not funded, and what would have to go for it? Choose it in the "
                 "yellow cell."));
    set(job, box(on, choice, "MDLK Input"), "NumberFormat",
        number_format_of(job, on->document, "@"));
    add_drop_down(on, choice,
                  FILL(job, "OFFSET({0};MATCH({2};{1};0)-1;0;COUNTIF({1};{2}))", corner, kinds,
                       a_long(job, KIND_LEFT_OUT)),
                  true);
    styled(on, (rectangle){HEADER_ROW + LINES_TO_TRY, 0, 1, LINE_WIDTH}, "MDLK Help");
    const any line[] = {FILL(job, "{\"0}", text_for(job, on->spoken, NC_("line", "Must"))), NULL,
                        FILL(job, "IFERROR(OFFSET({0};0;0);\"\")", corner), chosen};
    for (size_t column = 0; column < COUNT(line); column++)
        if (line[column])
            put_formula(on, cell_at(job, on->sheet, HEADER_ROW + LINES_TO_TRY, column),
                        FILL(job, "=IF({0}=\"\";\"\";{1})", chosen, line[column]));
}

/* Above the two columns of figures: the gain or the loss. */
static void put_differences(const page *on) {
    const rectangle place = {HEADER_ROW - 1, ANSWER_LEFT + CHANGES_VALUE_COLUMN, 1, 2};
    dress_key_figures(on, place, HEADER_ROW);
    for (size_t column = place.left; column < place.left + place.columns; column++)
        put_formula(on, cell_at(on->job, on->sheet, place.top, column),
                    FILL(on->job, "=IFERROR(OFFSET({0};{1};0)-OFFSET({0};{2};0);\"\")",
                         address_on(on, HEADER_ROW, column), a_long(on->job, CHANGES_AFTER_ROW),
                         a_long(on->job, CHANGES_BEFORE_ROW)));
}

/* What is typed stands on the left, and does not print. */
void lay_out_what_if(const page *on, const page *plan, rectangle question, rectangle report) {
    errand *job = on->job;
    const rectangle lines = {HEADER_ROW, 0, 1 + LINES_TO_TRY, LINE_WIDTH};
    page trying = *on;
    trying.call =
        FILL(job, "MDLK.WHATIF({0};{1};{2}", on->list, name_of(plan, question), area_on(on, lines));
    const result_table tables[] = {
        {"changes in words", N_("What would change"), TABLE_PLAIN,
         .place = {HEADER_ROW, ANSWER_LEFT, report.rows, CHANGES_COLUMNS}, .text_columns = 2,
         .long_text = SHORT_NAME},
        {"changes in words", N_("Current plan"), TABLE_PLAIN,
         .place = {HEADER_ROW, CURRENT_LEFT, report.rows, CHANGES_COLUMNS}, .text_columns = 2,
         .long_text = SHORT_NAME,
         .help = N_("How the sheet Plan differs from the plan that you have now.")}};
    const result_table curve = {"curve in words", N_("Other limits"), TABLE_OF_LIMITS,
                                .place = {CURVE_ROW, 0, CURVE_POINTS + 1, CURVE_COLUMNS}};
    start_page(
        on, WHAT_IF_TITLE,
        (const int[]){23, 22, 20, 20, 20, 19, 55, 19, 3, 33, 41, 19, 22, 3, 33, 61, 22, 23, 0});
    set_heights(on, HEADER_ROW + 1, report.rows, LINE_HEIGHT);
    set_heights(on, CURVE_ROW, 1, 8);
    put_heading(on, HEADER_ROW - 1, 0, N_("Or try other lines"));
    put_words(on, box(on, (rectangle){HEADER_ROW - 1, LINE_WIDTH, 1, 2}, "MDLK Hint"),
              N_("A line joins the question, or replaces one with the same first four cells."));
    put_form(on, (rectangle){HEADER_ROW + 1, 0, LINES_TO_TRY - 1, LINE_WIDTH});
    put_choice(on, plan, report);
    dress_table(on, &tables[0]);
    dress_table(on, &tables[1]);
    dress_table(on, &curve);
    set_up_printing(on, LINE_WIDTH, WHAT_IF_COLUMNS - LINE_WIDTH, tables, COUNT(tables));
    put_chart(on, (rectangle){CURVE_ROW - 1, LINE_WIDTH, CHART_ROWS, NOTES_COLUMNS}, curve.place,
              (rectangle){CURVE_ROW, WHAT_IF_COLUMNS + 3, 2, 3});
    put_check_line(on, (rectangle){CHECK_ROW, LINE_WIDTH, 2, CURRENT_LEFT - 1 - LINE_WIDTH},
                   FILL(job, "={0})", trying.call), FILL(job, "={0}", part_of(&trying, "level")));
    put_differences(on);
    put_notes(&trying, lines.rows);
    fill_table(&trying, &tables[0]);
    fill_table(on, &tables[1]);
    fill_table(on, &curve);
}

void lay_out_decisions(const page *on, const page *plan, size_t rows) {
    errand *job = on->job;
    const result_table tables[] = {
        {"items in words", N_("What each decision costs"), TABLE_PLAIN,
         .place = {HEADER_ROW, 0, rows, ITEMS_COLUMNS}, .text_columns = 1, .long_text = LONG_NAME,
         .help = N_("The loss is how much worse the best plan gets if a yes must be no, or a no "
                    "yes. A negative loss is a gain: the plan would be better without the Must or "
                    "Never on that project. The curve has the plans for 21 limits.")},
        {"top in words", N_("The best plans"), TABLE_PLAIN,
         .place = {HEADER_ROW, ITEMS_COLUMNS + 1, SHORT_TABLE, TOP_COLUMNS}, .text_columns = 1,
         .long_text = LONG_NAME, .help = N_("Only the projects on which they differ are listed.")}};
    start_page(on, DECISIONS_TITLE,
               (const int[]){63, 20, 28, 20, 16, 16, 2, 65, 17, 17, 17, 17, 17, 3, 0});
    set_heights(on, HEADER_ROW - 2, 1, 7);
    set_heights(on, HEADER_ROW - 1, 1, 10.5);
    set_heights(on, HEADER_ROW + 1, rows, LINE_HEIGHT);
    for (size_t i = 0; i < COUNT(tables); i++)
        dress_table(on, &tables[i]);
    set_up_printing(on, 0, DECISIONS_COLUMNS, tables, COUNT(tables));
    put_check_line(on, (rectangle){CHECK_ROW, 0, 1, DECISIONS_COLUMNS - 1},
                   FILL(job, "={0}", name_of(plan, (rectangle){CHECK_ROW, 0, 1, 1})),
                   FILL(job, "={0}", name_of(plan, (rectangle){CHECK_ROW, ANSWER_LEFT - 1, 1, 1})));
    for (size_t i = 0; i < COUNT(tables); i++)
        fill_table(on, &tables[i]);
}

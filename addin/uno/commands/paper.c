/* The first page has the result, the rules and the chart. The projects start on the next. */
#include "commands/paper.h"

#include "commands/chart.h"
#include "commands/fill.h"
#include "commands/printing.h"
#include "places.h"

#define TWO_LINES 7.4 /* millimetres, so that a long name keeps its size */
#define BULLET "UNICHAR(8226)&\" \""

enum {
    RULES_ROW = HEADER_ROW + 2,
    PROJECTS_ROW = RULES_ROW + 22,
    RULES_WIDTH = 3, /* columns */
    LONG_NAME = 120, /* characters */
    LONG_RULES = 1300
};

static void put_rules(const page *on, rectangle place) {
    errand *job = on->job;
    const any rules = box(on, place, "MDLK Rules");
    const conditions looks = conditions_at(on, place);
    add_condition(
        job, &looks,
        FILL(job, "LEN({0})>{1}", address_on(on, place.top, place.left), a_long(job, LONG_RULES)),
        a_string(job, "MDLK Rules - long"));
    apply_conditions(job, &looks);
    put_formula(on, rules,
                FILL(job, "=IFERROR(" BULLET "&TEXTJOIN(CHAR(10)&" BULLET ";1;{0});\"\")",
                     part_of(on, "terms")));
}

void put_paper(const page *on, rectangle place, size_t workings) {
    errand *job = on->job;
    const size_t left = place.left;
    const size_t rows = PROJECTS_ROW - RULES_ROW;
    const result_table projects = {
        "report",          N_("Funded projects"),
        TABLE_OF_GROUPS,   .place = {PROJECTS_ROW + 1, left, place.rows, place.columns},
        .text_columns = 1, .long_text = LONG_NAME};
    const result_table curve = {"curve", .place = {RULES_ROW + 3, workings, CURVE_POINTS + 1, 3}};
    set_heights(on, PROJECTS_ROW, place.rows + 1, TWO_LINES);
    set_for_redo(on, (rectangle){.top = PROJECTS_ROW, .rows = 1}, "IsStartOfNewPage",
                 a_bool(job, true));
    dress_table(on, &projects);
    set_up_printing(on, left, place.columns, &projects, 1);
    styled(on, curve.place, "MDLK Help");
    put_chart(on, (rectangle){RULES_ROW, left + RULES_WIDTH, rows, place.columns - RULES_WIDTH - 1},
              curve.place, (rectangle){RULES_ROW, workings, 2, 3});
    put_formula(on, box(on, (rectangle){TITLE_ROW, left, 1, place.columns - 1}, "MDLK Title"),
                FILL(job, "={0}", address_on(on, TITLE_ROW, 0)));
    put_check_line(on, (rectangle){CHECK_ROW, left, 1, place.columns - 1},
                   FILL(job, "={0}", address_on(on, CHECK_ROW, 0)),
                   FILL(job, "={0}", address_on(on, CHECK_ROW, ANSWER_LEFT - 1)));
    put_key_figures(on, HEADER_ROW - 1, left);
    put_heading(on, RULES_ROW, left, N_("The rules"));
    put_rules(on, (rectangle){RULES_ROW + 1, left, rows - 1, RULES_WIDTH});
    fill_table(on, &curve);
    fill_table(on, &projects);
}

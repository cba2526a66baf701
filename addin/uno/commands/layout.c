/* Calc calculates only the cells in view, so the slow parts stand out of view or on sheets of their
 * own. The Plan sheet refers to no sheet but the list's, so that a duplicate of it is a whole
 * scenario. A formula that reads an array does so through OFFSET: after an .xlsx is loaded, Calc
 * 7.4 tells no other kind of reference that the array has changed. */
#include "commands/layout.h"

#include "commands/details.h"
#include "commands/fill.h"
#include "commands/marks.h"
#include "commands/names.h"
#include "commands/paper.h"
#include "commands/question.h"
#include "commands/tables.h"
#include "places.h"

enum {
    USUAL_LINES = 40,
    SPARE_LINES = 6,
    USUAL_ROWS = 1200, /* of the tables with a row per project */
    PAPER_LEFT = ANSWER_LEFT + REPORT_COLUMNS + 1,
    WORKINGS_LEFT = PAPER_LEFT + REPORT_COLUMNS + 3
};

/* In millimetres. A laptop shows 316: the question, its sentences, and the answer's first two
 * figures. The paper follows. The narrowest columns hold the kinds of the rows. */
static const int widths[] = {23,  22, 20, 18, 20, 21, 76, 20, 3,                     //
                             48,  22, 23, 20, 20, 20, 20, 20, 20, 20, 20, 20, 3, 40, //
                             100, 26, 26, 18, 16, 16, 16, 16, 16, 16, 16, 16, 3, 0};

/* With room for the list to grow by half. */
static size_t rows_for(const subject *chosen) {
    const list_column *division = column_for(chosen, ROLE_DIVISION);
    const size_t rows = chosen->list.used_rows / 2 * 3 + (division ? 2 * division->distinct : 0);
    return rows < USUAL_ROWS ? USUAL_ROWS : rows > MOST_PADDED_ROWS ? MOST_PADDED_ROWS : rows;
}

/* One cell serves a list of any length, where an array would end somewhere. A row's digit counts
 * one for a share that is not blank, and one more for a share that is not 0. An inline
 * array in an .xls file would lose the empty text. */
static void put_digits(const page *on, size_t top) {
    errand *job = on->job;
    const any digits = cell_at(job, on->sheet, top, WORKINGS_LEFT);
    hide(on, (rectangle){top, WORKINGS_LEFT, 3, 1});
    define(job, on->sheet, a_string(job, DIGITS_NAME), get(job, digits, "AbsoluteName"));
    put_formula(
        on, digits,
        FILL(
            job,
            "=REPT(\"0\";ROW(INDEX({0};1;1))-1)&CONCAT(MMULT(1*({1}<>CHOOSE({1;2};\"\";0));{1|1}))",
            on->list, part_of(on, "x")));
    put_formula(on, cell_at(job, on->sheet, top + 1, WORKINGS_LEFT),
                FILL(job, "=SHEET({0})", on->list));
    put_formula(on, cell_at(job, on->sheet, top + 2, WORKINGS_LEFT),
                FILL(job, "=TEXTJOIN(\" \";1;INDEX({0};0;1))&\" \"", part_of(on, "skipped")));
}

static any lay_out_answer(const page *on, const subject *chosen, const question_draft *draft,
                          rectangle question, const result_table *report) {
    start_page(on, PLAN_TITLE, widths);
    set_heights(on, HEADER_ROW + 1, report->place.rows, LINE_HEIGHT);
    put_heading(on, HEADER_ROW - 1, 0, N_("The question"));
    const any limit = put_question(on, question, chosen, draft);
    dress_table(on, report);
    put_words(on, box(on, (rectangle){TITLE_ROW, WORKINGS_LEFT, 1, 1}, "MDLK Help"),
              N_("The cells below serve the chart, and the marks in your list."));
    put_paper(on, (rectangle){0, PAPER_LEFT, report->place.rows, REPORT_COLUMNS}, WORKINGS_LEFT);
    put_digits(on, CHECK_ROW);
    put_check_line(on, (rectangle){CHECK_ROW, 0, 1, ANSWER_LEFT - 1},
                   FILL(on->job, "={0})", on->call), FILL(on->job, "={0}", part_of(on, "level")));
    put_key_figures(on, TITLE_ROW, ANSWER_LEFT);
    put_notes(on, SHORT_TABLE);
    fill_table(on, report);
    return limit;
}

static any sheet_name(const page *like, wording title, any ending) {
    return FILL(like->job, "{0}{1}", text_for(like->job, like->spoken, title), ending);
}

/* The ending of the three sheets' names: none, or if that is taken " 2", and so on. */
static any free_ending(const page *like) {
    errand *job = like->job;
    const any sheets = sheets_of(job, like->document);
    any ending = a_string(job, "");
    for (size_t number = 2; has_named(job, sheets, sheet_name(like, PLAN_TITLE, ending)) ||
                            has_named(job, sheets, sheet_name(like, WHAT_IF_TITLE, ending)) ||
                            has_named(job, sheets, sheet_name(like, DECISIONS_TITLE, ending));
         number++)
        ending = FILL(job, " {0}", an_index(job, number));
    return ending;
}

static page add_page(page like, wording title, any ending) {
    errand *job = like.job;
    const any name = sheet_name(&like, title, ending);
    const any sheets = sheets_of(job, like.document);
    CALL(job, "sheet.XSpreadsheets::insertNewByName", sheets, name,
         a_short(job, (int)count_of(job, sheets)));
    like.name = name;
    like.sheet = named(job, sheets, name);
    return like;
}

any lay_out_plan(const command *run, const subject *chosen) {
    errand *job = run->job;
    const figure_formats formats = collect_formats(run, chosen);
    question_draft draft;
    draft_question(&chosen->list, &chosen->survey, &chosen->choices, &draft);
    const size_t lines = draft.count + SPARE_LINES;
    const rectangle question = {HEADER_ROW, 0, 1 + (lines > USUAL_LINES ? lines : USUAL_LINES),
                                LINE_WIDTH};
    const result_table report = {
        "report",          N_("Funded projects"),
        TABLE_OF_GROUPS,   .place = {HEADER_ROW, ANSWER_LEFT, rows_for(chosen), REPORT_COLUMNS},
        .text_columns = 1, .long_text = SHORT_NAME};
    const page like = {job,      run->context,           run->document,
                       &formats, chosen->choices.spoken, .list = list_argument(job, chosen)};
    const any ending = free_ending(&like);
    page plan = add_page(like, PLAN_TITLE, ending);
    plan.headings = define_headings(&plan);
    plan.call = FILL(job, "MDLK.PLAN({0};{1}", plan.list, name_of(&plan, question));
    const page what_if = add_page(plan, WHAT_IF_TITLE, ending);
    const page decisions = add_page(plan, DECISIONS_TITLE, ending);
    lay_out_what_if(&what_if, &plan, question, report.place);
    lay_out_decisions(&decisions, &plan, report.place.rows);
    plan.call = FILL(job, "MDLK.PLAN({0};{1}", plan.list, area_on(&plan, question));
    return lay_out_answer(&plan, chosen, &draft, question, &report);
}

void keep_headings_in_view(errand *job, any document, any unused) {
    (void)unused;
    const any view = CALL(job, "frame.XModel::getCurrentController", document);
    const any sheets = sheets_of(job, document);
    static const size_t from_end[] = {1, 3}; /* Decisions and Plan */
    for (size_t i = 0; i < 2; i++) {
        CALL(job, "sheet.XSpreadsheetView::setActiveSheet", view,
             item_of(job, sheets, count_of(job, sheets) - from_end[i]));
        CALL(job, "sheet.XViewFreezable::freezeAtPosition", view, a_long(job, 0),
             a_long(job, HEADER_ROW + 1));
    }
}

void wake_conditions(errand *job, any plan_sheet) {
    CALL(job, "table.XTableRows::insertByIndex",
         CALL(job, "table.XColumnRowRange::getRows", plan_sheet),
         an_index(job, place_of(job, plan_sheet).rows - 1), a_long(job, 1));
}

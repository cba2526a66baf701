/* The marks go by a cell's own row and not by its neighbours, so sorting, cutting and
 * deleting cannot bend them. Projects that are not funded are marked too: a row that has lost its
 * format to a paste then claims nothing. */
#include "commands/marks.h"

#include "commands/fill.h"
#include "commands/filter.h"
#include "commands/look.h"
#include "commands/names.h"
#include "commands/undo.h"
#include "places.h"

#define MARK_NAME "Plan_Mark"
#define NO_PLAN "\"-\""
#define OLDER_YES_OR_NO "=IF({0}=\"2\";\"yes\";IF({0}=\"1\";\"no\";\"\"))" /* release 1.2.0 */

enum {
    MOST_PLANS = 20 /* that one list falls back on; Calc limits the depth of a formula */
};

const row_mark row_marks[ROW_MARKS] = {
    {"2", "MDLK Funded"}, {"1", "MDLK Not funded"}, {"3", "MDLK Skipped"}};

typedef struct marking {
    errand *job;
    const subject *chosen;
    any sheet;
    any name;
    bool has_column;
} marking;

bool is_mark(cell text) {
    return begins_with(text, MARK_NAME);
}

static any before_first(errand *job, cell text, uint16_t mark) {
    for (uint32_t end = 0; end < text.length; end++)
        if (text.text[end] == mark)
            text.length = end;
    return a_text(job, text);
}

/* In a duplicate of the list's sheet, the name may follow that of the first sheet. */
any mark_in(errand *job, any formula) {
    cell name = cell_in(formula);
    for (; name.length > 0 && !is_mark(name); name.length--)
        name.text++;
    return is_mark(name) ? before_first(job, name, '=') : nothing(job);
}

/* The name that an earlier plan's highlight uses in that cell, or void. */
static any mark_at(const marking *list, size_t row, size_t column) {
    errand *job = list->job;
    const any entries = get(job, cell_at(job, list->sheet, row, column), "ConditionalFormat");
    if (count_of(job, entries) == 0)
        return nothing(job);
    return mark_in(job, CALL(job, "sheet.XSheetCondition::getFormula1", item_of(job, entries, 0)));
}

static any earlier_name(const marking *list) {
    const list_survey *survey = &list->chosen->survey;
    any name = nothing(list->job);
    for (size_t i = 0; i < survey->count && !is_given(name); i++)
        name = mark_at(list, survey->header_row + 1, survey->columns[i].place);
    return name;
}

/* A plan's cell of digits, or one below it. Void if the sheet has none. */
static any digits_of(errand *job, any sheet, size_t row) {
    const any name = a_string(job, DIGITS_NAME);
    const any cells = is_defined(job, sheet, name)
                          ? CALL(job, "sheet.XCellRangeReferrer::getReferredCells",
                                 named(job, get(job, sheet, "NamedRanges"), name))
                          : nothing(job);
    if (!offers(job, cells, "table.XCellRange"))
        return nothing(job);
    const rectangle place = place_of(job, cells);
    return cell_at(job, sheet, place.top + row, place.left);
}

/* The digit of a cell's own row, from the new plan or else the last earlier one that is still
 * there. A duplicate of a plan is a scenario, and not among them. The plan says which sheet it is
 * for, since a duplicate of the list gets a name that refers to the duplicate. */
static any digit_expression(const marking *list, any plan_sheet) {
    errand *job = list->job;
    const any sheets = sheets_of(job, list->chosen->host.document);
    const any earlier = is_defined(job, list->sheet, list->name)
                            ? CALL(job, "sheet.XNamedRange::getContent",
                                   named(job, get(job, list->sheet, "NamedRanges"), list->name))
                            : nothing(job);
    any found[MOST_PLANS] = {plan_sheet};
    size_t count = 1;
    for (size_t i = count_of(job, sheets); i > 0 && count < MOST_PLANS; i--) {
        const any sheet = item_of(job, sheets, i - 1);
        const any digits = digits_of(job, sheet, 0);
        if (offers(job, digits, "table.XCell") &&
            has_part(cell_in(earlier), cell_in(get(job, digits, "AbsoluteName"))))
            found[count++] = sheet;
    }
    any expression = a_string(job, NO_PLAN);
    while (count-- > 0)
        expression = FILL(job,
                          "IF(IFERROR(SHEET()={0};0);IF(ISNUMBER(FIND(\" \"&ROW()&\" "
                          "\";{2}));\"3\";IFERROR(MID({1};ROW();1);" NO_PLAN "));{3})",
                          get(job, digits_of(job, found[count], 1), "AbsoluteName"),
                          get(job, digits_of(job, found[count], 0), "AbsoluteName"),
                          get(job, digits_of(job, found[count], 2), "AbsoluteName"), expression);
    return expression;
}

/* A new conditional format takes the place of any other, so those columns are left out. What is
 * left of an earlier highlight may go. */
static void leave_out_formatted(const marking *list, any cells, rectangle rows) {
    errand *job = list->job;
    const any formats = formats_of(job, list->sheet);
    for (size_t i = 0; i < length_of(formats); i++) {
        const any addresses = CALL(job, "sheet.XSheetCellRanges::getRangeAddresses",
                                   get(job, element(job, formats, i), "Range"));
        for (size_t j = 0; j < length_of(addresses); j++) {
            const rectangle taken = rectangle_in(job, element(job, addresses, j));
            if (taken.top >= rows.top + rows.rows || taken.top + taken.rows <= rows.top ||
                is_given(mark_at(list, taken.top, taken.left)))
                continue;
            errand trial = {0}; /* it fails if they are not among the cells */
            CALL(&trial, "sheet.XSheetCellRangeContainer::removeRangeAddress", cells,
                 address_of(job,
                            cells_at(job, list->sheet,
                                     (rectangle){rows.top, taken.left, rows.rows, taken.columns})));
            finish(&trial);
        }
    }
}

/* Calc paints a range anew only if a cell changes to which its conditions refer directly, and not
 * through a name. So they mention the list, to no other effect. */
static bool highlight(const marking *list, any document, any address, rectangle rows) {
    errand *job = list->job;

    const any cells = new_part(job, document, "com.sun.star.sheet.SheetCellRanges");
    CALL(job, "sheet.XSheetCellRangeContainer::addRangeAddress", cells,
         address_of(job, cells_at(job, list->sheet, rows)), a_bool(job, false));
    leave_out_formatted(list, cells, rows);
    if (count_of(job, cells) == 0)
        return false;
    const rectangle first = place_of(job, item_of(job, cells, 0));
    const conditions looks =
        start_conditions(job, cells, cell_at(job, list->sheet, first.top, first.left));
    for (size_t i = 0; i < ROW_MARKS; i++)
        add_condition(job, &looks,
                      FILL(job, "{0}={\"1}&T(ISREF({2}))", list->name,
                           a_string(job, row_marks[i].digit), address),
                      a_string(job, row_marks[i].style));
    apply_conditions(job, &looks);
    return true;
}

/* Calc's Undo removes a conditional format, and does not bring back the one that it replaced. */
static void restore_highlight(errand *job, any document, any earlier) {
    const marking list = {job, .sheet = element(job, earlier, 0), .name = element(job, earlier, 1)};
    highlight(&list, document, element(job, earlier, 2),
              rectangle_in(job, element(job, earlier, 3)));
}

static any yes_or_no(errand *job, const language *spoken, any name) {
    return FILL(job,
                "=IF({0}=\"2\";{\"1};IF({0}=\"1\";{\"2};IF({0}=\"3\";{\"3};IF({0}=" NO_PLAN
                ";{\"4};\"\"))))",
                name, text_for(job, spoken, N_("yes")), text_for(job, spoken, N_("no")),
                text_for(job, spoken, NC_("mark", "skipped")),
                text_for(job, spoken, NC_("mark", "no plan")));
}

/* One by one, as Undo misses an array of formulas, and filling down misses filtered rows. */
static void put_yes_or_no(const marking *list, size_t row, size_t column) {
    errand *job = list->job;
    const holding *mark = job->latest;
    CALL(job, "table.XCell::setFormula", cell_at(job, list->sheet, row, column),
         yes_or_no(job, list->chosen->choices.spoken, list->name));
    release_since(job, mark);
}

/* The planner's own formulas may use the name too, and stay. */
static bool renew_yes_or_no(void *context, size_t row, size_t column, cell formula) {
    marking *list = context;
    errand *job = list->job;
    const holding *mark = job->latest;
    const any name = mark_in(job, a_text(job, formula));
    if (is_given(name) &&
        (are_equal(a_text(job, formula), yes_or_no(job, list->chosen->choices.spoken, name)) ||
         are_equal(a_text(job, formula), FILL(job, OLDER_YES_OR_NO, name)))) {
        put_yes_or_no(list, row, column);
        list->has_column = true;
    }
    /* A column in another language serves as it is. */
    list->has_column |= has_part(formula, cell_in(FILL(job, ";IF({0}=" NO_PLAN ";", list->name)));

    release_since(job, mark);
    return !job->failed;
}

static bool is_blank_at(const marking *list, rectangle part) {
    return length_of(find_contents(list->job, cells_at(list->job, list->sheet, part), ALL_CELLS)) ==
           0;
}

/* In the first blank column to the right of `headed`, which grows by it. The column must not touch
 * another table, beside or below, or Calc would sort the two as one. */
static bool add_column(const marking *list, rectangle *headed) {
    errand *job = list->job;
    const size_t cost = column_for(list->chosen, ROLE_COST)->place;
    const size_t end =
        end_of_contents(job, list->sheet, (rectangle){headed->top, cost, headed->rows, 1});
    const size_t width = place_of(job, list->sheet).columns;
    rectangle place = {headed->top, headed->left + headed->columns, end - headed->top, 1};
    const any last_heading = cell_at(job, list->sheet, place.top, place.left - 1);
    while (place.left < width && !is_blank_at(list, place))
        place.left++;
    if (place.left + 1 >= width ||
        !is_blank_at(list, (rectangle){place.top, place.left, place.rows, 2}))
        return false;
    const any heading = cell_at(job, list->sheet, place.top, place.left);
    static const char *const borrowed[] = {"CellStyle", "CharWeight", "CharColor", "CellBackColor"};
    for (size_t i = 0; i < sizeof borrowed / sizeof *borrowed; i++)
        set(job, heading, borrowed[i], get(job, last_heading, borrowed[i]));
    CALL(job, "text.XTextRange::setString", heading,
         text_for(job, list->chosen->choices.spoken, NC_("heading", "In plan")));
    for (size_t row = place.top + 1; row < end && !job->failed; row++)
        put_yes_or_no(list, row, place.left);
    headed->columns = place.left + 1 - headed->left;
    widen_ranges(job, list->chosen->host.document, cells_at(job, list->sheet, *headed),
                 ONLY_FILTERS);
    return true;
}

/* With the header, from which a row inserted below it takes its format. */
static rectangle headed_part(const subject *chosen) {
    const list_survey *survey = &chosen->survey;
    const rectangle whole = chosen->list.whole;
    const size_t left = survey->columns[0].place;
    return (rectangle){survey->header_row, left, whole.top + whole.rows - survey->header_row,
                       survey->columns[survey->count - 1].place + 1 - left};
}

void mark_list(command *run, const subject *chosen, any plan_sheet) {
    if (is_protected(run->job, chosen->host.sheet)) {
        add_remark(run,
                   N_("The plan is made, but the sheet {sheet} is protected, so the plan is not "
                      "marked in your list. To have marks, switch off Tools > Protect Sheet and "
                      "plan the list again."),
                   a_text(run->job, chosen->list.sheet_name));
        return;
    }
    errand work = {.failed = run->job->failed};
    marking list = {&work, chosen, chosen->host.sheet, .has_column = false};
    const any earlier = earlier_name(&list);
    const any address = get(&work, chosen->cells, "AbsoluteName");
    rectangle part = headed_part(chosen);
    if (is_given(earlier))
        take_step(&work, run->document, NULL, restore_highlight,
                  MIXED(&work, list.sheet, earlier, address,
                        address_of(&work, cells_at(&work, list.sheet, part))));
    /* A name of the whole workbook, as release 1.2.0 made, may serve another sheet too. */
    list.name = is_defined(&work, list.sheet, earlier)
                    ? earlier
                    : free_name(&work, run->document, list.sheet, MARK_NAME);
    define(&work, list.sheet, list.name, digit_expression(&list, plan_sheet));
    chosen->list.access->visit_formulas(chosen->list.host, part, renew_yes_or_no, &list);
    if (chosen->adds_column && !list.has_column) {
        list.has_column = add_column(&list, &part);
        if (!list.has_column && !work.failed)
            add_remark(run,
                       N_("The plan is made, but the column \"In plan\" has no room beside your "
                          "list. Insert two columns to the right of the list, and plan it again."),
                       nothing(run->job));
    }
    if (!highlight(&list, run->document, address, part) && !list.has_column && !work.failed)
        add_remark(run,
                   N_("The plan is made. Your list has conditional formats of its own, so the "
                      "funded projects are not highlighted in it."),
                   nothing(run->job));
    if (!finish(&work))
        add_remark(run,
                   N_("The plan is made, but LibreOffice refused a step in marking your list "
                      "({step}). Go by the sheet of the plan, and not by marks in the list."),
                   last_step(run->job, &work));
}

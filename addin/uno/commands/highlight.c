/* The marks go by a cell's own row and not by its neighbours, so sorting, cutting and
 * deleting cannot bend them. Projects that are not funded are marked too: a row that has lost its
 * format to a paste then claims nothing. */
#include "commands/highlight.h"

#include "commands/command.h"
#include "commands/fill.h"
#include "commands/look.h"
#include "commands/names.h"
#include "places.h"

#define MARK_NAME "Plan_Mark"
#define COLUMN_HEADING "In plan"

/* With the header, from which a row inserted below it takes its format. */
static rectangle headed_part(const subject *chosen) {
    const list_survey *survey = &chosen->survey;
    const rectangle whole = chosen->list.whole;
    const size_t left = survey->columns[0].place;
    return (rectangle){survey->header_row, left, whole.top + whole.rows - survey->header_row,
                       survey->columns[survey->count - 1].place + 1 - left};
}

/* The name that an earlier plan's highlight uses in that cell, or void. */
static any name_in(errand *job, const subject *chosen, size_t row, size_t column) {
    const any entries =
        get(job, cell_at(job, chosen->host.sheet, row, column), "ConditionalFormat");
    if (count_of(job, entries) == 0)
        return nothing(job);
    cell name = cell_in(CALL(job, "sheet.XSheetCondition::getFormula1", item_of(job, entries, 0)));
    for (uint32_t end = 0; end < name.length; end++)
        if (name.text[end] == '=')
            name.length = end;
    const cell start = {CELL_TEXT, sizeof MARK_NAME - 1, {.text = name.text}};
    const bool is_ours =
        name.length >= start.length && is_text(a_text(job, start), MARK_NAME) &&
        has_named(job, get(job, chosen->host.document, "NamedRanges"), a_text(job, name));
    return is_ours ? a_text(job, name) : nothing(job);
}

static any earlier_name(errand *job, const subject *chosen) {
    any name = nothing(job);
    for (size_t i = 0; i < chosen->survey.count && !is_given(name); i++)
        name = name_in(job, chosen, chosen->survey.header_row + 1, chosen->survey.columns[i].place);
    return name;
}

static any free_name(errand *job, any document) {
    any name = a_string(job, MARK_NAME);
    for (size_t number = 2; has_named(job, get(job, document, "NamedRanges"), name); number++)
        name = FILL(job, MARK_NAME "_{0}", an_index(job, number));
    return name;
}

/* A new conditional format takes the place of any other, so those columns are left out. What a
 * pasted list has left of an earlier highlight may go. */
static void leave_out_formatted(errand *job, const subject *chosen, any cells, rectangle rows) {
    const any sheet = chosen->host.sheet;
    const any formats = CALL(job, "sheet.XConditionalFormats::getConditionalFormats",
                             get(job, sheet, "ConditionalFormats"));
    for (size_t i = 0; i < length_of(formats); i++) {
        const any addresses = CALL(job, "sheet.XSheetCellRanges::getRangeAddresses",
                                   get(job, element(job, formats, i), "Range"));
        for (size_t j = 0; j < length_of(addresses); j++) {
            const rectangle taken = rectangle_in(job, element(job, addresses, j));
            if (taken.top >= rows.top + rows.rows || taken.top + taken.rows <= rows.top ||
                is_given(name_in(job, chosen, taken.top, taken.left)))
                continue;
            errand trial = {0}; /* it fails if they are not among the cells */
            CALL(&trial, "sheet.XSheetCellRangeContainer::removeRangeAddress", cells,
                 address_of(job,
                            cells_at(job, sheet,
                                     (rectangle){rows.top, taken.left, rows.rows, taken.columns})));
            finish(&trial);
        }
    }
}

/* Calc paints a range anew only if a cell changes to which its conditions refer directly, and not
 * through a name. So they mention the list, to no other effect. */
static bool highlight(errand *job, any document, const subject *chosen, rectangle rows, any name) {
    const any sheet = chosen->host.sheet;
    const any list = get(job, chosen->cells, "AbsoluteName");
    const any cells = new_part(job, document, "com.sun.star.sheet.SheetCellRanges");
    CALL(job, "sheet.XSheetCellRangeContainer::addRangeAddress", cells,
         address_of(job, cells_at(job, sheet, rows)), a_bool(job, false));
    leave_out_formatted(job, chosen, cells, rows);
    if (count_of(job, cells) == 0)
        return false;
    const rectangle first = place_of(job, item_of(job, cells, 0));
    const conditions looks =
        start_conditions(job, cells, cell_at(job, sheet, first.top, first.left));
    add_condition(job, &looks, FILL(job, "{0}=\"2\"&T(ISREF({1}))", name, list),
                  a_string(job, "MDLK Funded"));
    add_condition(job, &looks, FILL(job, "{0}=\"1\"&T(ISREF({1}))", name, list),
                  a_string(job, "MDLK Not funded"));
    apply_conditions(job, &looks);
    return true;
}

/* In the first blank column to the right of the list, which it returns. */
static size_t add_column(errand *job, const subject *chosen, any name) {
    const any sheet = chosen->host.sheet;
    const list_column *last = &chosen->survey.columns[chosen->survey.count - 1];
    const size_t header = chosen->survey.header_row;
    rectangle place = {header, last->place + 1,
                       chosen->list.whole.top + chosen->list.used_rows - header, 1};
    while (length_of(find_contents(job, cells_at(job, sheet, place), TYPED_CELLS | FORMULA_CELLS)))
        place.left++;
    const any heading = cell_at(job, sheet, header, place.left);
    static const char *const borrowed[] = {"CellStyle", "CharWeight", "CharColor", "CellBackColor"};
    for (size_t i = 0; i < sizeof borrowed / sizeof *borrowed; i++)
        set(job, heading, borrowed[i],
            get(job, cell_at(job, sheet, header, last->place), borrowed[i]));
    CALL(job, "text.XTextRange::setString", heading, a_string(job, COLUMN_HEADING));
    const any formula = FILL(job, "=IF({0}=\"2\";\"yes\";IF({0}=\"1\";\"no\";\"\"))", name);
    /* One by one, as Undo misses an array of formulas, and filling down misses filtered rows. */
    const holding *mark = job->latest;
    for (size_t row = header + 1; row < header + place.rows; row++, release_since(job, mark))
        CALL(job, "table.XCell::setFormula", cell_at(job, sheet, row, place.left), formula);
    return place.left;
}

/* Cells that are copied to another sheet take the format along, and must show nothing there. */
bool mark_list(errand *job, any document, const subject *chosen, any marks) {
    const any earlier = earlier_name(job, chosen);
    const any name = is_given(earlier) ? earlier : free_name(job, document);
    define(job, document, name,
           FILL(job, "IFERROR(IF(SHEET()=SHEET({0});MID({1};ROW();1);\"\");\"\")",
                get(job, chosen->cells, "AbsoluteName"), get(job, marks, "AbsoluteName")));
    rectangle part = headed_part(chosen);
    if (chosen->adds_column &&
        column_headed(&chosen->survey, cell_in(a_string(job, COLUMN_HEADING))) == NO_COLUMN)
        part.columns = add_column(job, chosen, name) + 1 - part.left;
    const bool is_shown = is_given(earlier) || highlight(job, document, chosen, part, name);
    return is_shown || chosen->adds_column;
}

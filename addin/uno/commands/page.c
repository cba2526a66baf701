#include "commands/page.h"

#include "commands/fill.h"
#include "commands/undo.h"
#include "places.h"
#include "saved_sheets.h"

#include <math.h>

enum {
    THREE_LINES = 520, /* characters of the check line */
    PAPER_COLUMNS = 30 /* more than a screen shows */
};

void start_page(page *on, const char *title, const int *widths) {
    errand *job = on->job;
    /* In Calc 7.4, Redo styles only the columns up to the last that has been used. */
    const any corner = cell_at(job, on->sheet, 0, PAPER_COLUMNS - 1);
    put_text(on, corner, "-");
    put_text(on, corner, "");
    styled(on, (rectangle){0, 0, place_of(job, on->sheet).rows, PAPER_COLUMNS}, "MDLK Page");
    const any columns = CALL(job, "table.XColumnRowRange::getColumns", on->sheet);
    for (on->columns = 0, on->width = 0; widths[on->columns]; on->width += widths[on->columns++])
        set(job,
            CALL(job, "container.XIndexAccess::getByIndex", columns, an_index(job, on->columns)),
            "Width", a_long(job, 100L * widths[on->columns]));
    set(job, on->sheet, "TabColor", a_long(job, NAVY));
    set_heights(on, 0, 1, 1);
    set_heights(on, TITLE_ROW, 1, 9);
    set_heights(on, CHECK_ROW, 1, 14);
    set_heights(on, CHECK_ROW + 1, 1, 2);
    put_text(on, box(on, (rectangle){TITLE_ROW, 0, 1, 1}, "MDLK Title"), title);
}

void put_check_line(const page *on, any formula) {
    errand *job = on->job;
    const rectangle line = {CHECK_ROW, 0, 1, on->columns};
    const any target = box(on, line, "MDLK Problem");
    const conditions colours = conditions_at(on, line);
    const any address = address_on(on, CHECK_ROW, 0);
    const any has_plan = FILL(job, "EXACT(LEFT({0};2);{\"1})", address, a_string(job, CHECK_OK));
    const any has_note =
        FILL(job, "AND({1};OR(ISNUMBER(FIND({\"2};{0}));ISNUMBER(FIND({\"3};{0}))))", address,
             has_plan, a_string(job, CHECK_NOTE), a_string(job, CHECK_UNPROVED));
    const any is_long = FILL(job, "LEN({0})>{1}", address, a_long(job, THREE_LINES));
    add_condition(job, &colours, FILL(job, "AND({0};{1})", has_note, is_long),
                  a_string(job, "MDLK Take note - long"));
    add_condition(job, &colours, has_note, a_string(job, "MDLK Take note"));
    add_condition(job, &colours, has_plan, a_string(job, "MDLK All is well"));
    add_condition(job, &colours, is_long, a_string(job, "MDLK Problem - long"));
    apply_conditions(job, &colours);
    put_formula(on, target, formula);
}

static void apply_setting(errand *job, any document, any setting) {
    size_t place[4];
    for (size_t i = 0; i < 4; i++)
        place[i] = (size_t)long_of(element(job, setting, i));
    const rectangle part = {place[0], place[1], place[2], place[3]};
    any target = named(job, sheets_of(job, document), element(job, setting, 4));
    if (part.columns > 0)
        target = cells_at(job, target, part);
    else if (part.rows > 0)
        target = CALL(job, "table.XColumnRowRange::getRows",
                      cells_at(job, target, (rectangle){part.top, 0, part.rows, 1}));
    CALL(job, "beans.XPropertySet::setPropertyValue", target, element(job, setting, 5),
         element(job, setting, 6));
}

void set_for_redo(const page *on, rectangle part, const char *property, any value) {
    errand *job = on->job;
    take_step(job, on->document, apply_setting, NULL,
              MIXED(job, an_index(job, part.top), an_index(job, part.left),
                    an_index(job, part.rows), an_index(job, part.columns), on->name,
                    a_string(job, property), value));
}

/* To fit a row's height, Calc would calculate its cells, so every row of results has its own. */
void set_heights(const page *on, size_t top, size_t rows, double height) {
    set_for_redo(on, (rectangle){.top = top, .rows = rows}, "Height",
                 a_long(on->job, (int64_t)floor(100 * height)));
}

any styled(const page *on, rectangle part, const char *style) {
    const any cells = cells_at(on->job, on->sheet, part);
    set(on->job, cells, "CellStyle", a_string(on->job, style));
    return cells;
}

void align(const page *on, rectangle part, const char *side) {
    set(on->job, cells_at(on->job, on->sheet, part), "HoriJustify",
        an_enum(on->job, "table.CellHoriJustify", side));
}

any box(const page *on, rectangle part, const char *style) {
    const any cells = styled(on, part, style);
    if (part.rows * part.columns > 1)
        CALL(on->job, "util.XMergeable::merge", cells, a_bool(on->job, true));
    return cell_at(on->job, on->sheet, part.top, part.left);
}

void put_text(const page *on, any target, const char *ascii) {
    CALL(on->job, "text.XTextRange::setString", target, a_string(on->job, ascii));
}

void put_formula(const page *on, any target, any formula) {
    CALL(on->job, "table.XCell::setFormula", target, formula);
}

/* Redo would read an array formula again, in the user's language and syntax. So Calc records only
 * that the cells were emptied: undoing that keeps what they hold by then, for Redo to put back. */
void put_array(const page *on, rectangle part, any formula) {
    errand *job = on->job;
    const any cells = cells_at(job, on->sheet, part);
    any row[PAPER_COLUMNS];
    for (size_t i = 0; i < PAPER_COLUMNS; i++)
        row[i] = a_string(job, "");
    job->failed |= part.columns > PAPER_COLUMNS;
    CALL(job, "sheet.XCellRangeData::setDataArray", cells,
         repeated(job, new_mixed_list(job, part.columns, row), part.rows));
    const bool is_paused = pause_undo(on->document);
    CALL(job, "sheet.XArrayFormulaRange::setArrayFormula", cells, formula);
    resume_undo(on->document, is_paused);
}

void put_value(const page *on, size_t row, size_t column, cell value) {
    errand *job = on->job;
    if (value.kind == CELL_NUMBER)
        CALL(job, "table.XCell::setValue", cell_at(job, on->sheet, row, column),
             a_double(job, value.number));
    else if (value.kind == CELL_TEXT)
        CALL(job, "text.XTextRange::setString", cell_at(job, on->sheet, row, column),
             a_text(job, value));
}

any address_on(const page *on, size_t row, size_t column) {
    return FILL(on->job, "${0}${1}", letter_of(on, column), number_of(on, row));
}

any letter_of(const page *on, size_t column) {
    return a_string(on->job, (const char[]){(char)('A' + column), '\0'});
}

any number_of(const page *on, size_t row) {
    return an_index(on->job, row + 1);
}

conditions conditions_at(const page *on, rectangle part) {
    return start_conditions(on->job, cells_at(on->job, on->sheet, part),
                            cell_at(on->job, on->sheet, part.top, part.left));
}

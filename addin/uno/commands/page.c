#include "commands/page.h"

#include "commands/fill.h"
#include "places.h"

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
    const any address = FILL(job, "$A${0}", number_of(on, CHECK_ROW));
    const any has_plan = FILL(job, "EXACT(LEFT({0};2);\"OK\")", address);
    const any has_note =
        FILL(job, "AND({1};OR(ISNUMBER(FIND(\"Note:\";{0}));ISNUMBER(FIND(\"not proved\";{0}))))",
             address, has_plan);
    const any is_long = FILL(job, "LEN({0})>{1}", address, a_long(job, THREE_LINES));
    add_condition(job, &colours, FILL(job, "AND({0};{1})", has_note, is_long),
                  a_string(job, "MDLK Take note - long"));
    add_condition(job, &colours, has_note, a_string(job, "MDLK Take note"));
    add_condition(job, &colours, has_plan, a_string(job, "MDLK All is well"));
    add_condition(job, &colours, is_long, a_string(job, "MDLK Problem - long"));
    apply_conditions(job, &colours);
    put_formula(on, target, formula);
}

/* To fit a row's height, Calc would calculate its cells, so every row of results has its own. */
void set_heights(const page *on, size_t top, size_t rows, double height) {
    set_and_keep(on->job, on->for_redo, on->name, (rectangle){.top = top, .rows = rows}, "Height",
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

void put_value(const page *on, size_t row, size_t column, cell value) {
    errand *job = on->job;
    if (value.kind == CELL_NUMBER)
        CALL(job, "table.XCell::setValue", cell_at(job, on->sheet, row, column),
             a_double(job, value.number));
    else if (value.kind == CELL_TEXT)
        CALL(job, "text.XTextRange::setString", cell_at(job, on->sheet, row, column),
             a_text(job, value));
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

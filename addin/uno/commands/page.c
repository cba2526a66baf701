#include "commands/page.h"

#include "commands/fill.h"
#include "commands/undo.h"
#include "places.h"

#include <math.h>

enum {
    CHARACTER_WIDTH = 185, /* in the check line, in hundredths of a millimetre */
    CHARACTER_HEIGHT = 410,
    PAPER_COLUMNS = 52 /* more than any sheet uses */
};

void start_page(const page *on, wording title, const int *widths) {
    errand *job = on->job;
    /* In Calc 7.4, Redo styles only the columns up to the last that has been used. */
    const any corner = cell_at(job, on->sheet, 0, PAPER_COLUMNS - 1);
    put_text(on, corner, "-");
    put_text(on, corner, "");
    styled(on, (rectangle){0, 0, place_of(job, on->sheet).rows, PAPER_COLUMNS}, "MDLK Page");
    const any columns = CALL(job, "table.XColumnRowRange::getColumns", on->sheet);
    for (size_t i = 0; widths[i]; i++)
        set(job, item_of(job, columns, i), "Width", a_long(job, 100L * widths[i]));
    set(job, on->sheet, "TabColor", a_long(job, NAVY));
    static const double heights[HEADER_ROW + 1] = {1, 7, 17, 0.5, 7.5, 8};
    for (size_t row = 0; row <= HEADER_ROW; row++)
        set_heights(on, row, 1, heights[row]);
    put_words(on, box(on, (rectangle){TITLE_ROW, 0, 1, 1}, "MDLK Title"), title);
}

void put_check_line(const page *on, rectangle line, any check, any level) {
    errand *job = on->job;
    const size_t right = line.left + line.columns;
    const any size = get(job, cells_at(job, on->sheet, line), "Size");
    const int32_t room = long_of(field(job, size, "Width")) / CHARACTER_WIDTH *
                         (long_of(field(job, size, "Height")) / CHARACTER_HEIGHT);
    const any target = box(on, line, "MDLK Problem");
    const conditions colours = conditions_at(on, line);
    const any is_long =
        FILL(job, "LEN({0})>{1}", address_on(on, CHECK_ROW, line.left), a_long(job, room));
    static const char *const styles[] = {[LEVEL_PROVED] = "MDLK All is well",
                                         [LEVEL_IN_DOUBT] = "MDLK Take note",
                                         [LEVEL_NO_PLAN] = "MDLK Problem"};
    for (size_t i = 0; i < sizeof styles / sizeof *styles; i++) {
        const any applies =
            FILL(job, "{0}={1}", address_on(on, CHECK_ROW, right), an_index(job, i));
        add_condition(job, &colours, FILL(job, "AND({0};{1})", applies, is_long),
                      FILL(job, "{0} - long", a_string(job, styles[i])));
        add_condition(job, &colours, applies, a_string(job, styles[i]));
    }
    apply_conditions(job, &colours);
    hide(on, (rectangle){CHECK_ROW, right, 1, 1});
    put_formula(on, cell_at(job, on->sheet, CHECK_ROW, right), level);
    put_formula(on, target, check);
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

void hide(const page *on, rectangle part) {
    set(on->job, cells_at(on->job, on->sheet, part), "NumberFormat",
        number_format_of(on->job, on->document, ";;;"));
}

void put_words(const page *on, any target, wording words) {
    CALL(on->job, "text.XTextRange::setString", target, text_for(on->job, on->spoken, words));
}

void put_heading(const page *on, size_t row, size_t column, wording words) {
    put_words(on, box(on, (rectangle){row, column, 1, 1}, "MDLK Heading"), words);
}

void put_text(const page *on, any target, const char *ascii) {
    CALL(on->job, "text.XTextRange::setString", target, a_string(on->job, ascii));
}

/* Calc gives a formula in the format General another format when its result turns from a text into
 * a number. If that happens while it paints conditional formats, Calc 7.4 crashes. So such cells
 * get a format of their own that looks the same. */
static void pin_format(const page *on, any cells) {
    errand *job = on->job;
    const any general = number_format_of(job, on->document, "General;-General");
    const any groups =
        CALL(job, "sheet.XUniqueCellFormatRangesSupplier::getUniqueCellFormatRanges", cells);
    for (size_t i = 0; i < count_of(job, groups); i++)
        if (long_of(get(job, item_of(job, groups, i), "NumberFormat")) % KEYS_PER_LANGUAGE == 0)
            set(job, item_of(job, groups, i), "NumberFormat", general);
}

void put_formula(const page *on, any target, any formula) {
    pin_format(on, target);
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
    pin_format(on, cells);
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

any area_on(const page *on, rectangle part) {
    return FILL(on->job, "{0}:{1}", address_on(on, part.top, part.left),
                address_on(on, part.top + part.rows - 1, part.left + part.columns - 1));
}

any name_of(const page *on, rectangle part) {
    return get(on->job, cells_at(on->job, on->sheet, part), "AbsoluteName");
}

any part_of(const page *on, const char *part) {
    return FILL(on->job, "{0};{\"1})", on->call, a_string(on->job, part));
}

any letter_of(const page *on, size_t column) {
    const char letters[] = {'A', (char)('A' + column % 26), '\0'};
    return a_string(on->job, letters + (column < 26));
}

any number_of(const page *on, size_t row) {
    return an_index(on->job, row + 1);
}

conditions conditions_at(const page *on, rectangle part) {
    return start_conditions(on->job, cells_at(on->job, on->sheet, part),
                            cell_at(on->job, on->sheet, part.top, part.left));
}

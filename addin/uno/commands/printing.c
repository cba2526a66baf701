#include "commands/printing.h"

#include "commands/command.h"
#include "commands/fill.h"
#include "commands/names.h"
#include "commands/undo.h"
#include "places.h"

#define ROWS_NAME "Rows_To_Print"
#define SPACES "\"        \""

/* In hundredths of a millimetre. */
enum {
    MARGIN = 1000,
    SLIVER = 100
};

static void write_footer(errand *job, any document, any style) {
    const any footer = get(job, style, "RightPageFooterContent");
    const any text = CALL(job, "sheet.XHeaderFooterContent::getCenterText", footer);
    CALL(job, "text.XTextRange::setString", text, a_string(job, ""));
    static const char *const fields[] = {"com.sun.star.text.TextField.SheetName",
                                         "com.sun.star.text.TextField.PageNumber"};
    const any places[] = {CALL(job, "sheet.XHeaderFooterContent::getLeftText", footer),
                          CALL(job, "sheet.XHeaderFooterContent::getRightText", footer)};
    for (size_t i = 0; i < 2; i++) {
        CALL(job, "text.XTextRange::setString", places[i], a_string(job, ""));
        CALL(job, "text.XText::insertTextContent", places[i],
             CALL(job, "text.XSimpleText::createTextCursor", places[i]),
             new_part(job, document, fields[i]), a_bool(job, false));
    }
    set(job, style, "RightPageFooterContent", footer);
}

/* The user's own paper, on its side. */
static void set_up_paper(errand *job, any document, any name_and_width) {
    const any style = style_called(job, document, "Page", element(job, name_and_width, 0));
    const int32_t sides[] = {long_of(get(job, style, "Width")), long_of(get(job, style, "Height"))};
    const int32_t width = sides[sides[1] > sides[0]];
    set(job, style, "IsLandscape", a_bool(job, true));
    set(job, style, "Width", a_long(job, width));
    set(job, style, "Height", a_long(job, sides[sides[1] <= sides[0]]));
    static const char *const margins[] = {"LeftMargin", "RightMargin", "TopMargin", "BottomMargin"};
    for (size_t i = 0; i < 4; i++)
        set(job, style, margins[i], a_long(job, MARGIN));
    set(job, style, "HeaderIsOn", a_bool(job, false));
    set(job, style, "FirstPageNumber", a_short(job, 0)); /* go on from the sheet before */
    const int32_t sheet_width = long_of(element(job, name_and_width, 1));
    const int percent =
        sheet_width > 0 ? 100 * (width - 2 * MARGIN - 4 * SLIVER) / sheet_width : 100;
    set(job, style, "PageScale", a_short(job, percent < 100 ? percent : 100));
    write_footer(job, document, style);
}

static any address_at(const page *on, rectangle part) {
    return address_of(on->job, cells_at(on->job, on->sheet, part));
}

/* Calc prints every page that has a formula, even one that shows nothing. It does skip a page of
 * empty cells, unless a text runs into them from the left. So the print range is an empty column,
 * beside one with spaces in the rows in use, and the sheet's own columns are repeated on each page.
 * The 0 of an unused row shows the same spaces, so that no text width that Calc remembers is too
 * short. */
void set_up_printing(const page *on, size_t left, size_t columns, const result_table *tables,
                     size_t count) {
    errand *job = on->job;
    const size_t top = tables[0].place.top;
    const size_t right = left + columns;
    const size_t end = top + tables[0].place.rows;
    const rectangle marks = {top, right, end - top, 1};
    const rectangle printed = {0, left, 1, columns};
    any texts = a_string(job, "\"\"");
    for (size_t i = 0; i < count; i++)
        texts = FILL(job, "{0}&OFFSET({1};0;0;{2})", texts,
                     name_of(on, (rectangle){top, tables[i].place.left, 1, 1}),
                     an_index(job, end - top));
    const any width = field(job, get(job, cells_at(job, on->sheet, printed), "Size"), "Width");
    const any paper = FILL(job, "MDLK {0}", on->name);
    take_step(job, on->document, set_up_paper, NULL, MIXED(job, paper, width));
    set_for_redo(on, (rectangle){0}, "PageStyle", paper);
    set(job,
        CALL(job, "table.XColumnRowRange::getColumns",
             cells_at(job, on->sheet, (rectangle){0, right, 1, 2})),
        "Width", a_long(job, SLIVER));
    set(job, cells_at(job, on->sheet, marks), "NumberFormat",
        number_format_of(job, on->document, SPACES));
    put_text(on, cell_at(job, on->sheet, TITLE_ROW, right), "        ");
    define(job, on->sheet, a_string(job, ROWS_NAME),
           FILL(job, "IF(IFERROR({0};1)=\"\";0;" SPACES ")", texts));
    put_array(on, marks, a_string(job, "=" ROWS_NAME));
    CALL(job, "sheet.XPrintAreas::setPrintAreas", on->sheet,
         LIST(job, address_at(on, (rectangle){TITLE_ROW, right + 1, end - TITLE_ROW, 1})));
    CALL(job, "sheet.XPrintAreas::setTitleColumns", on->sheet, address_at(on, printed));
    CALL(job, "sheet.XPrintAreas::setTitleRows", on->sheet,
         address_at(on, (rectangle){top, 0, 1, 1}));
}

void print_plainly(errand *job, any sheet) {
    if (!is_defined(job, sheet, a_string(job, ROWS_NAME)) ||
        !is_true(CALL(job, "sheet.XPrintAreas::getPrintTitleColumns", sheet)))
        return;
    rectangle part = rectangle_in(job, CALL(job, "sheet.XPrintAreas::getTitleColumns", sheet));
    part.top = 0;
    part.rows = place_of(job, sheet).rows;
    const size_t end = end_of_contents(job, sheet, part);
    part.rows = end > 0 ? end : 1;
    CALL(job, "sheet.XPrintAreas::setPrintTitleColumns", sheet, a_bool(job, false));
    CALL(job, "sheet.XPrintAreas::setPrintAreas", sheet,
         LIST(job, address_of(job, cells_at(job, sheet, part))));
}

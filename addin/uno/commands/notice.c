#include "commands/notice.h"

#include "commands/command.h"
#include "commands/look.h"
#include "places.h"

enum {
    TITLE_ROWS = 30,
    TITLE_COLUMNS = 8,
    NOTICE_COLUMNS = 12,
    NOTICE_HEIGHT = 700 /* hundredths of a millimetre */
};

static bool has_style(errand *job, any cells, const char *style) {
    return is_text(get(job, cells, "CellStyle"), style);
}

/* The cells keep their values, as formulas may read them. */
static void withdraw_invitations(errand *job, any document, any sheet) {
    const any groups =
        CALL(job, "sheet.XUniqueCellFormatRangesSupplier::getUniqueCellFormatRanges", sheet);
    for (size_t i = 0; i < count_of(job, groups); i++) {
        const any cells = item_of(job, groups, i);
        if (has_style(job, cells, "MDLK Hint"))
            set(job, cells, "NumberFormat", number_format_of(job, document, ";;;"));
        if (!has_style(job, cells, "MDLK Input") && !has_style(job, cells, "Input"))
            continue;
        set(job, cells, "CellBackColor", a_long(job, WHITE));
        CALL(job, "beans.XPropertyState::setPropertyToDefault", cells, a_string(job, "Validation"));
        const conditions none = start_conditions(job, cells, cell_at(job, sheet, 0, 0));
        apply_conditions(job, &none);
    }
}

/* A chart that is anchored to the page would not move down with the cells. */
static void heighten(errand *job, any sheet, any row) {
    const any shapes = CALL(job, "drawing.XDrawPageSupplier::getDrawPage", sheet);
    const int32_t gain = NOTICE_HEIGHT - long_of(get(job, row, "Height"));
    for (size_t i = 0; i < count_of(job, shapes); i++) {
        const any shape = item_of(job, shapes, i);
        const any corner = CALL(job, "drawing.XShape::getPosition", shape);
        if (!offers(job, get(job, shape, "Anchor"), "table.XCell"))
            CALL(job, "drawing.XShape::setPosition", shape,
                 STRUCT(job, "awt.Point", field(job, corner, "X"),
                        a_long(job, long_of(field(job, corner, "Y")) + gain)));
    }
    set(job, row, "Height", a_long(job, NOTICE_HEIGHT));
}

bool is_title(errand *job, any cells) {
    return has_style(job, cells, "MDLK Title") || has_style(job, cells, "Sheet title");
}

/* These sheets have a title near the top. The notice goes into the thin row above it, or takes the
 * title's place if the planner has used that row. */
bool put_notice(errand *job, any document, any sheet, any notice) {
    size_t title = 1;
    while (title < TITLE_ROWS && !is_title(job, cell_at(job, sheet, title, 0)))
        title++;
    if (title == TITLE_ROWS || is_protected(job, sheet))
        return false;
    rectangle place = {title - 1, 0, 1, NOTICE_COLUMNS};
    if (length_of(find_contents(job, cells_at(job, sheet, place), ALL_CELLS)) > 0)
        place = (rectangle){title, 0, 1, TITLE_COLUMNS};
    const any line = cells_at(job, sheet, place);
    set(job, line, "CharHeight", a_float(job, 10));
    set(job, line, "CellBackColor", a_long(job, PALE_AMBER));
    set(job, line, "CharColor", a_long(job, AMBER));
    set(job, line, "CharWeight", a_float(job, 150));
    heighten(job, sheet, CALL(job, "table.XColumnRowRange::getRows", line));
    CALL(job, "text.XTextRange::setString", cell_at(job, sheet, place.top, 0), notice);
    withdraw_invitations(job, document, sheet);
    return true;
}

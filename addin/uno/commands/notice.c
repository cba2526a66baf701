#include "commands/notice.h"

#include "commands/command.h"
#include "commands/look.h"
#include "places.h"

enum {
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
        CALL(job, "beans.XPropertyState::setPropertyToDefault", cells,
             a_string(job, "ConditionalFormat"));
    }
}

/* These sheets have a title in their second row, below a thin one that is blank. */
bool put_notice(errand *job, any document, any sheet) {
    const any title = cell_at(job, sheet, 1, 0);
    const any line = cells_at(job, sheet, (rectangle){0, 0, 1, NOTICE_COLUMNS});
    if ((!has_style(job, title, "MDLK Title") && !has_style(job, title, "Sheet title")) ||
        is_protected(job, sheet) || length_of(find_contents(job, line, ALL_CELLS)) > 0)
        return false;
    set(job, line, "CellBackColor", a_long(job, PALE_AMBER));
    set(job, line, "CharColor", a_long(job, AMBER));
    set(job, line, "CharWeight", a_float(job, 150));
    set(job, CALL(job, "table.XColumnRowRange::getRows", line), "Height",
        a_long(job, NOTICE_HEIGHT));
    CALL(job, "text.XTextRange::setString", cell_at(job, sheet, 0, 0), text_for(job, SAY_FROZEN));
    withdraw_invitations(job, document, sheet);
    return true;
}

#include "commands/fixed_marks.h"

#include "commands/fill.h"
#include "commands/filter.h"
#include "commands/look.h"
#include "commands/marks.h"
#include "places.h"

bool is_highlight(errand *job, any entry) {
    errand trial = {0}; /* a colour scale has no formula */
    const any formula = get(&trial, entry, "Formula1");
    const bool is_ours = is_given(mark_in(job, formula)) && ends_with(cell_in(formula), "))");
    finish(&trial);
    return is_ours;
}

/* How many of a format's first conditions are a highlight. */
static size_t count_marks(errand *job, any format) {
    size_t count = 0;
    while (count < ROW_MARKS && count < count_of(job, format) &&
           is_highlight(job, item_of(job, format, count)))
        count++;
    return count;
}

bool has_highlight(errand *job, any sheet) {
    const any formats = formats_of(job, sheet);
    for (size_t i = 0; i < length_of(formats); i++)
        if (count_marks(job, element(job, formats, i)) > 0)
            return true;
    return false;
}

/* Calc works out the name for each row in use, in a blank column. */
static any digits_by_row(errand *job, any sheet, any name) {
    const rectangle used = used_part(job, sheet, place_of(job, sheet));
    const any blank = cells_at(job, sheet, (rectangle){0, used.columns, used.rows, 1});
    CALL(job, "sheet.XArrayFormulaRange::setArrayFormula", blank, FILL(job, "={0}", name));
    const any digits = CALL(job, "sheet.XCellRangeData::getDataArray", blank);
    CALL(job, "sheet.XSheetOperation::clearContents", blank, a_long(job, ALL_CELLS));
    return digits;
}

static void paint(errand *job, any cells, any style) {
    set(job, cells, "CharColor", get(job, style, "CharColor"));
    if (!is_true(get(job, style, "IsCellBackgroundTransparent")))
        set(job, cells, "CellBackColor", get(job, style, "CellBackColor"));
}

static void paint_format(errand *job, any document, any sheet, any format, size_t marks) {
    any styles[ROW_MARKS];
    for (size_t i = 0; i < marks; i++)
        styles[i] =
            style_called(job, document, "Cell", get(job, item_of(job, format, i), "StyleName"));
    const any digits =
        digits_by_row(job, sheet, mark_in(job, get(job, item_of(job, format, 0), "Formula1")));
    const any parts =
        CALL(job, "sheet.XSheetCellRanges::getRangeAddresses", get(job, format, "Range"));
    const holding *mark = job->latest;
    for (size_t i = 0; i < length_of(parts); i++) {
        const rectangle part = rectangle_in(job, element(job, parts, i));
        widen_ranges(job, document, cells_at(job, sheet, part), ALL_RANGES);
        for (size_t row = part.top; row < part.top + part.rows && row < length_of(digits); row++) {
            const any digit = element(job, element(job, digits, row), 0);
            for (size_t kind = 0; kind < marks; kind++)
                if (is_text(digit, row_marks[kind].digit))
                    paint(job, cells_at(job, sheet, (rectangle){row, part.left, 1, part.columns}),
                          styles[kind]);
            release_since(job, mark);
        }
    }
}

void fix_highlight(errand *job, any document, any sheet) {
    const any formats = formats_of(job, sheet);
    for (size_t i = 0; i < length_of(formats); i++) {
        const any format = element(job, formats, i);
        const size_t marks = count_marks(job, format);
        if (marks == 0)
            continue;
        paint_format(job, document, sheet, format, marks);
        if (count_of(job, format) == marks)
            CALL(job, "sheet.XConditionalFormats::removeByID",
                 get(job, sheet, "ConditionalFormats"), get(job, format, "ID"));
    }
}

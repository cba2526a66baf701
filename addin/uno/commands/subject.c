#include "commands/subject.h"

#include "commands/command.h"
#include "commands/fill.h"
#include "places.h"

static any active_sheet(errand *job, any document) {
    return CALL(job, "sheet.XSpreadsheetView::getActiveSheet",
                CALL(job, "frame.XModel::getCurrentController", document));
}

/* $List.$A:$Z of $List.$A$1:$Z$1048576, whose last three dollars it finds from the end. */
static any without_rows(errand *job, any address) {
    const cell text = cell_in(address);
    uint32_t dollars[3] = {0};
    size_t found = 0;
    for (uint32_t i = text.length; i > 0 && found < 3; i--)
        if (text.text[i - 1] == '$')
            dollars[found++] = i - 1;
    if (found < 3)
        return address;
    const cell last_column = {CELL_TEXT, dollars[0] - dollars[1], {.text = text.text + dollars[1]}};
    return FILL(job, "{0}:{1}", a_text(job, (cell){CELL_TEXT, dollars[2], {.text = text.text}}),
                a_text(job, last_column));
}

any address_at_cursor(errand *job, any document) {
    any selection = CALL(job, "frame.XModel::getCurrentSelection", document);
    if (offers(job, selection, "sheet.XSheetCellRanges")) /* as under a filter */
        selection = item_of(job, selection, 0);
    if (!offers(job, selection, "sheet.XSheetCellRange"))
        return a_string(job, "");
    const any sheet = active_sheet(job, document);
    const rectangle selected = place_of(job, selection);
    const any around = CALL(job, "sheet.XSpreadsheet::createCursorByRange", sheet,
                            cell_at(job, sheet, selected.top, selected.left));
    CALL(job, "sheet.XSheetCellCursor::collapseToCurrentRegion", around);
    const rectangle block = place_of(job, around);
    if (end_of_contents(job, sheet, block) == 0)
        return a_string(job, "");
    sheet_host host;
    const reference whole_sheet = refer_to(job, document, sheet, &host);
    rectangle list;
    if (job->failed || find_list(&whole_sheet, block, &list) != OUTCOME_ANSWERED)
        return a_string(job, "");
    const any address = get(job, cells_at(job, sheet, list), "AbsoluteName");
    return list.rows == whole_sheet.whole.rows ? without_rows(job, address) : address;
}

/* An address without a sheet is on the one in view. */
static any cells_called(errand *job, any document, any address) {
    errand trial = {0};
    const any nearby =
        CALL(&trial, "table.XCellRange::getCellRangeByName", active_sheet(job, document), address);
    any found = trial.failed ? NULL : address_of(job, nearby);
    finish(&trial);
    const any names = get(job, document, "NamedRanges");
    if (has_named(job, names, address))
        return CALL(job, "sheet.XCellRangeReferrer::getReferredCells", named(job, names, address));
    if (found)
        return cells_at(
            job,
            item_of(job, sheets_of(job, document), (size_t)long_of(field(job, found, "Sheet"))),
            rectangle_in(job, found));
    return element(job,
                   CALL(job, "sheet.XCellRangesAccess::getCellRangesByName",
                        sheets_of(job, document), address),
                   0);
}

bool take_list(subject *chosen, any document, any address) {
    errand *job = &chosen->reading;
    finish(job);
    job->failed = false;
    chosen->cells = cells_called(job, document, address);
    chosen->list = refer_to(job, document, chosen->cells, &chosen->host);
    const bool is_list =
        !job->failed && survey_list(&chosen->list, &chosen->survey) == OUTCOME_ANSWERED;
    if (!is_list)
        chosen->survey.count = 0;
    guess_roles(&chosen->survey, chosen->choices.columns);
    chosen->choices.status.count = 0;
    return is_list;
}

/* A range does not grow by a row that is inserted at its end. So one that ends at another table
 * is written as the rows above that table's first, for as long as that row is not deleted. */
any list_argument(errand *job, const subject *chosen) {
    const any sheet = chosen->host.sheet;
    rectangle place = chosen->list.whole;
    const rectangle below = {place.top + place.rows, place.left, 1, place.columns};
    if (below.top == place_of(job, sheet).rows || end_of_contents(job, sheet, below) == 0)
        return get(job, chosen->cells, "AbsoluteName");
    place.rows++;
    return FILL(job, "INDEX({0};1;0):INDEX({0};ROWS({0})-ISREF({1});0)",
                get(job, cells_at(job, sheet, place), "AbsoluteName"),
                get(job, cells_at(job, sheet, below), "AbsoluteName"));
}

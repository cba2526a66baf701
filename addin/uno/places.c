#include "places.h"

any cells_at(errand *job, any sheet, rectangle part) {
    return CALL(job, "table.XCellRange::getCellRangeByPosition", sheet, an_index(job, part.left),
                an_index(job, part.top), an_index(job, part.left + part.columns - 1),
                an_index(job, part.top + part.rows - 1));
}

any cell_at(errand *job, any sheet, size_t row, size_t column) {
    return CALL(job, "table.XCellRange::getCellByPosition", sheet, an_index(job, column),
                an_index(job, row));
}

rectangle rectangle_in(errand *job, any address) {
    const holding *mark = job->latest;
    const size_t top = (size_t)long_of(field(job, address, "StartRow"));
    const size_t left = (size_t)long_of(field(job, address, "StartColumn"));
    const size_t bottom = (size_t)long_of(field(job, address, "EndRow"));
    const size_t right = (size_t)long_of(field(job, address, "EndColumn"));
    release_since(job, mark);
    return job->failed ? (rectangle){0}
                       : (rectangle){top, left, bottom - top + 1, right - left + 1};
}

any address_of(errand *job, any cells) {
    return CALL(job, "sheet.XCellRangeAddressable::getRangeAddress", cells);
}

rectangle place_of(errand *job, any cells) {
    return rectangle_in(job, address_of(job, cells));
}

/* Asked about columns that were never used, Calc 7.4 answers about the last one that was. */
any find_contents(errand *job, any cells, int flags) {
    const any found =
        CALL(job, "sheet.XCellRangesQuery::queryContentCells", cells, a_short(job, flags));
    const any addresses = CALL(job, "sheet.XSheetCellRanges::getRangeAddresses", found);
    const bool is_astray =
        length_of(addresses) > 0 &&
        rectangle_in(job, element(job, addresses, 0)).left < place_of(job, cells).left;
    return is_astray ? nothing(job) : addresses;
}

size_t end_of_contents(errand *job, any sheet, rectangle part) {
    const any filled = find_contents(job, cells_at(job, sheet, part), ALL_CELLS);
    size_t end = 0;
    for (size_t i = 0; i < length_of(filled); i++) {
        const rectangle block = rectangle_in(job, element(job, filled, i));
        end = block.top + block.rows > end ? block.top + block.rows : end;
    }
    return end;
}

/* How many of `count` places from `first` lie before `end`. */
static size_t count_before(size_t first, size_t count, size_t end) {
    return end <= first ? 0 : end - first < count ? end - first : count;
}

static void take_in(rectangle *used, rectangle whole, rectangle found) {
    const size_t rows = count_before(whole.top, whole.rows, found.top + found.rows);
    const size_t columns = count_before(whole.left, whole.columns, found.left + found.columns);
    used->rows = rows > used->rows ? rows : used->rows;
    used->columns = columns > used->columns ? columns : used->columns;
}

static void take_in_contents(errand *job, any sheet, rectangle *used, rectangle whole,
                             rectangle rest) {
    if (rest.rows == 0 || rest.columns == 0)
        return;
    const any found = find_contents(job, cells_at(job, sheet, rest), ALL_CELLS);
    for (size_t i = 0; i < length_of(found); i++)
        take_in(used, whole, rectangle_in(job, element(job, found, i)));
}

/* Calc remembers a sheet's used area until an edit is complete, and may recalculate before that.
 * So what lies beyond is searched too, which costs nothing while it is blank. */
rectangle used_part(errand *job, any sheet, rectangle whole) {
    const holding *mark = job->latest;
    const any cursor = CALL(job, "sheet.XSpreadsheet::createCursor", sheet);
    CALL(job, "sheet.XUsedAreaCursor::gotoEndOfUsedArea", cursor, a_bool(job, false));
    rectangle used = {whole.top, whole.left, 0, 0};
    take_in(&used, whole, place_of(job, cursor));
    const rectangle below = {whole.top + used.rows, whole.left, whole.rows - used.rows,
                             whole.columns};
    const rectangle beside = {whole.top, whole.left + used.columns, used.rows,
                              whole.columns - used.columns};
    take_in_contents(job, sheet, &used, whole, below);
    take_in_contents(job, sheet, &used, whole, beside);
    release_since(job, mark);
    return used;
}

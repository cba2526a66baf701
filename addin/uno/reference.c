#include "reference.h"

#include "cells.h"
#include "places.h"

#include <math.h>

/* com.sun.star.util.NumberFormat */
enum {
    DATE_OR_TIME = 2 | 4,
    CURRENCY = 8,
    PERCENT = 128,
    LOGICAL = 1024
};

static bool is_empty(rectangle part) {
    return part.rows == 0 || part.columns == 0;
}

static bool lies_in(rectangle piece, rectangle part) {
    return piece.top >= part.top && piece.top + piece.rows <= part.top + part.rows &&
           piece.left >= part.left && piece.left + piece.columns <= part.left + part.columns;
}

/* A data array has empty text for a blank, and void for an error. */
static cell as_on_sheet(cell value) {
    if (value.kind == CELL_EMPTY)
        return (cell){.kind = CELL_NUMBER, .number = NAN};
    return value.kind == CELL_TEXT && value.length == 0 ? (cell){.kind = CELL_EMPTY} : value;
}

/* Reads `piece` into its place among the cells of `part`. */
static void read_piece(sheet_host *host, rectangle piece, rectangle part, cell *cells) {
    errand *job = host->job;
    errand brief = {0}; /* Calc tells each living range of every change */
    const any data = held(job, CALL(&brief, "sheet.XCellRangeData::getDataArray",
                                    cells_at(&brief, host->sheet, piece)));
    range values;
    if (!finish(&brief) || job->failed || !range_of(data, &values) || values.rows != piece.rows ||
        !lies_in(piece, part)) {
        job->failed = true;
        return;
    }
    cell *first = cells + (piece.top - part.top) * part.columns + (piece.left - part.left);
    for (size_t down = 0; down < piece.rows; down++)
        for (size_t across = 0; across < piece.columns; across++)
            first[down * part.columns + across] =
                as_on_sheet(values.cell_at(values.source, down, across));
}

static bool read_values(void *self, rectangle part, cell *cells) {
    sheet_host *host = self;
    if (!is_empty(part))
        read_piece(host, part, part, cells);
    return !host->job->failed;
}

static bool read_typed(void *self, rectangle part, cell *cells) {
    sheet_host *host = self;
    if (is_empty(part))
        return true;
    errand brief = {0};
    const any whole = cells_at(&brief, host->sheet, part);
    if (length_of(find_contents(&brief, whole, FORMULA_CELLS)) > 0) {
        const any typed = find_contents(&brief, whole, TYPED_CELLS);
        for (size_t i = 0; i < length_of(typed) && !brief.failed; i++)
            read_piece(host, rectangle_in(&brief, element(&brief, typed, i)), part, cells);
    } else if (!brief.failed) {
        read_piece(host, part, part, cells);
    }
    return finish(&brief) && !host->job->failed;
}

static bool visit_block(any sheet, rectangle block, formula_visitor visit, void *context) {
    errand brief = {0};
    const any rows =
        CALL(&brief, "sheet.XCellRangeFormula::getFormulaArray", cells_at(&brief, sheet, block));
    bool going = true;
    for (size_t down = 0; going && down < length_of(rows); down++) {
        const uno_Sequence *row =
            ((uno_Sequence **)(void *)(*(uno_Sequence **)rows->pData)->elements)[down];
        for (size_t across = 0; going && across < (size_t)row->nElements; across++) {
            const rtl_uString *formula = ((rtl_uString **)(void *)row->elements)[across];
            cell text = {CELL_TEXT, (uint32_t)formula->length, {.text = formula->buffer}};
            if (text.length >= 2 && text.text[0] == '{') /* an array formula */
                text = (cell){CELL_TEXT, text.length - 2, {.text = text.text + 1}};
            going = visit(context, block.top + down, block.left + across, text);
        }
    }
    return finish(&brief) && going;
}

static bool visit_formulas(void *self, rectangle part, formula_visitor visit, void *context) {
    const sheet_host *host = self;
    if (is_empty(part))
        return true;
    errand brief = {0};
    const any blocks = find_contents(&brief, cells_at(&brief, host->sheet, part), FORMULA_CELLS);
    bool going = true;
    for (size_t i = 0; going && i < length_of(blocks); i++)
        going = visit_block(host->sheet, rectangle_in(&brief, element(&brief, blocks, i)), visit,
                            context);
    return finish(&brief) && going;
}

/* The part, grown until it cuts no merged cell. */
static rectangle with_merged(errand *job, any sheet, rectangle part) {
    const any cursor =
        CALL(job, "sheet.XSpreadsheet::createCursorByRange", sheet, cells_at(job, sheet, part));
    CALL(job, "sheet.XSheetCellCursor::collapseToMergedArea", cursor);
    return place_of(job, cursor);
}

static bool overlap(rectangle first, rectangle second) {
    return first.top < second.top + second.rows && second.top < first.top + first.rows &&
           first.left < second.left + second.columns && second.left < first.left + first.columns;
}

/* A range says only whether some merged cell starts in it, so those that do are halved. */
static bool visit_merged(void *self, rectangle part, rectangle_visitor visit, void *context) {
    const sheet_host *host = self;
    if (is_empty(part))
        return true;
    errand brief = {0};
    rectangle waiting[2 * 32 + 1] = {with_merged(&brief, host->sheet, part)}; /* one per halving */
    bool going = true;
    for (size_t count = 1; going && count > 0; release_since(&brief, NULL)) {
        const rectangle next = waiting[--count];
        if (!is_true(
                CALL(&brief, "util.XMergeable::getIsMerged", cells_at(&brief, host->sheet, next))))
            continue;
        if (next.columns > 1) {
            const size_t half = next.columns / 2;
            waiting[count++] =
                (rectangle){next.top, next.left + half, next.rows, next.columns - half};
            waiting[count++] = (rectangle){next.top, next.left, next.rows, half};
        } else if (next.rows > 1) {
            const size_t half = next.rows / 2;
            waiting[count++] = (rectangle){next.top + half, next.left, next.rows - half, 1};
            waiting[count++] = (rectangle){next.top, next.left, half, 1};
        } else {
            const rectangle merged = with_merged(&brief, host->sheet, next);
            going = !overlap(merged, part) || visit(context, merged);
        }
    }
    return finish(&brief) && going;
}

static bool read_format(void *self, size_t row, size_t column, number_format *format) {
    sheet_host *host = self;
    errand brief = {0};
    const any key = get(&brief, cell_at(&brief, host->sheet, row, column), "NumberFormat");
    struct known_format *known = &host->formats[(uint32_t)long_of(key) % FORMATS_KEPT];
    if (known->key != long_of(key)) {
        const any formats =
            CALL(&brief, "util.XNumberFormatsSupplier::getNumberFormats", host->document);
        const int32_t type = long_of(
            get(&brief, CALL(&brief, "util.XNumberFormats::getByKey", formats, key), "Type"));
        if (!brief.failed)
            *known = (struct known_format){long_of(key), type & DATE_OR_TIME ? FORMAT_DATE
                                                         : type & PERCENT    ? FORMAT_PERCENT
                                                         : type & LOGICAL    ? FORMAT_LOGICAL
                                                         : type & CURRENCY   ? FORMAT_MONEY
                                                                             : FORMAT_PLAIN};
    }
    *format = known->format;
    return finish(&brief);
}

static any formatter_of(sheet_host *host) {
    errand *job = host->job;
    if (!host->formatter) {
        host->formatter = new_service(job, host->context, "com.sun.star.util.NumberFormatter");
        CALL(job, "util.XNumberFormatter::attachNumberFormatsSupplier", host->formatter,
             host->document);
    }
    return host->formatter;
}

/* During a recalculation, Calc gives three dots as the text of any formula. */
static bool read_shown(void *self, size_t row, size_t column, cell *text) {
    sheet_host *host = self;
    errand brief = {0};
    const any place = cell_at(&brief, host->sheet, row, column);
    any shown = CALL(&brief, "text.XTextRange::getString", place);
    if (host->context && is_text(shown, "..."))
        shown =
            CALL(&brief, "util.XNumberFormatter::convertNumberToString", formatter_of(host),
                 get(&brief, place, "NumberFormat"), CALL(&brief, "table.XCell::getValue", place));
    *text = cell_in(held(host->job, shown));
    return finish(&brief) && !host->job->failed;
}

static bool spell_amount(void *self, size_t row, size_t column, double number, cell *text) {
    sheet_host *host = self;
    number_format format = FORMAT_PLAIN;
    errand brief = {0};
    const any key = get(&brief, cell_at(&brief, host->sheet, row, column), "NumberFormat");
    if (host->context && long_of(key) % KEYS_PER_LANGUAGE != 0 &&
        read_format(self, row, column, &format) && format < FORMAT_DATE)
        *text = cell_in(held(host->job, CALL(&brief, "util.XNumberFormatter::convertNumberToString",
                                             formatter_of(host), key, a_double(&brief, number))));
    return finish(&brief) && !host->job->failed;
}

/* A sheet's own name hides the document's. A table is a database range. */
static bool find_named(void *self, cell name, rectangle *cells) {
    const sheet_host *host = self;
    errand brief = {0};
    const any text = a_text(&brief, name);
    any names = get(&brief, host->sheet, "NamedRanges");
    if (!is_true(CALL(&brief, "container.XNameAccess::hasByName", names, text)))
        names = get(&brief, host->document, "NamedRanges");
    if (!is_true(CALL(&brief, "container.XNameAccess::hasByName", names, text)))
        names = get(&brief, host->document, "DatabaseRanges");
    const any referred = CALL(&brief, "sheet.XCellRangeReferrer::getReferredCells",
                              CALL(&brief, "container.XNameAccess::getByName", names, text));
    const any address = address_of(&brief, referred);
    const bool is_here = long_of(field(&brief, address, "Sheet")) ==
                         long_of(field(&brief, address_of(&brief, host->sheet), "Sheet"));
    *cells = rectangle_in(&brief, address);
    return finish(&brief) && is_here;
}

static bool count_used_rows(void *self, rectangle part, size_t *rows) {
    const sheet_host *host = self;
    errand brief = {0};
    const any blocks =
        find_contents(&brief, cells_at(&brief, host->sheet, part), TYPED_CELLS | FORMULA_CELLS);
    const size_t count = length_of(blocks);
    const rectangle last = count > 0 ? rectangle_in(&brief, element(&brief, blocks, count - 1))
                                     : (rectangle){part.top, 0, 0, 0};
    *rows = last.top + last.rows - part.top;
    return finish(&brief);
}

/* Calc would silently take the first of several sheets. No sheet's name has a colon. */
static bool spans_sheets(cell address) {
    size_t end = address.length;
    while (end > 0 && address.text[end - 1] != '.')
        end--;
    while (end > 0 && address.text[end - 1] != ':')
        end--;
    return end > 0;
}

reference refer_to(errand *job, any document, any cells, sheet_host *host) {
    static const sheet_access access = {read_values,  read_typed,  visit_formulas,
                                        visit_merged, read_format, read_shown,
                                        spell_amount, find_named,  count_used_rows};
    if (!offers(job, cells, "sheet.XSheetCellRange") ||
        spans_sheets(cell_in(get(job, cells, "AbsoluteName"))))
        return (reference){0};
    const any sheet = CALL(job, "sheet.XSheetCellRange::getSpreadsheet", cells);
    *host = (sheet_host){.job = job, .document = document, .sheet = sheet};
    const rectangle whole = place_of(job, cells);
    const rectangle used = used_part(job, sheet, whole);
    const cell name = cell_in(CALL(job, "container.XNamed::getName", sheet));
    return (reference){&access, host, name, whole, used.rows, used.columns};
}

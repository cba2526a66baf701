#include "commands/freeze.h"

#include "cells.h"
#include "commands.h"
#include "commands/printing.h"
#include "places.h"
#include "reference.h"

#include <stdlib.h>

enum {
    FORMULA_IS = 24 /* com.sun.star.sheet.ConditionFormatOperator */
};

typedef struct freezing {
    errand *job;
    cell *names; /* of the expressions that need the extension */
    size_t name_count;
    any original; /* the sheet at hand */
    any twin;
    size_t conditions_lost;
} freezing;

/* The names of the document come first, and then each sheet's own. */
static any names_of(errand *job, any document, size_t owner) {
    return get(job, owner == 0 ? document : item_of(job, sheets_of(job, document), owner - 1),
               "NamedRanges");
}

static bool is_dependent(const freezing *frost, any formula) {
    return must_be_frozen(cell_in(formula), frost->names, frost->name_count);
}

static bool remember(freezing *frost, any name) {
    cell *grown = realloc(frost->names, (frost->name_count + 1) * sizeof *grown);
    if (grown) {
        frost->names = grown;
        frost->names[frost->name_count++] = cell_in(name);
    }
    frost->job->failed |= !grown;
    return grown != NULL;
}

/* A name may need the extension only through another, so this goes on until it finds no more. */
static void find_names(freezing *frost, any document, size_t owners) {
    errand *job = frost->job;
    for (bool has_found = true; has_found;) {
        has_found = false;
        for (size_t owner = 0; owner < owners; owner++) {
            const any ranges = names_of(job, document, owner);
            const any all = CALL(job, "container.XNameAccess::getElementNames", ranges);
            for (size_t i = 0; i < length_of(all); i++) {
                const any name = element(job, all, i);
                if (!is_dependent(frost, name) &&
                    is_dependent(frost, CALL(job, "sheet.XNamedRange::getContent",
                                             named(job, ranges, name))))
                    has_found |= remember(frost, name);
            }
        }
    }
}

/* Another sheet may have a harmless name that is spelled alike. */
static void empty_names(const freezing *frost, any twin, size_t owners) {
    errand *job = frost->job;
    for (size_t owner = 0; owner < owners; owner++) {
        const any ranges = names_of(job, twin, owner);
        for (size_t i = 0; i < frost->name_count; i++) {
            const any name = a_text(job, frost->names[i]);
            if (has_named(job, ranges, name) &&
                is_dependent(frost,
                             CALL(job, "sheet.XNamedRange::getContent", named(job, ranges, name))))
                CALL(job, "sheet.XNamedRange::setContent", named(job, ranges, name),
                     a_string(job, "NA()"));
        }
    }
}

/* An empty cell of a result is read as 0. */
static void clear_blanks(const freezing *frost, rectangle place, any data) {
    errand *job = frost->job;
    const holding *mark = job->latest;
    range values;
    if (job->failed || !range_of(data, &values))
        return;
    for (size_t i = 0; i < values.rows * values.columns; i++, release_since(job, mark)) {
        const size_t row = place.top + i / values.columns;
        const size_t column = place.left + i % values.columns;
        const cell value = values.cell_at(values.source, row - place.top, column - place.left);
        if (value.kind == CELL_NUMBER && value.number == 0 &&
            !is_given(CALL(job, "text.XTextRange::getString",
                           cell_at(job, frost->original, row, column))))
            CALL(job, "table.XCell::setFormula", cell_at(job, frost->twin, row, column),
                 a_string(job, ""));
    }
}

/* An array is replaced whole when its first cell is met, and has no formulas after that. */
static bool freeze_cell(void *context, size_t row, size_t column, cell formula) {
    const freezing *frost = context;
    errand *job = frost->job;
    if (!must_be_frozen(formula, frost->names, frost->name_count))
        return true;
    const holding *mark = job->latest;
    const any own = cell_at(job, frost->twin, row, column);
    if (long_of(CALL(job, "table.XCell::getType", own)) ==
        long_of(an_enum(job, "table.CellContentType", "FORMULA"))) {
        const any cells = CALL(job, "sheet.XSpreadsheet::createCursorByRange", frost->twin, own);
        CALL(job, "sheet.XSheetCellCursor::collapseToCurrentArray", cells);
        const rectangle place = place_of(job, cells);
        const any data =
            CALL(job, "sheet.XCellRangeData::getDataArray", cells_at(job, frost->original, place));
        CALL(job, "sheet.XCellRangeData::setDataArray", cells, data);
        clear_blanks(frost, place, data);
    }
    release_since(job, mark);
    return !job->failed;
}

static bool is_independent(void *context, size_t row, size_t column, cell formula) {
    const freezing *frost = context;
    (void)row, (void)column;
    return !must_be_frozen(formula, frost->names, frost->name_count);
}

static bool has_dependent_formula(const freezing *frost, any entry) {
    errand trial = {0}; /* a colour scale has no formula, and most others no second */
    const bool is_found = is_dependent(frost, get(&trial, entry, "Formula1")) ||
                          is_dependent(frost, get(&trial, entry, "Formula2"));
    finish(&trial);
    return is_found;
}

/* They are made false, as Calc 7.4 cannot remove one condition of several. */
static void disable_conditions(freezing *frost) {
    errand *job = frost->job;
    const any formats = CALL(job, "sheet.XConditionalFormats::getConditionalFormats",
                             get(job, frost->twin, "ConditionalFormats"));
    for (size_t i = 0; i < length_of(formats); i++) {
        const any format = element(job, formats, i);
        for (size_t j = 0; j < count_of(job, format); j++) {
            const any entry = item_of(job, format, j);
            if (!has_dependent_formula(frost, entry))
                continue;
            set(job, entry, "Formula1", a_string(job, "0"));
            set(job, entry, "Formula2", a_string(job, "0"));
            set(job, entry, "Operator", a_long(job, FORMULA_IS));
            frost->conditions_lost++;
        }
    }
}

static bool try_to_unprotect(any sheet) {
    errand trial = {0};
    CALL(&trial, "util.XProtectable::unprotect", sheet, a_string(&trial, ""));
    return finish(&trial);
}

static bool freeze_sheet(command *run, freezing *frost) {
    errand *job = frost->job;
    sheet_host host;
    const reference all = refer_to(job, run->document, frost->original, &host);
    const rectangle used = {0, 0, all.used_rows, all.used_columns};
    disable_conditions(frost);
    if (job->failed || all.access->visit_formulas(&host, used, is_independent, frost))
        return !job->failed;
    const bool is_protected = is_true(CALL(job, "util.XProtectable::isProtected", frost->twin));
    if (is_protected && !try_to_unprotect(frost->twin))
        return refuse(run, "Password", a_text(job, all.sheet_name));
    job->failed |= !all.access->visit_formulas(&host, used, freeze_cell, frost);
    print_plainly(job, frost->twin);
    if (is_protected)
        CALL(job, "util.XProtectable::protect", frost->twin, a_string(job, ""));
    return !job->failed;
}

bool freeze(command *run, any twin) {
    errand *job = run->job;
    freezing frost = {.job = job};
    const size_t sheets = count_of(job, sheets_of(job, twin));
    set(job, twin, "IsChangeReadOnlyEnabled", a_bool(job, true));
    set(job, twin, "IsUndoEnabled", a_bool(job, false));
    set(job, twin, "IsAdjustHeightEnabled", a_bool(job, false));
    set(job, twin, "RecordChanges", a_bool(job, false));
    find_names(&frost, run->document, sheets + 1);
    bool is_done = !job->failed;
    for (size_t i = 0; is_done && i < sheets; i++) {
        frost.original = item_of(job, sheets_of(job, run->document), i);
        frost.twin = item_of(job, sheets_of(job, twin), i);
        is_done = freeze_sheet(run, &frost);
    }
    if (is_done)
        empty_names(&frost, twin, sheets + 1);
    if (is_done && frost.conditions_lost > 0 && !job->failed) {
        run->remark = "ConditionsLost";
        run->detail = an_index(job, frost.conditions_lost);
    }
    free(frost.names);
    return is_done && !job->failed;
}

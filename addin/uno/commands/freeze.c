#include "commands/freeze.h"

#include "cells.h"
#include "commands.h"
#include "commands/fixed_marks.h"
#include "commands/look.h"
#include "commands/marks.h"
#include "commands/notice.h"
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

/* A list's marks go by row numbers, so as formulas they would stay behind when it is sorted. */
static bool is_dependent_name(const freezing *frost, any ranges, any name) {
    return is_mark(cell_in(name)) ||
           is_dependent(frost, CALL(frost->job, "sheet.XNamedRange::getContent",
                                    named(frost->job, ranges, name)));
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
                if (!is_dependent(frost, name) && is_dependent_name(frost, ranges, name))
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
            if (has_named(job, ranges, name) && is_dependent_name(frost, ranges, name))
                CALL(job, "sheet.XNamedRange::setContent", named(job, ranges, name),
                     a_string(job, "NA()"));
        }
    }
}

static bool shows_nothing(errand *job, any target) {
    return !is_given(CALL(job, "text.XTextRange::getString", target));
}

/* An empty cell of a result is read as 0, and shows nothing although its format would show a 0. */
static void put_value_at(const freezing *frost, size_t row, size_t column, cell value) {
    errand *job = frost->job;
    const any target = cell_at(job, frost->twin, row, column);
    if (value.kind == CELL_TEXT && value.length > 0) {
        CALL(job, "text.XTextRange::setString", target, a_text(job, value));
    } else if (value.kind == CELL_NUMBER) {
        CALL(job, "table.XCell::setValue", target, a_double(job, value.number));
        if (value.number == 0 && shows_nothing(job, cell_at(job, frost->original, row, column)) &&
            !shows_nothing(job, target))
            CALL(job, "table.XCell::setFormula", target, a_string(job, ""));
    } else {
        CALL(job, "table.XCell::setFormula", target,
             a_string(job, value.kind == CELL_TEXT ? "=\"\"" : "=NA()"));
    }
}

/* One by one, as setting them all at once would delete their comments. An empty text stays one if
 * `keeps_empty_texts`, since a formula would read a blank as 0. */
static void put_values(const freezing *frost, rectangle place, bool keeps_empty_texts) {
    errand *job = frost->job;
    const any data =
        CALL(job, "sheet.XCellRangeData::getDataArray", cells_at(job, frost->original, place));
    if (place.rows * place.columns > 1 || !keeps_empty_texts)
        CALL(job, "sheet.XSheetOperation::clearContents", cells_at(job, frost->twin, place),
             a_long(job, ALL_CELLS));
    const holding *mark = job->latest;
    range values;
    if (job->failed || !range_of(data, &values))
        return;
    for (size_t i = 0; i < values.rows * values.columns; i++, release_since(job, mark)) {
        const cell value = values.cell_at(values.source, i / values.columns, i % values.columns);
        if (keeps_empty_texts || value.kind != CELL_TEXT || value.length > 0)
            put_value_at(frost, place.top + i / values.columns, place.left + i % values.columns,
                         value);
    }
}

/* An array is replaced whole when its first cell is met, so its other cells are passed over. */
static bool freeze_cell(void *context, size_t row, size_t column, cell formula) {
    const freezing *frost = context;
    errand *job = frost->job;
    if (!must_be_frozen(formula, frost->names, frost->name_count))
        return true;
    const holding *mark = job->latest;
    const any own = cell_at(job, frost->twin, row, column);
    if (is_dependent(frost, CALL(job, "table.XCell::getFormula", own))) {
        const any cells = CALL(job, "sheet.XSpreadsheet::createCursorByRange", frost->twin, own);
        CALL(job, "sheet.XSheetCellCursor::collapseToCurrentArray", cells);
        const rectangle place = place_of(job, cells);
        /* Empty texts only pad MDLK's tables, and in a merged cell Calc may load one as 0. */
        const bool is_padded = place.rows > 1 && begins_with(formula, "=ORG.MDLK.");
        put_values(frost, place,
                   !is_padded && !is_true(CALL(job, "util.XMergeable::getIsMerged", own)));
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
    const any formats = formats_of(job, frost->twin);
    for (size_t i = 0; i < length_of(formats); i++) {
        const any format = element(job, formats, i);
        for (size_t j = 0; j < count_of(job, format); j++) {
            const any entry = item_of(job, format, j);
            if (!has_dependent_formula(frost, entry))
                continue;
            frost->conditions_lost += !is_highlight(job, entry);
            set(job, entry, "Formula1", a_string(job, "0"));
            set(job, entry, "Formula2", a_string(job, "0"));
            set(job, entry, "Operator", a_long(job, FORMULA_IS));
        }
    }
}

/* False if it has a password. */
static bool try_to_unprotect(any document_or_sheet) {
    errand trial = {0};
    if (is_protected(&trial, document_or_sheet))
        CALL(&trial, "util.XProtectable::unprotect", document_or_sheet, a_string(&trial, ""));
    return finish(&trial);
}

static void protect(errand *job, any document_or_sheet) {
    if (!is_protected(job, document_or_sheet))
        CALL(job, "util.XProtectable::protect", document_or_sheet, a_string(job, ""));
}

static bool freeze_cells(command *run, freezing *frost, bool *has_password) {
    errand *job = frost->job;
    sheet_host host;
    const reference all = refer_to(job, run->document, frost->original, &host);
    const rectangle used = {0, 0, all.used_rows, all.used_columns};
    if (job->failed)
        return false;
    if (try_to_unprotect(frost->twin)) {
        job->failed |= !all.access->visit_formulas(&host, used, freeze_cell, frost);
        return !job->failed;
    }
    *has_password = true;
    return (!has_highlight(job, frost->twin) &&
            all.access->visit_formulas(&host, used, is_independent, frost)) ||
           refuse(run,
                  N_("The sheet {sheet} has a password, so its formulas or marks cannot be turned "
                     "into values. Switch off Tools > Protect Sheet for it."),
                  a_text(job, all.sheet_name));
}

static void freeze_looks(freezing *frost, any twin, any notice) {
    errand *job = frost->job;
    fix_highlight(job, twin, frost->twin);
    disable_conditions(frost);
    const bool has_notice = put_notice(job, twin, frost->twin, notice);
    print_plainly(job, frost->twin);
    if (has_notice || is_protected(job, frost->original))
        protect(job, frost->twin);
}

static void turn_to(freezing *frost, any document, any twin, size_t sheet) {
    frost->original = item_of(frost->job, sheets_of(frost->job, document), sheet);
    frost->twin = item_of(frost->job, sheets_of(frost->job, twin), sheet);
}

/* With Undo off, Record Changes notes nothing, and keeps what it has. With AutoCalculate off, the
 * copy would open with 0 for each empty text. */
bool freeze(command *run, any twin, bool *has_password) {
    errand *job = run->job;
    freezing frost = {.job = job};
    const size_t sheets = count_of(job, sheets_of(job, twin));
    set(job, twin, "IsChangeReadOnlyEnabled", a_bool(job, true));
    set(job, twin, "IsUndoEnabled", a_bool(job, false));
    set(job, twin, "IsAdjustHeightEnabled", a_bool(job, false));
    set(job, settings_of(job, twin), "IsDocumentShared", a_bool(job, false));
    CALL(job, "sheet.XCalculatable::enableAutomaticCalculation", twin, a_bool(job, true));
    *has_password = !try_to_unprotect(twin) || is_true(get(job, twin, "IsRecordChangesProtected"));
    find_names(&frost, run->document, sheets + 1);
    bool is_done = !job->failed;
    for (size_t i = 0; is_done && i < sheets; i++) {
        turn_to(&frost, run->document, twin, i);
        is_done = freeze_cells(run, &frost, has_password);
    }
    for (size_t i = 0; is_done && i < sheets; i++) {
        turn_to(&frost, run->document, twin, i);
        freeze_looks(&frost, twin, text_for(job, run->spoken, FROZEN));
    }
    if (is_done)
        empty_names(&frost, twin, sheets + 1);
    if (is_protected(job, run->document))
        protect(job, twin);
    if (is_done && frost.conditions_lost > 0)
        add_remark(run,
                   PLURAL("The copy is saved, but without {count} conditional format that it "
                          "cannot work out.",
                          "The copy is saved, but without {count} conditional formats that it "
                          "cannot work out."),
                   an_index(job, frost.conditions_lost));
    free(frost.names);
    return is_done && !job->failed;
}

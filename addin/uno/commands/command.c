#include "commands/command.h"

#include <string.h>

void add_remark(command *run, wording words, any detail) {
    if (run->remark_count < MOST_REMARKS)
        run->remarks[run->remark_count++] = (saying){words, cell_in(detail)};
}

bool refuse(command *run, wording words, any detail) {
    run->remark_count = 0;
    add_remark(run, words, detail);
    return false;
}

any last_step(errand *job, const errand *failed) {
    const char *step = failed->step ? failed->step : "-";
    return a_string(job, strrchr(step, ':') ? strrchr(step, ':') + 1 : step);
}

any text_of(errand *job, const language *spoken, const saying *remarks, size_t count) {
    answer line = {0};
    job->failed = job->failed || say_remarks(spoken, remarks, count, &line) != OUTCOME_ANSWERED;
    const any text = job->failed ? nothing(job) : a_text(job, line.cells[0]);
    answer_release(&line);
    return text;
}

any text_for(errand *job, const language *spoken, wording words) {
    return text_of(job, spoken, &(saying){.words = words}, 1);
}

bool is_given(any argument) {
    const cell value = cell_in(argument);
    return value.kind == CELL_NUMBER || value.length > 0;
}

bool has_part(cell text, cell part) {
    return text.kind == CELL_TEXT && part.kind == CELL_TEXT &&
           rtl_ustr_indexOfStr_WithLength(text.text, (sal_Int32)text.length, part.text,
                                          (sal_Int32)part.length) >= 0;
}

static bool has_at(cell text, size_t start, const char *ascii) {
    return text.kind == CELL_TEXT && strlen(ascii) <= text.length &&
           rtl_ustr_ascii_compareIgnoreAsciiCase_WithLength(text.text + start,
                                                            (sal_Int32)strlen(ascii), ascii) == 0;
}

bool begins_with(cell text, const char *ascii) {
    return has_at(text, 0, ascii);
}

bool ends_with(cell text, const char *ascii) {
    return has_at(text, text.length - strlen(ascii), ascii);
}

bool is_protected(errand *job, any document_or_sheet) {
    return is_true(CALL(job, "util.XProtectable::isProtected", document_or_sheet));
}

bool is_calculated_manually(errand *job, any document) {
    return !is_true(CALL(job, "sheet.XCalculatable::isAutomaticCalculationEnabled", document));
}

void calculate_if_manual(errand *job, any document, any unused) {
    (void)unused;
    if (is_calculated_manually(job, document))
        CALL(job, "sheet.XCalculatable::calculate", document);
}

any new_part(errand *job, any document, const char *service) {
    return CALL(job, "lang.XMultiServiceFactory::createInstance", document, a_string(job, service));
}

void close_document(any document) {
    errand closing = {0};
    CALL(&closing, "util.XCloseable::close", document, a_bool(&closing, true));
    finish(&closing);
}

any settings_of(errand *job, any document) {
    return new_part(job, document, "com.sun.star.sheet.DocumentSettings");
}

any sheets_of(errand *job, any document) {
    return CALL(job, "sheet.XSpreadsheetDocument::getSheets", document);
}

bool has_named(errand *job, any container, any name) {
    return is_true(CALL(job, "container.XNameAccess::hasByName", container, name));
}

any named(errand *job, any container, any name) {
    return CALL(job, "container.XNameAccess::getByName", container, name);
}

size_t count_of(errand *job, any container) {
    return (size_t)long_of(CALL(job, "container.XIndexAccess::getCount", container));
}

any item_of(errand *job, any container, size_t index) {
    return CALL(job, "container.XIndexAccess::getByIndex", container, an_index(job, index));
}

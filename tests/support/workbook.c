#include "workbook.h"

#include "text/message.h"
#include "text/words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST = 200
};

static cell written_at(const fake_sheet *sheet, size_t row, size_t column) {
    row -= sheet->top;
    column -= sheet->left;
    if (row >= sheet->cells.rows || column >= sheet->cells.columns)
        abort();
    return sheet->cells.cells[row * sheet->cells.columns + column];
}

static bool starts_with(cell value, char sign) {
    return value.kind == CELL_TEXT && value.length > 0 && value.text[0] == (uint16_t)sign;
}

static bool is_mark(cell value, char sign) {
    return value.length == 1 && starts_with(value, sign);
}

/* Where a formula's value starts, or 0 for any other cell. */
static uint32_t value_start(cell value) {
    uint32_t start = starts_with(value, '=') ? value.length : 0;
    while (start > 0 && value.text[start - 1] != '>')
        start--;
    return start;
}

static bool ends_in_number(cell value, size_t first, size_t end, double *number) {
    char ascii[LONGEST] = "";
    for (size_t i = first; i < end && i - first + 1 < LONGEST; i++)
        ascii[i - first] = (char)value.text[i];
    char *rest;
    *number = strtod(ascii, &rest);
    return rest > ascii && *rest == '\0';
}

static number_format format_of(cell value, double *number) {
    if (starts_with(value, '@') && ends_in_number(value, 1, value.length, number))
        return FORMAT_DATE;
    if (value.kind != CELL_TEXT || value.length < 2 || value.text[value.length - 1] != '%' ||
        !ends_in_number(value, 0, value.length - 1, number))
        return FORMAT_PLAIN;
    *number /= 100;
    return FORMAT_PERCENT;
}

static cell value_of(cell value) {
    const uint32_t start = value_start(value);
    double number;
    if (is_mark(value, '^') || is_mark(value, '<'))
        return (cell){.kind = CELL_EMPTY};
    if (start > 0 ? ends_in_number(value, start, value.length, &number)
                  : format_of(value, &number) != FORMAT_PLAIN)
        return (cell){.kind = CELL_NUMBER, .number = number};
    if (start > 0)
        value = (cell){CELL_TEXT, value.length - start, {.text = value.text + start}};
    if (start > 0 && is_mark(value, '!'))
        abort();
    return value;
}

static bool succeeds(fake_sheet *sheet) {
    return sheet->calls_to_failure == 0 || --sheet->calls_to_failure > 0;
}

static bool read_cells(fake_sheet *sheet, rectangle part, cell *cells, bool with_formulas) {
    sheet->cells_read += part.rows * part.columns;
    for (size_t i = 0; i < part.rows * part.columns; i++) {
        const cell value =
            written_at(sheet, part.top + i / part.columns, part.left + i % part.columns);
        if (with_formulas || value_start(value) == 0)
            cells[i] = value_of(value);
    }
    return succeeds(sheet);
}

static bool read_all(void *host, rectangle part, cell *cells) {
    return read_cells(host, part, cells, true);
}

static bool read_typed(void *host, rectangle part, cell *cells) {
    return read_cells(host, part, cells, false);
}

static bool visit_formulas(void *host, rectangle part, formula_visitor visit, void *context) {
    for (size_t i = 0; i < part.rows * part.columns; i++) {
        const size_t row = part.top + i / part.columns;
        const size_t column = part.left + i % part.columns;
        const cell value = written_at(host, row, column);
        const uint32_t start = value_start(value);
        if (start > 0 &&
            !visit(context, row, column, (cell){CELL_TEXT, start - 1, {.text = value.text}}))
            return false;
    }
    return succeeds(host);
}

static rectangle merged_around(const fake_sheet *sheet, size_t row, size_t column) {
    while (row > sheet->top && is_mark(written_at(sheet, row, column), '^'))
        row--;
    while (column > sheet->left && is_mark(written_at(sheet, row, column), '<'))
        column--;
    rectangle merged = {row, column, 1, 1};
    while (row + merged.rows < sheet->top + sheet->cells.rows &&
           is_mark(written_at(sheet, row + merged.rows, column), '^'))
        merged.rows++;
    while (column + merged.columns < sheet->left + sheet->cells.columns &&
           is_mark(written_at(sheet, row, column + merged.columns), '<'))
        merged.columns++;
    return merged;
}

static bool visit_merged(void *host, rectangle part, rectangle_visitor visit, void *context) {
    for (size_t column = part.left; column < part.left + part.columns; column++)
        for (size_t row = part.top; row < part.top + part.rows; row++) {
            const rectangle merged = merged_around(host, row, column);
            if (merged.rows * merged.columns > 1 && !visit(context, merged))
                return false;
            row = merged.top + merged.rows - 1 > row ? merged.top + merged.rows - 1 : row;
        }
    return succeeds(host);
}

static bool find_format(void *host, size_t row, size_t column, number_format *format) {
    double unused;
    *format = format_of(written_at(host, row, column), &unused);
    return true;
}

static bool show(void *host, size_t row, size_t column, cell *text) {
    char shown[LONGEST] = "";
    double day;
    if (format_of(written_at(host, row, column), &day) == FORMAT_DATE)
        (void)snprintf(shown, sizeof shown, "day %g", day);
    *text = shown[0] ? text_cell(shown) : (cell){.kind = CELL_EMPTY};
    return true;
}

static bool spell(void *host, size_t row, size_t column, double number, cell *text) {
    char shown[LONGEST] = "";
    double unused;
    if (format_of(written_at(host, row, column), &unused) != FORMAT_PERCENT)
        return true;
    (void)snprintf(shown, sizeof shown, " %.0f%% ", 100 * number);
    *text = text_cell(shown);
    return true;
}

static bool find_named(void *host, cell name, rectangle *cells) {
    const fake_sheet *sheet = host;
    *cells = (rectangle){sheet->top + 1, sheet->left + 2, 4, 1};
    return is_one_of(name, WORDS("costs"));
}

static bool count_used_rows(void *host, rectangle part, size_t *rows) {
    *rows = part.rows;
    while (*rows > 0 && written_at(host, part.top + *rows - 1, part.left).kind == CELL_EMPTY)
        --*rows;
    return succeeds(host);
}

static reference reference_to(fake_sheet *sheet, cell name) {
    static const sheet_access access = {read_all,     read_typed,  visit_formulas,
                                        visit_merged, find_format, show,
                                        spell,        find_named,  count_used_rows};
    const grid cells = sheet->cells;
    return (reference){cells.rows ? &access : NULL,
                       sheet,
                       name,
                       {sheet->top, sheet->left, cells.rows, cells.columns},
                       cells.rows,
                       cells.columns};
}

sheet_call plan_call_of(fake_sheet *list, fake_sheet *question,
                        const grid arguments[MOST_ARGUMENTS], memo *recent) {
    sheet_call request = call_of(arguments, recent);
    request.references[0] = reference_to(list, (cell)LITERAL(u"Projects"));
    request.references[1] =
        reference_to(question, question->is_on_list_sheet ? request.references[0].sheet_name
                                                          : (cell)LITERAL(u"Ask"));
    if (question->instead)
        request.references[2] = reference_to(question->instead, (cell)LITERAL(u"Try"));
    return request;
}

outcome call_plan(fake_sheet *list, fake_sheet *question, const char *part, const char *rows,
                  memo *recent, answer *result) {
    grid arguments[MOST_ARGUMENTS] = {{0}};
    arguments[question->instead ? 3 : 2] = part ? parse_grid(part) : (grid){0};
    arguments[question->instead ? 4 : 3] = rows ? parse_grid(rows) : (grid){0};
    const sheet_call request = plan_call_of(list, question, arguments, recent);
    return call_named(question->instead ? "MDLK.WHATIF" : "MDLK.PLAN", &request, result);
}

const char *plan_of_sheets(fake_sheet list, fake_sheet question, const char *part,
                           const char *rows) {
    memo *recent = new_unshared_memo();
    answer result;
    const char *shown =
        show_and_release(call_plan(&list, &question, part, rows, recent, &result), &result);
    memo_free(recent);
    return shown;
}

const char *plan_part(const char *list, const char *question, const char *part) {
    return plan_of_sheets((fake_sheet){.cells = parse_grid(list)},
                          (fake_sheet){.cells = parse_grid(question)}, part, NULL);
}

const char *what_if_part(const char *list, const char *question, const char *instead,
                         const char *part) {
    fake_sheet lines = {.cells = parse_grid(instead)};
    return plan_of_sheets((fake_sheet){.cells = parse_grid(list)},
                          (fake_sheet){.cells = parse_grid(question), .instead = &lines}, part,
                          NULL);
}

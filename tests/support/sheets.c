#include "sheets.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct scrap {
    struct scrap *next;
    double contents[];
} scrap;

static scrap *scraps;

static void *scratch(size_t bytes) {
    scrap *fresh = calloc(1, sizeof *fresh + bytes);
    if (!fresh)
        abort();
    fresh->next = scraps;
    scraps = fresh;
    return fresh->contents;
}

void sheets_forget(void) {
    while (scraps) {
        scrap *first = scraps;
        scraps = first->next;
        free(first);
    }
}

grid blank_grid(size_t rows, size_t columns) {
    return (grid){rows, columns, scratch(rows * columns * sizeof(cell))};
}

cell text_cell(const char *utf8) {
    uint16_t *text = scratch(strlen(utf8) * sizeof *text);
    uint32_t length = 0;
    for (const unsigned char *next = (const unsigned char *)utf8; *next;) {
        const int more = (*next >= 0xc0) + (*next >= 0xe0) + (*next >= 0xf0);
        uint32_t character = *next++ & (more ? 0x3fU >> more : 0x7fU);
        for (int i = 0; i < more; i++)
            character = character << 6 | (*next++ & 0x3fU);
        if (character > 0xffff) {
            text[length++] = (uint16_t)(0xd7c0 + (character >> 10));
            character = 0xdc00 + (character & 0x3ff);
        }
        text[length++] = (uint16_t)character;
    }
    return (cell){CELL_TEXT, length, {.text = text}};
}

static cell parse_cell(const char *start, size_t length) {
    char *word = memcpy(scratch(length + 1), start, length);
    char *end;
    const double number = strtod(word, &end);
    if (length > 0 && *end == '\0')
        return (cell){.kind = CELL_NUMBER, .number = number};
    for (char *next = word; *next; next++)
        if (*next == ';')
            *next = ',';
    return text_cell(word + (*word == '\''));
}

grid parse_grid(const char *utf8) {
    size_t rows = 1;
    size_t count = 1;
    for (const char *next = utf8; *next; next++) {
        rows += *next == '|';
        count += *next == '|' || *next == ',';
    }
    if (count % rows)
        abort();
    const grid made = blank_grid(rows, count / rows);
    for (size_t i = 0; i < count; i++) {
        const size_t length = strcspn(utf8, ",|");
        made.cells[i] = parse_cell(utf8, length);
        utf8 += length + 1;
    }
    return made;
}

static cell grid_cell(const void *source, size_t row, size_t column) {
    const grid *cells = source;
    if (row >= cells->rows || column >= cells->columns)
        abort();
    return cells->cells[row * cells->columns + column];
}

static void do_nothing(void *mutex) {
    (void)mutex;
}

memo *new_unshared_memo(void) {
    return memo_new((memo_lock){NULL, do_nothing, do_nothing});
}

sheet_call call_of(const grid arguments[MOST_ARGUMENTS], memo *recent) {
    sheet_call request = {.recent = recent};
    for (size_t i = 0; i < MOST_ARGUMENTS; i++)
        request.arguments[i] =
            (range){arguments[i].rows, arguments[i].columns, &arguments[i], grid_cell, NULL};
    return request;
}

outcome call_named(const char *name, const sheet_call *request, answer *result) {
    *result = (answer){0};
    for (size_t i = 0; i < sheet_function_count; i++)
        if (strcmp(sheet_functions[i].name, name) == 0)
            return sheet_functions[i].handler(request, result);
    abort();
}

outcome call_handler(const char *name, const grid arguments[MOST_ARGUMENTS], memo *recent,
                     answer *result) {
    const sheet_call request = call_of(arguments, recent);
    return call_named(name, &request, result);
}

enum {
    NUMBER_BYTES = 16
};

static char *write_cell(char *out, cell value) {
    if (value.kind == CELL_NUMBER)
        return out + snprintf(out, NUMBER_BYTES, "%g", value.number);
    static const char *const errors[] = {
        [CELL_UNREACHABLE] = "#N/A", [CELL_UNPROVED] = "Err:523", [CELL_REFUSED] = "Err:502"};
    if (value.kind >= CELL_UNREACHABLE)
        return out + snprintf(out, NUMBER_BYTES, "%s", errors[value.kind]);
    for (size_t i = 0; i < value.length; i++) {
        const unsigned unit = value.text[i];
        if (unit >= 0x800)
            *out++ = (char)(0xe0 | unit >> 12);
        if (unit >= 0x80)
            *out++ = (char)(unit >= 0x800 ? 0x80 | (unit >> 6 & 0x3f) : 0xc0 | unit >> 6);
        *out++ = (char)(unit >= 0x80 ? 0x80 | (unit & 0x3f) : unit);
    }
    return out;
}

static const char *write_answer(const answer *result) {
    const size_t count = result->rows * result->columns;
    size_t bytes = 1;
    for (size_t i = 0; i < count; i++)
        bytes += NUMBER_BYTES + 3 * (size_t)result->cells[i].length;
    char *text = scratch(bytes);
    char *out = text;
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            *out++ = i % result->columns ? ',' : '|';
        out = write_cell(out, result->cells[i]);
    }
    return text;
}

const char *show_and_release(outcome verdict, answer *result) {
    static const char *const errors[] = {[OUTCOME_BAD_INPUT] = "Err:502",
                                         [OUTCOME_UNREACHABLE] = "#N/A",
                                         [OUTCOME_GAVE_UP] = "Err:523",
                                         [OUTCOME_NO_MEMORY] = "#VALUE!"};
    const char *shown = verdict == OUTCOME_ANSWERED ? write_answer(result) : errors[verdict];
    answer_release(result);
    return shown;
}

const char *call_with_grids(const char *name, const grid arguments[MOST_ARGUMENTS]) {
    memo *recent = new_unshared_memo();
    answer result;
    const char *shown = show_and_release(call_handler(name, arguments, recent, &result), &result);
    memo_free(recent);
    return shown;
}

const char *call_with_texts(const char *name, const char *const arguments[MOST_ARGUMENTS]) {
    grid grids[MOST_ARGUMENTS] = {{0}};
    for (size_t i = 0; i < MOST_ARGUMENTS; i++)
        if (arguments[i])
            grids[i] = parse_grid(arguments[i]);
    return call_with_grids(name, grids);
}

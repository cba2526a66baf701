#include "table/plan/read/tokens.h"

enum {
    MOST_LETTERS = 3,
    MOST_DIGITS = 8
};

#define ANY_ROW SIZE_MAX

typedef struct corner {
    size_t row; /* ANY_ROW for a whole column */
    size_t column;
} corner;

static bool is_digit(uint16_t unit) {
    return unit >= '0' && unit <= '9';
}

static bool is_capital(uint16_t unit) {
    return unit >= 'A' && unit <= 'Z';
}

static bool is_in_name(uint16_t unit) {
    return is_digit(unit) || is_capital(unit) || (unit >= 'a' && unit <= 'z') || unit == '_' ||
           unit == '$' || unit > 0x7f;
}

static bool looks_at(const scanner *text, char sign) {
    return text->next < text->end && *text->next == (uint16_t)sign;
}

static bool take(scanner *text, char sign) {
    const bool is_there = looks_at(text, sign);
    text->next += is_there;
    return is_there;
}

/* After the opening quote. A doubled quote stands for one. Returns whether it spells `name`. */
static bool take_quoted(scanner *text, char quote, cell name) {
    size_t length = 0;
    bool is_same = true;
    while (text->next < text->end && (!take(text, quote) || looks_at(text, quote))) {
        is_same = is_same && length < name.length && name.text[length] == *text->next;
        length++;
        text->next++;
    }
    return is_same && length == name.length;
}

/* Passes a sheet's name and its point, if there is one. Returns whether the sheet is our own. */
static bool take_sheet(scanner *text) {
    scanner ahead = *text;
    take(&ahead, '$');
    bool is_own = true;
    if (take(&ahead, '\'')) {
        is_own = take_quoted(&ahead, '\'', text->sheet_name);
        *text = ahead;
    } else {
        size_t length = 0;
        for (; ahead.next < ahead.end && is_in_name(*ahead.next); ahead.next++, length++)
            is_own = is_own && length < text->sheet_name.length &&
                     text->sheet_name.text[length] == *ahead.next;
        is_own = is_own && (length == text->sheet_name.length || length == 0);
    }
    if (!take(&ahead, '.'))
        return true;
    *text = ahead;
    return is_own;
}

static bool take_corner(scanner *text, corner *found) {
    size_t letters = 0;
    size_t digits = 0;
    *found = (corner){0};
    take(text, '$');
    for (; text->next < text->end && is_capital(*text->next) && letters < MOST_LETTERS; letters++)
        found->column = 26 * found->column + (size_t)(*text->next++ - 'A' + 1);
    take(text, '$');
    for (; text->next < text->end && is_digit(*text->next) && digits < MOST_DIGITS; digits++)
        found->row = 10 * found->row + (size_t)(*text->next++ - '0');
    found->column--;
    found->row = found->row > 0 ? found->row - 1 : ANY_ROW;
    return letters > 0 && (text->next == text->end || !is_in_name(*text->next)) &&
           !looks_at(text, '(') && !looks_at(text, '[') && !looks_at(text, '.');
}

/* The second corner may be a function's result, as in C2:OFFSET(C9;-1;0). */
static bool take_cells(scanner *text, token *found) {
    scanner ahead = *text;
    corner first;
    bool is_own = take_sheet(&ahead);
    if (!take_corner(&ahead, &first))
        return false;
    corner last = first;
    found->is_range = looks_at(&ahead, ':');
    scanner beyond = ahead;
    if (take(&beyond, ':')) {
        const bool is_still_own = take_sheet(&beyond);
        if (take_corner(&beyond, &last)) {
            ahead = beyond;
            is_own = is_own && is_still_own;
        } else {
            last = first;
        }
    }
    if (first.row == ANY_ROW && !found->is_range)
        return false;
    *text = ahead;
    *found = (token){is_own ? TOKEN_CELLS : TOKEN_OTHER,
                     found->text,
                     found->is_range,
                     first.row == ANY_ROW ? 0 : first.row,
                     last.row,
                     first.column,
                     last.column,
                     {0}};
    return true;
}

static token_kind take_name(scanner *text, cell *name, cell *heading) {
    while (text->next < text->end && (is_in_name(*text->next) || *text->next == '.'))
        text->next++;
    name->length = (uint32_t)(text->next - name->text);
    if (take(text, '('))
        return TOKEN_CALL;
    if (!looks_at(text, '['))
        return is_digit(name->text[0]) ? TOKEN_CONSTANT : TOKEN_NAME;
    const uint16_t *first = text->next + 1;
    bool is_this_row = false;
    size_t depth = 0;
    do {
        is_this_row |= *text->next == '@' || *text->next == '#';
        depth += *text->next == '[';
        depth -= *text->next++ == ']';
    } while (depth > 0 && text->next < text->end);
    *heading = (cell){CELL_TEXT, (uint32_t)(text->next - first) - (depth == 0), {.text = first}};
    return is_this_row ? TOKEN_OTHER : TOKEN_TABLE_COLUMN;
}

token next_token(scanner *text) {
    while (text->next < text->end && *text->next <= ' ')
        text->next++;
    token found = {.kind = TOKEN_END, .text = {CELL_TEXT, 1, {.text = text->next}}};
    if (text->next == text->end)
        return found;
    if (take(text, '"')) {
        take_quoted(text, '"', text->sheet_name);
        found.kind = TOKEN_CONSTANT;
    } else if (!is_in_name(*text->next) && !looks_at(text, '\'') && !looks_at(text, '[')) {
        text->next++;
        found.kind = TOKEN_SIGN;
    } else if (!take_cells(text, &found)) {
        const bool is_quoted = take(text, '\'');
        if (is_quoted)
            take_quoted(text, '\'', text->sheet_name);
        found.kind = is_quoted ? TOKEN_OTHER : take_name(text, &found.text, &found.heading);
    }
    return found;
}

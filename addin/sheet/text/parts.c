#include "text/parts.h"

#include "text/characters.h"
#include "text/words.h"

/* A name may hold a weaker separator than the one that parts it from the next. */
typedef enum separator {
    LINE_BREAK,
    SEMICOLON,
    COMMA,
    NO_SEPARATOR
} separator;

static separator separator_of(uint16_t unit) {
    switch (narrow_form(unit)) {
    case '\n':
    case '\r':
    case 0x2028:
        return LINE_BREAK;
    case ';':
    case 0x61b: /* Arabic */
        return SEMICOLON;
    case ',':
    case 0x60c:  /* Arabic */
    case 0x3001: /* Chinese and Japanese */
        return COMMA;
    default:
        return NO_SEPARATOR;
    }
}

static separator strongest_separator(cell value) {
    separator strongest = NO_SEPARATOR;
    for (size_t i = 0; value.kind == CELL_TEXT && i < value.length; i++)
        if (separator_of(value.text[i]) < strongest)
            strongest = separator_of(value.text[i]);
    return strongest;
}

cell trimmed(const uint16_t *first, const uint16_t *end) {
    while (first < end && is_space(*first))
        first++;
    while (first < end && is_space(end[-1]))
        end--;
    return (cell){CELL_TEXT, (uint32_t)(end - first), {.text = first}};
}

bool has_separator(cell value) {
    return strongest_separator(value) != NO_SEPARATOR;
}

/* NOLINTNEXTLINE(misc-no-recursion): one level for each kind of separator */
void visit_parts(cell value, part_visitor visitor) {
    if (is_blank_or_dash(value))
        return;
    const separator parting = strongest_separator(value);
    if (parting == NO_SEPARATOR || (visitor.is_whole && visitor.is_whole(visitor.context, value))) {
        visitor.visit(visitor.context, value);
        return;
    }
    const uint16_t *end = value.text + value.length;
    const uint16_t *first = value.text;
    for (const uint16_t *next = first; next < end; next++)
        if (separator_of(*next) == parting) {
            visit_parts(trimmed(first, next), visitor);
            first = next + 1;
        }
    visit_parts(trimmed(first, end), visitor);
}

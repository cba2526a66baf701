#include "text/heading.h"

#include "text/characters.h"
#include "text/parts.h"
#include "text/words.h"

enum {
    LONGEST = 24,
    UNIT_LETTERS = 3,
    MOST_STEMS = 3
};

bool has_digit(cell value) {
    for (size_t i = 0; value.kind == CELL_TEXT && i < value.length; i++)
        if (digit_value(value.text[i]) >= 0)
            return true;
    return false;
}

bool is_code(cell name) {
    bool is_word = false;
    for (size_t i = 0; name.kind == CELL_TEXT && i < name.length; i++)
        is_word |= name.text[i] >= 'a' || is_space(name.text[i]);
    return !is_word || has_digit(name);
}

bool is_stand_in(cell value) {
    return is_one_of(value, WORDS("tbd", "tba", "tbc", "n/a", "n.a.", "na", "none", "?", "-"));
}

/* Digits with no word before them, and at most a short unit after. "£'000" is a unit itself. */
static bool is_mostly_digits(const uint32_t *text, size_t length) {
    size_t digits = 0;
    size_t zeros = 0;
    size_t letters = 0;
    for (size_t i = 0; i < length; i++) {
        const bool is_digit = digit_value(text[i]) >= 0;
        const bool is_letter = !is_digit && text[i] >= 'a' && text[i] != '~' &&
                               !is_currency_sign(text[i]) && text[i] != 0x2013; /* a dash */
        if (is_letter && digits == 0)
            return false;
        digits += is_digit;
        zeros += digit_value(text[i]) == 0;
        letters += is_letter;
    }
    return digits > 0 && (digits < 3 || zeros < digits) && letters <= UNIT_LETTERS;
}

bool is_failed_number(cell value) {
    if (value.kind != CELL_TEXT || value.length > LONGEST)
        return false;
    uint32_t text[LONGEST * FOLD_GROWTH];
    const size_t length = fold_text(value, text);
    return is_stand_in(value) || is_mostly_digits(text, length);
}

void visit_stems(cell heading, void (*visit)(void *context, cell stem), void *context) {
    size_t stems = 0;
    for (size_t i = 1; heading.kind == CELL_TEXT && i < heading.length && stems < MOST_STEMS; i++) {
        const uint32_t character = narrow_form(heading.text[i]);
        if (character == '(' || character == '[' || character == ',' || character == '\n') {
            visit(context, trimmed(heading.text, heading.text + i));
            stems++;
        }
    }
}

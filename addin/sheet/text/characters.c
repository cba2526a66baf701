#include "text/characters.h"

#include <stdlib.h>

/* From `first` to `last`, every `stride`th character folds to the one `shift` further on. */
typedef struct case_run {
    uint32_t first;
    uint32_t last;
    uint32_t stride;
    int32_t shift;
} case_run;

/* A character that stands for two others, or for one if `tail` is 0. */
typedef struct expansion {
    uint16_t character;
    uint16_t head;
    uint16_t tail;
} expansion;

#include "text/unicode_tables.inc"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

enum {
    DOT_ABOVE = 0x307
};

static bool within(uint32_t character, uint32_t first, uint32_t last) {
    return first <= character && character <= last;
}

uint32_t narrow_form(uint32_t character) {
    return within(character, 0xff01, 0xff5e) ? character - (0xff01 - '!') : character;
}

bool is_space(uint32_t character) {
    if (character < 0x80)
        return character == ' ' || within(character, '\t', '\r');
    return character == 0x85 || character == 0xa0 || character == 0x1680 ||
           within(character, 0x2000, 0x200a) || within(character, 0x2028, 0x2029) ||
           character == 0x202f || character == 0x205f || character == 0x3000;
}

bool is_invisible(uint32_t character) {
    return character >= 0xad &&
           (character == 0xad || character == 0x61c || within(character, 0x200b, 0x200f) ||
            within(character, 0x202a, 0x202e) || character == 0x2060 ||
            within(character, 0x2066, 0x2069) || character == 0xfeff);
}

bool is_accent(uint32_t character) {
    return within(character, 0x300, 0x36f);
}

bool is_currency_sign(uint32_t character) {
    for (size_t i = 0; i < COUNT_OF(currency_signs) && currency_signs[i] <= character; i++)
        if (character == currency_signs[i])
            return true;
    return false;
}

int digit_value(uint32_t character) {
    for (size_t i = 0; i < COUNT_OF(digit_zeros) && digit_zeros[i] <= character; i++)
        if (character - digit_zeros[i] < 10)
            return (int)(character - digit_zeros[i]);
    return -1;
}

bool is_blank(cell value) {
    if (value.kind != CELL_TEXT)
        return value.kind == CELL_EMPTY;
    for (size_t i = 0; i < value.length; i++)
        if (!is_space(value.text[i]) && !is_invisible(value.text[i]))
            return false;
    return true;
}

static int compare_with_run(const void *key, const void *element) {
    const uint32_t character = *(const uint32_t *)key;
    const case_run *run = element;
    return (character > run->last) - (character < run->first);
}

static int compare_with_expansion(const void *key, const void *element) {
    const uint32_t character = *(const uint32_t *)key;
    const expansion *entry = element;
    return (character > entry->character) - (character < entry->character);
}

static size_t append_hangul_letters(uint32_t syllable, uint32_t *folded, size_t length) {
    enum {
        VOWELS = 21,
        FINALS = 28
    };
    folded[length++] = 0x1100 + syllable / (VOWELS * FINALS);
    folded[length++] = 0x1161 + syllable / FINALS % VOWELS;
    if (syllable % FINALS)
        folded[length++] = 0x11a7 + syllable % FINALS;
    return length;
}

static uint32_t in_lower_case(uint32_t ascii) {
    return within(ascii, 'A', 'Z') ? ascii + ('a' - 'A') : ascii;
}

/* NOLINTNEXTLINE(misc-no-recursion): no deeper than FOLD_GROWTH */
static size_t append_folded(uint32_t character, uint32_t *folded, size_t length) {
    /* Calc curls an apostrophe as it is typed. */
    character = within(character, 0x2018, 0x2019) ? '\'' : narrow_form(character);
    if (character < 0x80) {
        folded[length] = in_lower_case(character);
        return length + 1;
    }
    /* Turkish pairs I with a dotless i and i with a dotted I, so all four count as one. */
    if (character == DOT_ABOVE && length > 0 && folded[length - 1] == 'i')
        return length;
    if (within(character, 0xac00, 0xd7a3))
        return append_hangul_letters(character - 0xac00, folded, length);
    const expansion *parts = bsearch(&character, expansions, COUNT_OF(expansions),
                                     sizeof *expansions, compare_with_expansion);
    if (parts) {
        length = append_folded(parts->head, folded, length);
        return parts->tail ? append_folded(parts->tail, folded, length) : length;
    }
    const case_run *run =
        bsearch(&character, case_runs, COUNT_OF(case_runs), sizeof *case_runs, compare_with_run);
    const bool has_case = run && (character - run->first) % run->stride == 0;
    folded[length] = has_case ? character + (uint32_t)run->shift : character;
    return length + 1;
}

size_t fold_text(cell text, uint32_t *folded) {
    size_t length = 0;
    bool after_space = false;
    for (size_t i = 0; i < text.length; i++) {
        uint32_t character = text.text[i];
        if (within(character, '!', '~') && !after_space) { /* as most are */
            folded[length++] = in_lower_case(character);
            continue;
        }
        if (within(character, 0xd800, 0xdbff) && i + 1 < text.length &&
            within(text.text[i + 1], 0xdc00, 0xdfff))
            character = 0x10000 + ((character - 0xd800) << 10) + (text.text[++i] - 0xdc00U);
        if (is_space(character)) {
            after_space = length > 0;
        } else if (!is_invisible(character)) {
            if (after_space)
                folded[length++] = ' ';
            after_space = false;
            length = append_folded(character, folded, length);
        }
    }
    return length;
}

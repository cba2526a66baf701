/* What the reader needs to know of Unicode, the same on every machine and in every locale. */
#ifndef SHEET_CHARACTERS_H
#define SHEET_CHARACTERS_H

#include "sheet.h"

/* Folding makes at most this many characters of one UTF-16 unit. */
enum {
    FOLD_GROWTH = 4
};

/* ASCII for its full-width forms, and any other character as it is. */
uint32_t narrow_form(uint32_t character);

bool is_space(uint32_t character);

/* Zero-width characters and direction marks, which come along with pasted text. */
bool is_invisible(uint32_t character);

bool is_accent(uint32_t character);
bool is_currency_sign(uint32_t character);

/* The value of a decimal digit of any script, or -1. */
int digit_value(uint32_t character);

/* Whether a cell shows nothing. */
bool is_blank(cell value);

/* Writes the form in which texts that read the same are equal: no case or width, accents apart from
 * their letters, single plain spaces and none around. Returns its length. */
size_t fold_text(cell text, uint32_t *folded);

#endif

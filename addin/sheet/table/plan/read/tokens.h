/* A formula's text, as far as its shape matters. */
#ifndef PLAN_TOKENS_H
#define PLAN_TOKENS_H

#include "sheet.h"

typedef enum token_kind {
    TOKEN_END,
    TOKEN_SIGN, /* one character */
    TOKEN_CONSTANT,
    TOKEN_CALL,         /* a function's name and its opening bracket */
    TOKEN_CELLS,        /* those that follow may stand for any cells */
    TOKEN_TABLE_COLUMN, /* Table1[Cost] */
    TOKEN_NAME,
    TOKEN_OTHER /* such as cells of another sheet */
} token_kind;

typedef struct token {
    token_kind kind;
    cell text;
    bool is_range; /* written with a colon */
    size_t top;    /* these four are inclusive, and count from 0 */
    size_t bottom;
    size_t left;
    size_t right;
    cell heading; /* of a table's column */
} token;

typedef struct scanner {
    const uint16_t *next;
    const uint16_t *end;
    cell sheet_name; /* of the formula */
} scanner;

token next_token(scanner *text);

static inline bool is_sign(token found, char sign) {
    return found.kind == TOKEN_SIGN && found.text.text[0] == (uint16_t)sign;
}

#endif

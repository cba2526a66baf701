#include "text/message.h"

#include "text/characters.h"
#include "text/number.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    ALL_DIGITS = 15,
    FEW_DIGITS = 6,
    PLAIN_DIGITS = 4, /* are read at a glance */
    LONGEST_QUOTE = 60,
    ELLIPSIS = 0x2026
};

/* Rounds to `precision` digits and drops zeros at the end. The locale's decimal point, the one
 * thing it changes in "%e", is passed over. Returns the exponent of the first digit. */
static int significant_digits(double size, int precision, char digits[NUMBER_ROOM]) {
    char printed[2 * NUMBER_ROOM];
    (void)snprintf(printed, sizeof printed, "%.*e", precision - 1, size);
    const char *exponent = strrchr(printed, 'e');
    size_t count = 0;
    for (const char *next = printed; next < exponent; next++)
        if (*next >= '0' && *next <= '9')
            digits[count++] = *next;
    while (count > 1 && digits[count - 1] == '0')
        count--;
    digits[count] = '\0';
    return (int)strtol(exponent + 1, NULL, 10);
}

double round_to_digits(double number, int precision) {
    char digits[NUMBER_ROOM];
    const int exponent = significant_digits(fabs(number), precision, digits);
    const size_t count = strlen(digits);
    return copysign(decimal_value(digits, count, exponent + 1 - (int)count), number);
}

double as_shown(double number) {
    return number == floor(number) ? number : round_to_digits(number, ALL_DIGITS);
}

static void spell(double number, int precision, char text[NUMBER_ROOM]) {
    static const char zeros[] = "000000000000000";
    if (!isfinite(number)) {
        (void)snprintf(text, NUMBER_ROOM, "an error");
        return;
    }
    char digits[NUMBER_ROOM];
    const int exponent = significant_digits(fabs(number), precision, digits);
    const int count = (int)strlen(digits);
    const char *sign = number < 0 ? "-" : "";
    if (exponent < -6 || exponent > ALL_DIGITS)
        (void)snprintf(text, NUMBER_ROOM, "%s%c%s%.15se%d", sign, digits[0], count > 1 ? "." : "",
                       digits + 1, exponent);
    else if (exponent < 0)
        (void)snprintf(text, NUMBER_ROOM, "%s0.%.*s%.15s", sign, -exponent - 1, zeros, digits);
    else if (count <= exponent + 1)
        (void)snprintf(text, NUMBER_ROOM, "%s%.15s%.*s", sign, digits, exponent + 1 - count, zeros);
    else
        (void)snprintf(text, NUMBER_ROOM, "%s%.*s.%.14s", sign, exponent + 1, digits,
                       digits + exponent + 1);
}

uint32_t spell_number(double number, uint16_t text[NUMBER_ROOM]) {
    char ascii[NUMBER_ROOM];
    spell(number, ALL_DIGITS, ascii);
    uint32_t length = 0;
    for (; ascii[length]; length++)
        text[length] = (uint16_t)ascii[length];
    return length;
}

static void append(message *line, uint16_t unit) {
    if (line->length < MESSAGE_ROOM)
        line->text[line->length++] = unit;
    else
        line->text[MESSAGE_ROOM - 1] = ELLIPSIS;
}

static void append_number(message *line, double number, int precision, bool in_thousands) {
    char text[NUMBER_ROOM];
    spell(number, precision, text);
    const char *first = text + (text[0] == '-');
    const char *point = first + strspn(first, "0123456789");
    in_thousands = in_thousands && point - first > PLAIN_DIGITS;
    for (const char *next = text; *next; next++) {
        if (in_thousands && next > first && next < point && (point - next) % 3 == 0)
            append(line, ',');
        append(line, (uint16_t)*next);
    }
}

/* Large sums keep their cents. */
static int short_precision(double number) {
    int precision = FEW_DIGITS;
    for (uint64_t limit = 10000; precision < ALL_DIGITS && fabs(number) >= (double)limit;
         limit *= 10)
        precision++;
    return precision;
}

static void append_word(message *line, cell word) {
    for (size_t i = 0; i < word.length; i++)
        append(line, word.text[i]);
}

void say_message(message *line, const message *more) {
    append_word(line, (cell){CELL_TEXT, more->length, {.text = more->text}});
}

static void append_quote(message *line, cell text) {
    uint32_t shown = text.length <= LONGEST_QUOTE ? text.length : LONGEST_QUOTE;
    if (shown < text.length && (text.text[shown] & 0xfc00) == 0xdc00)
        shown--; /* not half of a surrogate pair */
    append(line, '"');
    for (size_t i = 0; i < shown; i++)
        if (!is_invisible(text.text[i]))
            append(line, text.text[i] < ' ' || is_space(text.text[i]) ? ' ' : text.text[i]);
    if (shown < text.length)
        append(line, ELLIPSIS);
    append(line, '"');
}

void say(message *line, const char *wording, const cell *values) {
    bool is_one = false;
    for (; *wording; wording++) {
        if (*wording != '{' || !values) {
            append(line, (uint16_t)*wording);
            continue;
        }
        const char style = wording[1];
        wording += style == '}' ? 1 : 2;
        if (style == 's') {
            if (!is_one)
                append(line, 's');
            continue;
        }
        const cell value = *values++;
        is_one = value.kind == CELL_NUMBER && value.number == 1;
        if (value.kind == CELL_NUMBER)
            append_number(line, value.number,
                          style == '~' ? short_precision(value.number) : ALL_DIGITS,
                          style != '#' && style != 'w');
        else if (style == 'w')
            append_word(line, value);
        else
            append_quote(line, value);
    }
}

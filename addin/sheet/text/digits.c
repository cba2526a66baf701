#include "text/digits.h"

#include "text/number.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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

void spell_in_digits(double number, int precision, char text[NUMBER_ROOM]) {
    static const char zeros[] = "000000000000000";
    if (!isfinite(number)) {
        (void)snprintf(text, NUMBER_ROOM, "?");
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
    spell_in_digits(number, ALL_DIGITS, ascii);
    uint32_t length = 0;
    for (; ascii[length]; length++)
        text[length] = (uint16_t)ascii[length];
    return length;
}

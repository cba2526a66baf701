/* The grammar of numbers stored as text:
 *
 *     number = { "(" | sign | currency } figure [ exponent ] { ")" | "%" | currency }
 *
 * with spaces between the parts, at most one sign or pair of brackets, and at most one unit. */
#include "text/number.h"

#include "text/characters.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Three capitals could be anything, so only well-known names of currencies count. */
static const char *const currency_names[] = {
    "AUD", "BRL", "CAD", "CHF", "CNY", "CZK", "DKK", "EUR", "GBP", "HKD", "HUF", "INR",
    "JPY", "KRW", "MXN", "NOK", "NZD", "PLN", "RUB", "SEK", "SGD", "TRY", "USD", "ZAR",
    "US$", "AU$", "CA$", "HK$", "NZ$", "A$",  "C$",  "R$",  "S$",  "Fr.", "kr.", "kr"};

/* In the ASCII that the grammar reads, '$' is a dollar or a pound, OTHER_CURRENCY any other sign,
 * and '\'' any mark that only groups. */
#define OTHER_CURRENCY '\1'

static char plain_form(uint32_t character) {
    character = narrow_form(character);
    if (is_space(character))
        return ' ';
    if (character > ' ' && character < 0x80)
        return (char)character;
    const int digit = digit_value(character);
    if (digit >= 0)
        return (char)('0' + digit);
    switch (character) {
    case 0x2010: /* hyphens, dashes and the minus sign */
    case 0x2011:
    case 0x2012:
    case 0x2013:
    case 0x2212:
        return '-';
    case 0x2019: /* apostrophes and the Arabic thousands separator */
    case 0x2bc:
    case 0x66c:
        return '\'';
    case 0x66b: /* the Arabic decimal separator and percent sign */
        return '.';
    case 0x66a:
        return '%';
    case 0x5143: /* yuan, yen and won as words */
    case 0x5186:
    case 0xc6d0:
        return OTHER_CURRENCY;
    case 0xa3:
    case 0xffe1:
        return '$';
    default:
        return is_currency_sign(character) ? OTHER_CURRENCY : '?';
    }
}

static bool to_plain(cell text, char plain[MAX_DIGITS + 1]) {
    size_t length = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (is_invisible(text.text[i]))
            continue;
        const char character = plain_form(text.text[i]);
        if (character == ' ' &&
            (length == 0 || (length > 1 && plain[length - 2] == ' ' && plain[length - 1] == ' ')))
            continue;
        if (length == MAX_DIGITS)
            return false;
        plain[length++] = character;
    }
    plain[length] = '\0';
    return true;
}

static bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static bool is_point(char character) {
    return character == '.' || character == ',';
}

static size_t currency_length(const char *text) {
    if (*text == '$' || *text == OTHER_CURRENCY)
        return 1;
    if (*text < 'A')
        return 0;
    for (size_t i = 0; i < sizeof currency_names / sizeof *currency_names; i++)
        if (strncmp(text, currency_names[i], strlen(currency_names[i])) == 0)
            return strlen(currency_names[i]);
    return 0;
}

typedef struct affixes {
    size_t signs;
    size_t units;
    size_t opened;
    size_t closed;
    bool negative;
    bool percent;
    bool groups_by_commas; /* as do those who write $ or £ first, but for Brazil's R$ */
} affixes;

static const char *skip_affixes(const char *text, bool leading, affixes *seen) {
    for (;; text++) {
        const size_t currency = currency_length(text);
        if (currency) {
            seen->units++;
            seen->groups_by_commas = leading && text[currency - 1] == '$' && *text != 'R';
            text += currency - 1;
        } else if (leading && (*text == '+' || *text == '-' || *text == '(')) {
            seen->signs++;
            seen->opened += *text == '(';
            seen->negative = *text != '+';
        } else if (!leading && *text == ')') {
            seen->closed++;
        } else if (!leading && *text == '%') {
            seen->units++;
            seen->percent = true;
        } else if (*text != ' ') {
            return text;
        }
    }
}

/* Runs of digits with one mark between each two. */
typedef struct figure {
    char digits[MAX_DIGITS];
    size_t digit_count;
    size_t mark_count;
    char mark[MAX_DIGITS];
    size_t run[MAX_DIGITS + 1]; /* the digits before each mark, and after the last */
} figure;

static const char *scan_figure(const char *text, figure *found) {
    found->digit_count = found->mark_count = found->run[0] = 0;
    for (;; text++) {
        if (is_digit(*text)) {
            found->digits[found->digit_count++] = *text;
            found->run[found->mark_count]++;
        } else if (is_point(*text) || ((*text == ' ' || *text == '\'') && is_digit(text[1]))) {
            found->mark[found->mark_count++] = *text;
            found->run[found->mark_count] = 0;
        } else {
            return text;
        }
    }
}

/* Whether the first `marks` marks part thousands: 1,234,567, or in India 12,34,567. */
static bool groups_thousands(const figure *found, size_t marks) {
    const size_t width = found->mark[0] == ',' && found->run[1] == 2 ? 2 : 3;
    if (found->run[0] == 0 || found->run[0] > width || found->digits[0] == '0')
        return false;
    for (size_t i = 1; i < marks; i++)
        if (found->mark[i] != found->mark[0] || found->run[i] != width)
            return false;
    return found->run[marks] == 3;
}

/* `mark` settles two readings, and becomes the mark that the figure shows. */
static reading count_decimals(const figure *found, bool scientific, decimal_mark *mark,
                              size_t *decimals) {
    const size_t marks = found->mark_count;
    const decimal_mark given = *mark;
    *decimals = 0;
    *mark = MARK_UNKNOWN;
    if (found->digit_count == 0)
        return READ_WORDS;
    if (marks == 0)
        return READ_NUMBER;
    const char last = found->mark[marks - 1];
    const decimal_mark written = last == '.' ? MARK_POINT : MARK_COMMA;
    const bool as_whole = !scientific && groups_thousands(found, marks);
    const bool as_decimal =
        is_point(last) && (marks == 1 || (last != found->mark[0] && found->run[marks] > 0 &&
                                          groups_thousands(found, marks - 1)));
    if (as_whole && as_decimal && given != MARK_POINT && given != MARK_COMMA)
        return READ_AMBIGUOUS;
    const bool has_decimals = as_decimal && (!as_whole || given == written);
    if (has_decimals)
        *decimals = found->run[marks];
    if (is_point(last) && found->run[marks] > 0)
        *mark = has_decimals ? written : MARK_EITHER ^ written;
    return as_whole || as_decimal ? READ_NUMBER : READ_WORDS;
}

static const char *scan_exponent(const char *text, int *exponent) {
    enum {
        FAR_OUT_OF_RANGE = 10000
    };
    if (*text != 'e' && *text != 'E')
        return text;
    const char *digit = text + 1 + (text[1] == '+' || text[1] == '-');
    if (!is_digit(*digit))
        return text;
    for (; is_digit(*digit); digit++)
        if (*exponent < FAR_OUT_OF_RANGE)
            *exponent = *exponent * 10 + (*digit - '0');
    if (text[1] == '-')
        *exponent = -*exponent;
    return digit;
}

/* strtod depends on the locale only for the decimal point, and gets none. */
double decimal_value(const char *digits, size_t count, int exponent) {
    char text[MAX_DIGITS + 16];
    memcpy(text, digits, count);
    (void)snprintf(text + count, sizeof text - count, "e%d", exponent);
    return strtod(text, NULL);
}

static bool is_zero(const figure *found) {
    for (size_t i = 0; i < found->digit_count; i++)
        if (found->digits[i] != '0')
            return false;
    return true;
}

static reading parse(cell text, decimal_mark *mark, double *number) {
    if (is_blank(text))
        return READ_BLANK;
    char plain[MAX_DIGITS + 1] = "";
    if (!to_plain(text, plain))
        return READ_WORDS;

    affixes seen = {0};
    figure found;
    int exponent = 0;
    const char *after_figure = scan_figure(skip_affixes(plain, true, &seen), &found);
    const char *after_exponent = scan_exponent(after_figure, &exponent);
    if (*skip_affixes(after_exponent, false, &seen) != '\0' || seen.signs > 1 || seen.units > 1 ||
        seen.opened != seen.closed)
        return READ_WORDS;

    if (found.digit_count >= 3 && found.run[0] == found.digit_count && is_zero(&found) &&
        seen.signs + seen.units > 0)
        return READ_WORDS; /* "(€000)" is a header's way to say thousands */

    if (seen.groups_by_commas && found.mark_count == 1 && found.mark[0] == ',')
        *mark = MARK_POINT;
    size_t decimals;
    const reading verdict = count_decimals(&found, after_exponent != after_figure, mark, &decimals);
    if (verdict != READ_NUMBER)
        return verdict;
    exponent -= (int)decimals + (seen.percent ? 2 : 0);
    const double size = decimal_value(found.digits, found.digit_count, exponent);
    if (size == 0 && !is_zero(&found))
        return READ_OUT_OF_RANGE;
    return accept_number(seen.negative ? -size : size, number);
}

reading parse_with_mark(cell text, decimal_mark mark, double *number) {
    return parse(text, &mark, number);
}

decimal_mark mark_shown_by(cell value) {
    decimal_mark mark = MARK_UNKNOWN;
    double unused;
    return value.kind == CELL_TEXT && parse(value, &mark, &unused) == READ_NUMBER ? mark
                                                                                  : MARK_UNKNOWN;
}

/* An amount as a planner types it. */
#include "commands.h"
#include "text/digits.h"
#include "text/number.h"
#include "text/parts.h"
#include "text/words.h"

/* 0 for any other word. "Billion" is left out, as its size depends on the language. */
static double scale_of(cell word) {
    if (is_one_of(word, WORDS("k", "thousand", "tsd", "tsd.")))
        return 1e3;
    if (is_one_of(word, WORDS("m", "mn", "mio", "mio.", "mln", "million", "millions", "millionen",
                              "millones")))
        return 1e6;
    return is_one_of(word, WORDS("bn", "mrd", "mrd.")) ? 1e9 : 0;
}

double read_typed_amount(cell text, bool has_decimal_comma) {
    if (text.kind != CELL_TEXT)
        return NAN;
    const uint16_t *end = text.text + text.length;
    while (end > text.text && (is_space(end[-1]) || is_currency_sign(end[-1])))
        end--;
    const uint16_t *word = end;
    while (word > text.text && digit_value(word[-1]) < 0)
        word--;
    const double scale = scale_of(trimmed(word, end));
    text.length = scale > 0 ? (uint32_t)(word - text.text) : text.length;
    double number = 0;
    if (parse_with_mark(text, has_decimal_comma ? MARK_COMMA : MARK_POINT, &number) != READ_NUMBER)
        return NAN;
    return scale > 0 ? round_to_digits(number * scale, ALL_DIGITS) : number;
}

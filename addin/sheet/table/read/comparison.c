#include "table/read/comparison.h"

#include "text/characters.h"
#include "text/message.h"
#include "text/parts.h"

static unsigned meaning_of(uint16_t unit) {
    switch (narrow_form(unit)) {
    case '<':
        return IS_LESS;
    case '=':
        return IS_EQUAL;
    case '>':
        return IS_GREATER;
    case 0x2260:
        return IS_UNEQUAL;
    case 0x2264:
        return IS_LESS | IS_EQUAL;
    case 0x2265:
        return IS_GREATER | IS_EQUAL;
    default:
        return 0;
    }
}

/* Years start in March here, so that the leap day comes last. */
static int32_t day_number(int32_t year, int32_t month, int32_t day) {
    year -= month <= 2;
    return 365 * year + year / 4 - year / 100 + year / 400 + (153 * ((month + 9) % 12) + 2) / 5 +
           day;
}

/* The one way to write a date that means the same in every country. */
static bool read_date(cell text, double *serial) {
    static const char form[] = "0000-00-00";
    int32_t fields[3] = {0};
    if (text.length != sizeof form - 1)
        return false;
    for (size_t i = 0, field = 0; i < text.length; i++) {
        const int digit = digit_value(text.text[i]);
        if (form[i] == '-' ? text.text[i] != '-' : digit < 0)
            return false;
        if (digit < 0)
            field++;
        else
            fields[field] = 10 * fields[field] + digit;
    }
    const int32_t year = fields[0];
    const int32_t month = fields[1];
    const int32_t day = day_number(year, month, fields[2]);
    *serial = day - day_number(1899, 12, 30);
    return year >= 1900 && month >= 1 && month <= 12 && fields[2] >= 1 &&
           day < day_number(year + month / 12, month % 12 + 1, 1);
}

comparison read_comparison(cell text) {
    comparison test = {0};
    if (text.kind != CELL_TEXT)
        return test;
    text = trimmed(text.text, text.text + text.length);
    size_t signs = 0;
    for (; signs < text.length && signs < 2 && meaning_of(text.text[signs]); signs++)
        test.admits |= meaning_of(text.text[signs]);
    test.operand = trimmed(text.text + signs, text.text + text.length);
    test.read_as = read_date(test.operand, &test.number) ? READ_NUMBER
                                                         : read_number(test.operand, &test.number);
    if (test.read_as == READ_NUMBER)
        test.number = as_shown(test.number);
    return test;
}

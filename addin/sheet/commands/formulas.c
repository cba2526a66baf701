/* Which formulas call the extension, and which a copy for colleagues cannot keep. */
#include "commands.h"

#include <string.h>

static uint16_t in_capitals(uint16_t unit) {
    return unit >= 'a' && unit <= 'z' ? (uint16_t)(unit - 'a' + 'A') : unit;
}

static bool is_in_word(uint16_t unit) {
    unit = in_capitals(unit);
    return (unit >= 'A' && unit <= 'Z') || (unit >= '0' && unit <= '9') || unit == '_' ||
           unit == '.' || unit > 127;
}

static bool starts_with(cell word, const char *capitals) {
    size_t i = 0;
    while (capitals[i] && i < word.length && in_capitals(word.text[i]) == capitals[i])
        i++;
    return !capitals[i];
}

static bool is_called(cell word, const char *capitals) {
    return word.length == strlen(capitals) && starts_with(word, capitals);
}

static bool is_our_function(cell word) {
    return starts_with(word, "ORG.MDLK.") || starts_with(word, "MDLK.") || is_called(word, "MDLK");
}

/* In another file, or once the cells that they read are values, these give other results. TABLE
 * is what the API calls MULTIPLE.OPERATIONS. */
static bool is_ours_or_fleeting(cell word) {
    static const char *const fleeting[] = {"TABLE", "MULTIPLE.OPERATIONS", "NOW", "CELL", "INFO",
                                           "DDE",   "WEBSERVICE"};
    for (size_t i = 0; i < sizeof fleeting / sizeof *fleeting; i++)
        if (is_called(word, fleeting[i]))
            return true;
    return starts_with(word, "RAND") || is_our_function(word);
}

/* The name may follow that of its sheet. */
static bool is_among(cell word, const cell *names, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (names[i].length > word.length)
            continue;
        const uint32_t start = word.length - names[i].length;
        uint32_t same = 0;
        while (same < names[i].length &&
               in_capitals(word.text[start + same]) == in_capitals(names[i].text[same]))
            same++;
        if (same == names[i].length && (start == 0 || word.text[start - 1] == '.'))
            return true;
    }
    return false;
}

static bool uses_any(cell formula, bool (*is_sought)(cell function), const cell *names,
                     size_t name_count) {
    uint16_t quote = 0; /* around a text or a sheet's name; a doubled one closes and opens */
    for (uint32_t i = 0; formula.kind == CELL_TEXT && i < formula.length;) {
        const uint16_t unit = formula.text[i];
        if (quote || !is_in_word(unit)) {
            if (unit == '"' || unit == '\'')
                quote = quote == unit ? 0 : quote ? quote : unit;
            i++;
            continue;
        }
        cell word = {CELL_TEXT, 0, {.text = formula.text + i}};
        for (; i < formula.length && is_in_word(formula.text[i]); i++)
            word.length++;
        while (i < formula.length && formula.text[i] == ' ')
            i++;
        const bool is_function = i < formula.length && formula.text[i] == '(';
        if (is_function ? is_sought(word) : is_among(word, names, name_count))
            return true;
    }
    return false;
}

bool calls_mdlk(cell formula) {
    return uses_any(formula, is_our_function, NULL, 0);
}

bool must_be_frozen(cell formula, const cell *names, size_t name_count) {
    return uses_any(formula, is_ours_or_fleeting, names, name_count);
}

#include "text/message.h"

#include "text/characters.h"

#include <assert.h>
#include <math.h>
#include <string.h>

enum {
    FEW_DIGITS = 6,
    PLAIN_DIGITS = 4, /* are read at a glance */
    LONGEST_QUOTE = 60,
    MOST_BLANKS = 8,
    ELLIPSIS = 0x2026
};

static void append(message *line, uint16_t unit) {
    if (line->length < MESSAGE_ROOM)
        line->text[line->length++] = unit;
    else
        line->text[MESSAGE_ROOM - 1] = ELLIPSIS;
}

static void append_text(message *line, cell text) {
    for (size_t i = 0; i < text.length; i++)
        append(line, text.text[i]);
}

static void append_sign(message *line, wording sign) {
    append_text(line, text_in(line->spoken, sign));
}

static void append_number(message *line, double number, int precision, bool in_thousands) {
    char text[NUMBER_ROOM];
    spell_in_digits(number, precision, text);
    const char *first = text + (text[0] == '-');
    const char *point = first + strspn(first, "0123456789");
    in_thousands = in_thousands && point - first > PLAIN_DIGITS;
    for (const char *next = text; *next; next++) {
        if (in_thousands && next > first && next < point && (point - next) % 3 == 0)
            append_sign(line, NC_("between thousands", ","));
        if (*next == '.')
            append_sign(line, NC_("before decimals", "."));
        else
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

static void append_cut(message *line, cell text) {
    uint32_t shown = text.length <= LONGEST_QUOTE ? text.length : LONGEST_QUOTE;
    if (shown < text.length && (text.text[shown] & 0xfc00) == 0xdc00)
        shown--; /* not half of a surrogate pair */

    for (size_t i = 0; i < shown; i++)
        if (!is_invisible(text.text[i]))
            append(line, text.text[i] < ' ' || is_space(text.text[i]) ? ' ' : text.text[i]);
    if (shown < text.length)
        append(line, ELLIPSIS);
}

static void append_quote(message *line, cell text) {
    append_sign(line, NC_("before a name", "\""));
    append_cut(line, text);
    append_sign(line, NC_("after a name", "\""));
}

/* The names of a wording's blanks, each once, with their braces. */
typedef struct blank_names {
    size_t count;
    cell names[MOST_BLANKS];
} blank_names;

static cell blank_at(const uint16_t *opening) {
    uint32_t length = 1;
    while (opening[length - 1] != '}')
        length++;
    return (cell){CELL_TEXT, length, {.text = opening}};
}

static size_t index_of(const blank_names *blanks, cell name) {
    size_t index = 0;
    while (index < blanks->count &&
           (blanks->names[index].length != name.length ||
            memcmp(blanks->names[index].text, name.text, name.length * sizeof *name.text) != 0))
        index++;
    return index;
}

static blank_names blanks_of(wording words) {
    const cell english = text_in(NULL, words);
    blank_names blanks = {0};
    for (const uint16_t *next = english.text; next < english.text + english.length; next++)
        if (*next == '{' && index_of(&blanks, blank_at(next)) == blanks.count) {
            assert(blanks.count < MOST_BLANKS);
            blanks.names[blanks.count++] = blank_at(next);
        }
    return blanks;
}

static void append_value(message *line, const filling *entry) {
    const cell value = entry->value;
    if (value.kind == CELL_NUMBER)
        append_number(line, value.number,
                      entry->is_computed ? short_precision(value.number) : ALL_DIGITS,
                      entry->has_thousands);
    else if (entry->is_quoted)
        append_quote(line, value);
    else
        (entry->is_cut ? append_cut : append_text)(line, value);
}

/* NOLINTNEXTLINE(misc-no-recursion): as deep as the caller has nested its phrases */
static void append_filling(message *line, const filling *entry) {
    if (!entry->phrase) {
        append_value(line, entry);
        return;
    }
    const blank_names blanks = blanks_of(entry->phrase);
    const size_t counted = index_of(&blanks, (cell)LITERAL(u"{count}"));
    const cell text =
        text_for_count(line->spoken, entry->phrase,
                       counted < blanks.count ? entry->values[counted].value.number : 0);
    for (const uint16_t *next = text.text; next < text.text + text.length;) {
        const size_t blank = *next == '{' ? index_of(&blanks, blank_at(next)) : blanks.count;
        if (blank < blanks.count) {
            append_filling(line, &entry->values[blank]);
            next += blanks.names[blank].length;
        } else {
            append(line, *next++);
        }
    }
}

void say_listed(message *list, char separator, filling entry) {
    if (list->length > 0 && separator != ' ')
        append(list, (uint16_t)separator);
    if (list->length > 0)
        append(list, ' ');
    append_filling(list, &entry);
}

void say(message *line, wording words, const filling *values) {
    say_listed(line, ' ', a_phrase(words, values));
}

void note(message *line, wording words, const filling *values) {
    say(line, N_("Note: {remark}"), VALUES(a_phrase(words, values)));
    line->has_doubt = true;
}

void say_message(message *line, const message *more) {
    if (more->length > 0)
        say_listed(line, ' ', a_message(more));
    line->has_doubt |= more->has_doubt;
}

/* One line of text for the planner. */
#ifndef SHEET_MESSAGE_H
#define SHEET_MESSAGE_H

#include "sheet.h"

enum {
    MESSAGE_ROOM = 2000,
    NUMBER_ROOM = 32
};

typedef struct message {
    uint32_t length;
    uint16_t text[MESSAGE_ROOM];
} message;

static inline cell number_cell(double number) {
    return (cell){.kind = CELL_NUMBER, .number = number};
}

static inline cell count_cell(size_t count) {
    return number_cell((double)count);
}

/* A text cell for a literal such as u"Total". */
#define LITERAL(utf16)                                                                             \
    { .kind = CELL_TEXT, .length = sizeof(utf16) / sizeof(uint16_t) - 1, .text = (utf16) }

#define VALUES(...) ((const cell[]){__VA_ARGS__})

/* Appends `wording`, which is ASCII and ours. The planner's text only ever comes in `values`.
 *
 *     {}   the next value: a number such as 1,250,000, or a text in quotes and cut to length
 *     {#}  the same for a label, a year or a row's number, whose thousands are not set apart
 *     {~}  the next value, a computed number, without the digits that are only rounding
 *     {w}  the next value as {#} has it, but whole and without quotes
 *     {s}  "s" unless the last value was 1
 *
 * A line that outgrows its room ends in an ellipsis. */
void say(message *line, const char *wording, const cell *values);

/* Appends another line. */
void say_message(message *line, const message *more);

/* The double nearest to a finite number's first `precision` digits, of at most 15. */
double round_to_digits(double number, int precision);

/* The number as Calc shows it, so that 1.1 + 0.1 is 1.2. Whole numbers keep every digit. */
double as_shown(double number);

/* Writes a number with a decimal point and as few digits as keep its value to Calc. Returns the
 * length. */
uint32_t spell_number(double number, uint16_t text[NUMBER_ROOM]);

#endif

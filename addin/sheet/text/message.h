/* A line of text for the planner, made of wordings with their blanks filled. */
#ifndef TEXT_MESSAGE_H
#define TEXT_MESSAGE_H

#include "text/digits.h"
#include "text/wording.h"

enum {
    MESSAGE_ROOM = 2000
};

/* Starts zeroed, but for the language. One that outgrows its room ends in an ellipsis. */
typedef struct message {
    const language *spoken;
    bool has_doubt; /* a note, or a plan that is not proved */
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

/* What fills a blank. The functions below make one. */
typedef struct filling {
    cell value;
    bool is_cut; /* to a length that fits a sentence */
    bool is_quoted;
    bool has_thousands;
    bool is_computed;
    wording phrase;
    const struct filling *values; /* of the phrase */
} filling;

/* For the blanks of a wording, in the order in which the English first has them. */
#define VALUES(...) ((const filling[]){__VA_ARGS__})

/* A text in quotes and cut to length, or a number such as 1,250,000. */
static inline filling a_value(cell value) {
    return (filling){.value = value, .is_cut = true, .is_quoted = true, .has_thousands = true};
}

/* The same for a label, a year or a row's number, whose thousands are not set apart. */
static inline filling a_name(cell name) {
    return (filling){.value = name, .is_cut = true, .is_quoted = true};
}

/* A name without quotes, for a heading that the sentence uses as a word. */
static inline filling a_title(cell title) {
    return (filling){.value = title, .is_cut = true};
}

/* A text in full, as it is. */
static inline filling a_text(cell text) {
    return (filling){.value = text};
}

static inline filling an_amount(double amount) {
    return a_value(number_cell(amount));
}

static inline filling a_count(size_t count) {
    return a_value(count_cell(count));
}

/* A computed number, without the digits that are only rounding. */
static inline filling a_result(double number) {
    return (filling){.value = number_cell(number), .has_thousands = true, .is_computed = true};
}

static inline filling a_phrase(wording words, const filling *values) {
    return (filling){.phrase = words, .values = values};
}

static inline filling a_message(const message *part) {
    return a_text((cell){CELL_TEXT, part->length, {.text = part->text}});
}

/* An empty message, in which to prepare a part of `whole`. */
static inline message part_for(const message *whole) {
    return (message){.spoken = whole->spoken};
}

/* Appends a sentence, after a space if it is not the first. */
void say(message *line, wording words, const filling *values);

/* Appends a sentence on what is legal but probably not meant. It turns a sheet's line amber. */
void note(message *line, wording words, const filling *values);

/* Appends the sentences and notes of another message. */
void say_message(message *line, const message *more);

/* Appends an entry to a list, after `separator` and a space if it is not the first. */
void say_listed(message *list, char separator, filling entry);

#endif

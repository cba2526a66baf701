/* The few words and signs that mean something to the reader, in any case. */
#ifndef SHEET_WORDS_H
#define SHEET_WORDS_H

#include "text/characters.h"

/* Whether the text is one of `words`: short, in ASCII lower case, and ended by NULL. */
bool is_one_of(cell value, const char *const *words);
#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Nothing but dashes, with at most a currency sign as accounting formats add it. */
bool is_dash(cell value);

static inline bool is_blank_or_dash(cell value) {
    return value.kind == CELL_TEXT ? is_blank(value) || is_dash(value) : value.kind == CELL_EMPTY;
}

/* Whether two cells hold the same number, or texts of a header's length that fold alike. Two blanks
 * are alike. */
bool read_alike(cell first, cell second);

/* Whether Total, Subtotal, Sum or Result stands in the text as a word, in a widely used
 * language. */
bool has_word_for_total(cell value);

/* Whether a name starts or ends like that of a row which repeats other figures, as "of which" and
 * "brought forward" do. That is a reason for doubt, and never for skipping the row. */
bool hints_at_total(cell name);

/* What a name says of a summary. All but the first two are the whole name. */
typedef enum summary_word {
    WORD_NONE,
    WORD_WITH_TOTAL, /* North Total */
    WORD_TOTAL,
    WORD_MEAN, /* or Average */
    WORD_MEDIAN,
    WORD_MINIMUM,
    WORD_MAXIMUM
} summary_word;

summary_word summary_word_in(cell name);

static inline bool is_word_for_total(summary_word word) {
    return word == WORD_WITH_TOTAL || word == WORD_TOTAL;
}

static inline bool is_word_for_statistic(summary_word word) {
    return word >= WORD_MEAN;
}

#endif

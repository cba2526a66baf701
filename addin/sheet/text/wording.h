/* Our own texts, marked for gettext. A wording is a whole sentence or a whole noun phrase, with
 * blanks such as {name}. The planner's text never is a wording: it only fills blanks. */
#ifndef TEXT_WORDING_H
#define TEXT_WORDING_H

#include "sheet.h"

#define N_(text) u"" text

/* A short text whose translation depends on where it stands. */
#define NC_(context, text) u"" context "\4" text

/* The blank {count} decides between the two. */
#define PLURAL(one, many) u"" one "\v" many

/* A wording's text, in the form for `count` if it has several. */
cell text_for_count(const language *spoken, wording words, double count);

static inline cell text_in(const language *spoken, wording words) {
    return text_for_count(spoken, words, 0);
}

#endif

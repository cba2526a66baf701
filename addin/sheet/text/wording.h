/* Looking up our own texts. */
#ifndef TEXT_WORDING_H
#define TEXT_WORDING_H

#include "sheet.h"

/* A wording's text, in the form for `count` if it has several. */
cell text_for_count(const language *spoken, wording words, double count);

static inline cell text_in(const language *spoken, wording words) {
    return text_for_count(spoken, words, 0);
}

#endif

/* The languages of MDLK.PLAN. The build makes their catalogues from the .po files. */
#ifndef TEXT_LANGUAGE_H
#define TEXT_LANGUAGE_H

#include "text/wording.h"

typedef struct translation {
    wording english;
    const uint16_t *forms; /* parted as the English ones are; empty if there is none yet */
} translation;

struct language {
    wording code;
    size_t (*form_for)(uint64_t count);
    const translation *translations; /* ended by one without English */
};

/* All but English, ended by one without a code. */
extern const language languages[];

/* Whether the text is one of our words, in any language. */
bool is_word_for(cell text, wording word);

#endif

#include "text/language.h"

#include "text/words.h"

#include <math.h>

enum {
    AFTER_CONTEXT = '\4',
    BETWEEN_FORMS = '\v'
};

static bool is_same(wording first, wording second) {
    while (*first && *first == *second)
        first++, second++;
    return *first == *second;
}

/* The last form stands in for any that are missing. */
static cell form_of_text(const uint16_t *forms, size_t form) {
    const uint16_t *end = forms;
    for (; *end && !(*end == BETWEEN_FORMS && form-- == 0); end++)
        if (*end == AFTER_CONTEXT || *end == BETWEEN_FORMS)
            forms = end + 1;
    return (cell){CELL_TEXT, (uint32_t)(end - forms), {.text = forms}};
}

cell text_for_count(const language *spoken, wording words, double count) {
    const translation *entry = spoken ? spoken->translations : NULL;
    while (entry && entry->english && !is_same(entry->english, words))
        entry++;
    if (entry && entry->english) {
        const cell text =
            form_of_text(entry->forms, spoken->form_for((uint64_t)fmin(fabs(count), 1e18)));
        if (text.length > 0)
            return text;
    }
    return form_of_text(words, count != 1);
}

bool find_language(cell code, const language **found) {
    for (uint32_t i = 0; code.kind == CELL_TEXT && i < code.length; i++)
        if (code.text[i] == '-' || code.text[i] == '_')
            code.length = i;
    *found = languages;
    while ((*found)->code && !read_alike(code, text_in(NULL, (*found)->code)))
        ++*found;
    if (!(*found)->code)
        *found = NULL;
    return *found || is_one_of(code, WORDS("en"));
}

bool is_word_for(cell text, wording word) {
    bool is_so = read_alike(text, text_in(NULL, word));
    for (const language *other = languages; other->code && !is_so; other++)
        is_so = read_alike(text, text_in(other, word));
    return is_so;
}

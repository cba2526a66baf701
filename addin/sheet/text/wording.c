#include "text/wording.h"

enum {
    AFTER_CONTEXT = '\4',
    BETWEEN_FORMS = '\v'
};

cell text_for_count(const language *spoken, wording words, double count) {
    (void)spoken;
    const uint16_t *first = words;
    const uint16_t *end = words;
    for (; *end && !(*end == BETWEEN_FORMS && count == 1); end++)
        if (*end == AFTER_CONTEXT || *end == BETWEEN_FORMS)
            first = end + 1;
    return (cell){CELL_TEXT, (uint32_t)(end - first), {.text = first}};
}

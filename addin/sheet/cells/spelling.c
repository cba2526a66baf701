#include "cells/spelling.h"

#include "text/characters.h"

#include <string.h>

enum {
    LONGEST = 60, /* UTF-16 units; longer texts are not compared */
    ROOM = LONGEST * FOLD_GROWTH,
    MOST_EDITS = 2,
    SHORT_WORD = 4, /* up to this length, a second edit makes another word */
    SHORTEST_PART = 3,
    PART = MOST_EDITS + 1, /* the distance of "Cost" from "Cost (EUR)" */
    FAR
};

typedef struct word {
    size_t length;
    uint32_t letters[ROOM];
} word;

static bool to_word(cell value, word *folded) {
    uint16_t digits[NUMBER_ROOM];
    if (value.kind == CELL_NUMBER)
        value = (cell){CELL_TEXT, spell_number(value.number, digits), {.text = digits}};
    if (value.length > LONGEST)
        return false;
    folded->length = fold_text(value, folded->letters);
    return true;
}

/* Whether so many edits turn one into the other: a letter added, dropped or changed, or two
 * swapped. */
/* NOLINTNEXTLINE(misc-no-recursion): no deeper than MOST_EDITS */
static bool is_within(const uint32_t *left, size_t left_length, const uint32_t *right,
                      size_t right_length, size_t edits) {
    if (left_length > right_length + edits || right_length > left_length + edits)
        return false;
    for (; left_length > 0 && right_length > 0 && *left == *right; left++, right++) {
        left_length--;
        right_length--;
    }
    if (left_length == 0 || right_length == 0 || edits-- == 0)
        return left_length == 0 || right_length == 0;
    const bool swapped =
        left_length > 1 && right_length > 1 && left[0] == right[1] && left[1] == right[0];
    return is_within(left + 1, left_length - 1, right + 1, right_length - 1, edits) ||
           is_within(left + 1, left_length - 1, right, right_length, edits) ||
           is_within(left, left_length, right + 1, right_length - 1, edits) ||
           (swapped && is_within(left + 2, left_length - 2, right + 2, right_length - 2, edits));
}

static bool is_end_of(const word *part, const word *whole) {
    const size_t bytes = part->length * sizeof *part->letters;
    return part->length >= SHORTEST_PART && part->length < whole->length &&
           (memcmp(part->letters, whole->letters, bytes) == 0 ||
            memcmp(part->letters, whole->letters + whole->length - part->length, bytes) == 0);
}

static size_t distance(const word *typed, const word *known) {
    const size_t most = typed->length > SHORT_WORD ? MOST_EDITS : 1;
    for (size_t edits = 0; edits <= most && edits < typed->length; edits++)
        if (is_within(typed->letters, typed->length, known->letters, known->length, edits))
            return edits;
    return is_end_of(typed, known) || is_end_of(known, typed) ? PART : FAR;
}

uint32_t nearest_label(const label_set *set, cell written) {
    word typed;
    word known;
    size_t least = FAR;
    uint32_t nearest = LABEL_UNKNOWN;
    if (!to_word(written, &typed))
        return nearest;
    for (uint32_t index = 0; index < set->count && least > 1; index++) {
        const size_t edits =
            to_word(set->labels[index].written, &known) ? distance(&typed, &known) : FAR;
        if (edits < least) {
            least = edits;
            nearest = index;
        }
    }
    return nearest;
}

void say_nearest(message *line, const label_set *set, cell written) {
    const uint32_t nearest = nearest_label(set, written);
    if (is_label(nearest))
        say(line, N_("Did you mean {name}?"), VALUES(a_name(set->labels[nearest].written)));
}

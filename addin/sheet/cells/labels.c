#include "cells/labels.h"

#include "text/characters.h"
#include "text/message.h"
#include "text/number.h"

#include <stdlib.h>
#include <string.h>

/* A label's key is its folded text, or this mark and the bits of its number. */
#define NUMBER_MARK UINT32_MAX
enum {
    NUMBER_KEY_LENGTH = 3,
    EXACT_DIGITS = 15,
    FIRST_SLOT_COUNT = 32
};

#define GOLDEN UINT64_C(0x9e3779b97f4a7c15)

static size_t write_number_key(double number, uint32_t *key) {
    number += 0.0; /* -0 is 0 */
    key[0] = NUMBER_MARK;
    memcpy(key + 1, &number, sizeof number);
    return NUMBER_KEY_LENGTH;
}

/* Only a number's own spelling is that number: as codes, "007" is not 7 and "1.10" is not "1.1". */
static bool spells_number(const uint32_t *text, size_t length, double *number) {
    const bool negative = text[0] == '-';
    char digits[EXACT_DIGITS];
    size_t count = 0;
    size_t point = 0; /* the digits before it, if there is one */
    for (size_t i = negative; i < length; i++) {
        const int digit = digit_value(text[i]);
        if (digit >= 0 && count < EXACT_DIGITS)
            digits[count++] = (char)('0' + digit);
        else if ((text[i] == '.' || text[i] == ',') && count > 0 && point == 0 && i + 1 < length)
            point = count;
        else
            return false;
    }
    const size_t whole = point ? point : count;
    if (count == 0 || (whole > 1 && digits[0] == '0') || (point && digits[count - 1] == '0'))
        return false;
    const double size = decimal_value(digits, count, -(int)(count - whole));
    *number = negative ? -size : size;
    return true;
}

static bool reserve_key(label_set *set, size_t text_length) {
    const size_t limit = SIZE_MAX / sizeof *set->keys / 4;
    if (text_length > limit / FOLD_GROWTH || set->keys_used > limit)
        return false;
    const size_t needed = set->keys_used + text_length * FOLD_GROWTH + NUMBER_KEY_LENGTH;
    if (needed <= set->keys_room)
        return true;
    const size_t room = needed + set->keys_used;
    uint32_t *keys = realloc(set->keys, room * sizeof *keys);
    if (!keys)
        return false;
    set->keys = keys;
    set->keys_room = room;
    return true;
}

/* Writes the key behind those in use; adding the label keeps it there. */
static label draft_label(label_set *set, cell written) {
    uint32_t *key = set->keys + set->keys_used;
    label draft = {.written = written, .key_start = set->keys_used};
    double number;
    if (written.kind == CELL_NUMBER) {
        draft.key_length = write_number_key(as_shown(written.number), key);
    } else {
        draft.key_length = fold_text(written, key);
        if (spells_number(key, draft.key_length, &number))
            draft.key_length = write_number_key(number, key);
    }
    uint64_t hash = 0;
    for (size_t i = 0; i < draft.key_length; i++)
        hash = (hash ^ (hash >> 29) ^ key[i]) * GOLDEN;
    draft.hash = (uint32_t)((hash ^ (hash >> 32)) * GOLDEN >> 32);
    return draft;
}

/* The slot that holds the label, or the free one where it belongs. */
static uint32_t *slot_of(const label_set *set, const label *wanted) {
    for (size_t probe = wanted->hash;; probe++) {
        uint32_t *slot = &set->slots[probe & (set->slot_count - 1)];
        if (*slot == 0)
            return slot;
        const label *held = &set->labels[*slot - 1];
        if (held->hash == wanted->hash && held->key_length == wanted->key_length &&
            memcmp(set->keys + held->key_start, set->keys + wanted->key_start,
                   held->key_length * sizeof *set->keys) == 0)
            return slot;
    }
}

/* Labels come from at most two ranges of MAX_CELLS, so these sizes cannot overflow. */
static bool reserve_label(label_set *set) {
    if (set->count < set->slot_count / 2)
        return true;
    const size_t slot_count = set->slot_count ? 2 * set->slot_count : FIRST_SLOT_COUNT;
    label *labels = realloc(set->labels, slot_count / 2 * sizeof *labels);
    if (!labels)
        return false;
    set->labels = labels;
    uint32_t *slots = calloc(slot_count, sizeof *slots);
    if (!slots)
        return false;
    for (uint32_t index = 0; index < set->count; index++) {
        size_t probe = labels[index].hash;
        while (slots[probe & (slot_count - 1)])
            probe++;
        slots[probe & (slot_count - 1)] = index + 1;
    }
    free(set->slots);
    set->slots = slots;
    set->slot_count = slot_count;
    return true;
}

static uint32_t look_up(label_set *set, cell written, bool add, size_t position) {
    if (is_blank(written))
        return LABEL_BLANK;
    if (written.kind == CELL_NUMBER && !isfinite(written.number))
        return LABEL_ERROR;
    if (!reserve_key(set, written.length) || !reserve_label(set))
        return LABEL_NO_MEMORY;
    label draft = draft_label(set, written);
    uint32_t *slot = slot_of(set, &draft);
    if (*slot == 0 && add) {
        draft.position = (uint32_t)position;
        set->keys_used += draft.key_length;
        set->labels[set->count++] = draft;
        *slot = set->count;
    }
    return *slot ? *slot - 1 : LABEL_UNKNOWN;
}

uint32_t labels_find(label_set *set, cell written) {
    return look_up(set, written, false, 0);
}

uint32_t labels_add(label_set *set, cell written, size_t position) {
    if (!set->shortcuts)
        set->shortcuts = calloc((size_t)1 << SHORTCUT_BITS, sizeof *set->shortcuts);
    if (!set->shortcuts)
        return LABEL_NO_MEMORY;
    uint64_t identity;
    if (written.kind == CELL_NUMBER)
        memcpy(&identity, &written.number, sizeof identity);
    else if (written.length > 0) /* which sets it apart from any number */
        identity = (uintptr_t)written.text;
    else
        return LABEL_BLANK;

    label_shortcut *shortcut =
        &set->shortcuts[(identity ^ (identity >> 32)) * GOLDEN >> (64 - SHORTCUT_BITS)];
    if (shortcut->successor && shortcut->identity == identity && shortcut->length == written.length)
        return shortcut->successor - 1;
    const uint32_t index = look_up(set, written, true, position);
    if (is_label(index))
        *shortcut = (label_shortcut){identity, written.length, index + 1};
    return index;
}

bool label_number(const label_set *set, uint32_t index, double *number) {
    const uint32_t *key = set->keys + set->labels[index].key_start;
    if (key[0] != NUMBER_MARK)
        return false;
    memcpy(number, key + 1, sizeof *number);
    return true;
}

/* Letters that each language puts elsewhere, and Unicode at the end: ł, ø, đ, і, ј and the like. */
static bool has_no_fixed_place(uint32_t letter) {
    return (letter >= 0xc0 && letter < 0x2b0) || (letter >= 0x450 && letter < 0x530);
}

/* Negative only if `first` surely comes first. */
static int compare_text(const label_set *set, const label *first, const label *second,
                        bool with_accents) {
    const uint32_t *left = set->keys + first->key_start;
    const uint32_t *right = set->keys + second->key_start;
    const uint32_t *left_end = left + first->key_length;
    const uint32_t *right_end = right + second->key_length;
    for (;; left++, right++) {
        while (!with_accents && left < left_end && is_accent(*left))
            left++;
        while (!with_accents && right < right_end && is_accent(*right))
            right++;
        if (left == left_end || right == right_end)
            return (left < left_end) - (right < right_end);
        if (*left != *right)
            return *left < *right && (*left < 'a' || !has_no_fixed_place(*right)) ? -1 : 1;
    }
}

/* A code such as "09" is a label of its own, but takes its place among the numbers. */
static bool value_for_order(const label_set *set, uint32_t index, double *value) {
    if (label_number(set, index, value))
        return true;
    const label *code = &set->labels[index];
    *value = 0;
    for (size_t i = 0; i < code->key_length; i++) {
        const int digit = digit_value(set->keys[code->key_start + i]);
        if (digit < 0)
            return false;
        *value = *value * 10 + digit;
    }
    return true;
}

bool label_precedes(const label_set *set, uint32_t first, uint32_t second) {
    double first_number = 0;
    double second_number = 0;
    const bool first_is_number = value_for_order(set, first, &first_number);
    if (value_for_order(set, second, &second_number))
        return first_is_number && first_number < second_number;
    if (first_is_number)
        return true;
    const label *left = &set->labels[first];
    const label *right = &set->labels[second];
    const int by_letters = compare_text(set, left, right, false);
    return (by_letters ? by_letters : compare_text(set, left, right, true)) < 0;
}

void labels_release(label_set *set) {
    free(set->labels);
    free(set->slots);
    free(set->keys);
    free(set->shortcuts);
}

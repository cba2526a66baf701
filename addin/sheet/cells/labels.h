/* The set of division labels, numbered in the order in which they were added. */
#ifndef SHEET_LABELS_H
#define SHEET_LABELS_H

#include "sheet.h"

/* What a look-up gives in place of a label's number. */
#define LABEL_UNKNOWN UINT32_MAX
#define LABEL_BLANK (UINT32_MAX - 1)
#define LABEL_ERROR (UINT32_MAX - 2)
#define LABEL_NO_MEMORY (UINT32_MAX - 3)

static inline bool is_label(uint32_t found) {
    return found < LABEL_NO_MEMORY;
}

typedef struct label {
    cell written;
    size_t key_start; /* in `keys` */
    size_t key_length;
    uint32_t hash;
    uint32_t position; /* where it first stands, for messages */
} label;

/* Calc hands over equal texts at one address, so most cells are known without being read. */
enum {
    SHORTCUT_BITS = 10
};
typedef struct label_shortcut {
    uint64_t identity;
    uint32_t length;
    uint32_t successor; /* the label's number plus one; 0 is free */
} label_shortcut;

/* Starts zeroed. */
typedef struct label_set {
    label *labels;
    uint32_t count;
    uint32_t *slots; /* a hash table of successors, at most half full */
    size_t slot_count;
    uint32_t *keys;
    size_t keys_used;
    size_t keys_room;
    label_shortcut *shortcuts;
} label_set;

uint32_t labels_find(label_set *set, cell written);

/* Finds the label, or adds it as first standing at `position`. */
uint32_t labels_add(label_set *set, cell written, size_t position);

/* Whether the label is a number, stored as one or as text. */
bool label_number(const label_set *set, uint32_t index, double *number);

/* Numbers by value, then text alphabetically. False where that depends on the language. */
bool label_precedes(const label_set *set, uint32_t first, uint32_t second);

void labels_release(label_set *set);

#endif

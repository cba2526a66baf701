/* Recent searches, remembered by their full input. To the memo, a problem and its result are only
 * runs of bytes, so it serves every kind. */
#ifndef SHEET_MEMO_H
#define SHEET_MEMO_H

#include "sheet.h"

/* The oldest results go when either limit is passed; the newest always stays. */
enum {
    MEMO_ENTRIES = 32,
    MEMO_BYTES = 48 << 20
};

enum {
    MEMO_INPUTS = 11,
    MEMO_OUTPUTS = 3
};

typedef enum search_kind {
    SEARCH_BINARY,
    SEARCH_FUND,
    SEARCH_SELECT,
    SEARCH_CONFLICT,
    SEARCH_REVERSALS,
    SEARCH_BEST,
    SEARCH_CURVE,
    SEARCH_NEAREST
} search_kind;

/* The inputs hold all that the outputs depend on, their sizes included. They are compared byte by
 * byte, so they have no padding and no pointers. Parts that are not needed stay zeroed. */
typedef struct memo_search {
    search_kind kind;
    struct {
        const void *data;
        size_t size;
    } inputs[MEMO_INPUTS];
    struct {
        void *data;
        size_t size;
    } outputs[MEMO_OUTPUTS];
} memo_search;

/* An input or an output: `count` elements of an array, which may be NULL. */
#define MEMO_PART(array, count)                                                                    \
    { (array), (array) != NULL ? (count) * sizeof *(array) : 0 }

/* Fills the outputs if the same search has been stored. */
bool memo_recall(memo *recent, const memo_search *search);

/* Without memory for it, the search is simply not remembered. */
void memo_store(memo *recent, const memo_search *search);

#endif

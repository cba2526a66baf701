/* A list as the recogniser of rows sees it: each row with its name, its figures, and what its
 * reader knows of it for certain. */
#ifndef ROWS_LIST_H
#define ROWS_LIST_H

#include "cells/complaint.h"
#include "cells/labels.h"
#include "cells/range.h"
#include "cells/sums.h"
#include "text/heading.h"
#include "text/words.h"

typedef enum row_kind {
    ROW_NO_FIGURES, /* blank, a title or a heading */
    ROW_HEADER,
    ROW_TOTALS, /* or another summary */
    ROW_ITEM,
    ROW_UNLISTED /* an item that its reader leaves out afterwards */
} row_kind;

/* What is known of a row for certain, as flags. */
enum {
    KNOWN_SUMMARY = 1,     /* by its formula */
    KNOWN_ABOVE_ITEMS = 2, /* which that formula adds up */
    KNOWN_RULED_OUT = 4,   /* so it may hold anything */
    KNOWN_UNLISTED = 8,    /* likewise, and its total may be planned in its place */
    KNOWN_KEPT = 16,       /* it is an item, whatever it looks like */
    KNOWN_MIXED = 32,      /* a summary that has other figures too */
    KNOWN_DERIVED = 64     /* no summary, but its formulas take from one or copy a neighbour */
};

/* What a figure holds, as flags, so that a row can say what all of its figures hold. */
enum {
    FORM_BLANK = 1,
    FORM_ZERO = 2,
    FORM_YEAR = 4,
    FORM_AMOUNT = 8, /* any other number */
    FORM_DASH = 16,
    FORM_WORD = 32,
    FORM_MISTYPED = 64, /* 12k, tbd, or a dash for a cost, which may mean free or unknown */
    FORM_FAULTY = 128,  /* an error, or a number out of range or with two readings */
    FORMS_UNREADABLE = FORM_WORD | FORM_MISTYPED | FORM_FAULTY,
    FORMS_NOT_ZERO = FORM_YEAR | FORM_AMOUNT,
    FORMS_OF_NUMBERS = FORM_ZERO | FORMS_NOT_ZERO
};

/* But for the first, an item's figures are a PAIR of cost and weight. A line of a block has
 * several. */
typedef enum naming {
    OWN_NAMES, /* each of which says that its row is an item */
    LABELS,    /* which a division's items share */
    ONE_LABEL,
    NO_LABELS
} naming;

enum {
    PAIR = 2
};

/* Kept small, as there may be millions. */
typedef struct list_row {
    uint32_t place; /* its row in `cells` */
    uint32_t name;  /* in `names`, or a LABEL_ code; an own name without a word is unknown */
    uint8_t kind;
    uint8_t forms;
    uint8_t word; /* the summary_word of the name that is written in it */
    bool is_known_summary : 1;
    bool is_excused : 1; /* ruled out, unlisted or kept, so it raises no doubt */
    bool is_unlisted : 1;
    bool is_kept : 1;
    bool is_partial : 1; /* it lacks a cost or a weight */
    bool is_filled : 1;  /* its label is written further up */
    bool is_apart : 1;   /* a summary that takes no part in the sums down the list */
    bool adds_up : 1;    /* items elsewhere in the list */
} list_row;

/* The reader sets the members up to `width`, and leaves the others zeroed. */
typedef struct row_list {
    complaint *faults;
    size_t argument; /* a row is blamed at position `place` * `stride` + `offset` of it */
    size_t stride;
    size_t offset;
    range cells;
    size_t header_rows; /* the first rows, if the reader has found the header itself */
    naming named_by;
    label_set *names;
    size_t name_column;
    const uint32_t *figure_columns; /* NULL if they are the first columns */
    size_t width;                   /* figures in a row */

    list_row *rows;
    size_t count;
    double *figures;     /* row by row; NaN for all but a number */
    bool *is_text;       /* likewise */
    double *probe;       /* room for one row */
    decimal_mark *marks; /* per figure; known where a text has called for it */
    uint8_t *words;      /* per name, of the first `words_known` */
    size_t words_known;
    bool has_words;
    bool has_negatives;
} row_list;

/* Makes room for `room` rows, which costs little where it stays unused. False, and noted in
 * `faults`, if out of memory. Release the rows either way. */
bool rows_start(row_list *list, size_t room);
void rows_release(row_list *list);

/* Adds a row, given the cells of its figures. It starts as an item, unless
 * it is a known summary. Names are numbered in the order of the rows. */
list_row *rows_add(row_list *list, size_t place, uint32_t name, unsigned known,
                   const cell *figures);

static inline list_row *rows_end(const row_list *list) {
    return list->rows + list->count;
}

static inline double *figures_of(const row_list *list, const list_row *row) {
    return list->figures + (size_t)(row - list->rows) * list->width;
}

static inline bool *texts_of(const row_list *list, const list_row *row) {
    return list->is_text + (size_t)(row - list->rows) * list->width;
}

static inline cell name_cell(const row_list *list, const list_row *row) {
    return cell_in(&list->cells, row->place, list->name_column);
}

static inline cell figure_cell(const row_list *list, const list_row *row, size_t figure) {
    return cell_in(&list->cells, row->place,
                   list->figure_columns ? list->figure_columns[figure] : figure);
}

static inline size_t position_of(const row_list *list, const list_row *row) {
    return row->place * list->stride + list->offset;
}

static inline bool has_names(const row_list *list) {
    return list->named_by <= LABELS;
}

static inline bool is_nameless(const row_list *list, const list_row *row) {
    return has_names(list) && row->name == LABEL_BLANK;
}

/* Whether the row counts in the sums down the list. */
static inline bool takes_part(const list_row *row) {
    return row->kind >= ROW_TOTALS && !row->is_apart;
}

/* The next row that does, or NULL. */
const list_row *row_after(const row_list *list, const list_row *row);

/* Makes the row a summary that is apart, or else an item. */
static inline void set_apart(list_row *row, bool is_apart) {
    row->kind = is_apart ? ROW_TOTALS : ROW_ITEM;
    row->is_apart = is_apart;
}

static inline void add_as_item(const row_list *list, running_sums *sums, const list_row *row) {
    sums_add_item(sums, figures_of(list, row), texts_of(list, row));
}

unsigned form_of(const row_list *list, const list_row *row, size_t figure);

/* How many stand side by side in the row: 1, but for a line of a block. */
size_t items_in(const row_list *list, const list_row *row);

/* The row's figures in `probe`. A dash is no number in a row of totals, but 0 in an item. */
double *figures_as_item(const row_list *list, const list_row *row);

/* As sums_match, for a row that may be an item. Zeros alone add up nothing. */
size_t match_as_item(const row_list *list, const running_sums *sums, const list_row *row);

#endif

/* What shows that a row which adds up is a total: a word, or the odds. */
#ifndef ROWS_SIGNS_H
#define ROWS_SIGNS_H

#include "cells/rows/list.h"

/* The words for a total that items carry, on one way down a list. Total is also a supplier. Starts
 * zeroed. */
typedef struct item_words {
    struct column_words *columns;
} item_words;

void words_release(const row_list *list, item_words *above);

/* Whether the row has a word for a total that no item above has in the same column, or has it
 * twice. Beyond the name it reads the whole row, and the column of such a word, so ask only of a
 * row that adds up. */
bool is_called_total(const row_list *list, item_words *above, const list_row *row);

/* No item adds up so many others by chance, unless they cancel out. */
enum {
    CROWD_OF_ITEMS = 8
};

/* One figure alone adds up too easily. */
bool has_two_figures(const row_list *list, const list_row *row);

/* Figures such as 3, 120 or 0.5, which often add up by chance. */
bool is_round(const row_list *list, const list_row *row);

/* Whether it would be too much of a coincidence for an item to add up so many others. */
bool is_beyond_chance(const row_list *list, const list_row *row, size_t added);

/* Asks the planner to settle it, unless the row is ruled out and so does no harm. */
void complain_of_doubt(const row_list *list, const list_row *row, size_t added);

#endif

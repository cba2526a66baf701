/* What shows that a row which adds up is a total: a word, its group's name, or the odds. */
#ifndef ROWS_SIGNS_H
#define ROWS_SIGNS_H

#include "cells/rows/list.h"

/* The words for a total that items carry, on one way down a list. Total is also a supplier. */
typedef struct item_words {
    const row_list *list;
    bool *has_items; /* per name */
    struct column_words *columns;
} item_words;

/* False, and noted in the list's faults, if out of memory. Release the words either way. */
bool words_start(item_words *above, const row_list *list);
void words_release(item_words *above);
void words_pass_item(item_words *above, const list_row *row);

/* Whether the row has a word for a total that no item above has in the same column, or has it
 * twice. Beyond the name it reads the whole row, and the column of such a word, so ask only of a
 * row that adds up. */
bool is_called_total(item_words *above, const list_row *row);

/* Whether the row ends a group and is named after it: like a cell of the item above, or like the
 * heading, which may be NULL. */
bool is_namesake(const row_list *list, const list_row *row, const list_row *item,
                 const list_row *heading);

/* No item adds up so many others by chance, unless they cancel out. */
enum {
    CROWD_OF_ITEMS = 8
};

/* Figures such as 3, 120 or 0.5, which often add up by chance. */
bool is_round(const row_list *list, const list_row *row);

/* Whether it would be too much of a coincidence for an item to add up so many others. */
bool is_beyond_chance(const row_list *list, const list_row *row, size_t added);

/* Asks the planner to settle it, unless the row is ruled out and so does no harm. */
void complain_of_doubt(const row_list *list, const list_row *row, size_t added);

#endif

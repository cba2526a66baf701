/* What shows that a row is a total: a word, a group that it adds up, or the odds. */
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

/* The items that share a name or a label, wherever they stand. */
typedef struct name_group {
    size_t count;
    const list_row *first;
    const list_row *last;
    partial_sum sum[PAIR]; /* if it is a division */
} name_group;

/* One per name, for the caller to free. NULL, and noted in the list's faults, if out of memory. */
name_group *group_by_name(const row_list *list);

/* Whether the group is a division and the row adds it up. A row that `is_member` adds up the
 * others, and is read as an item. */
bool adds_up_group(const row_list *list, const list_row *row, const name_group *group,
                   bool is_member);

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

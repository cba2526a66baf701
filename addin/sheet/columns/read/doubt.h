/* Rows that add up although no label calls them totals. */
#ifndef SHEET_DOUBT_H
#define SHEET_DOUBT_H

#include "columns/read/rows.h"

/* No item adds up so many others by chance, unless they cancel out. */
enum {
    CROWD_OF_ITEMS = 8
};

/* Figures such as 3, 120 or 0.5, which often add up by chance. */
bool is_round(const sheet_row *row);

/* Whether it would be too much of a coincidence for an item to add up so many others. */
bool is_beyond_chance(const row_list *sheet, const sheet_row *row, size_t added);

/* Asks the planner to settle it, unless the row is ruled out and so does no harm. */
void complain_of_doubt(complaint *faults, const sheet_row *row, size_t added);

#endif

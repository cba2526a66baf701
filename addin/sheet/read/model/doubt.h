/* Rows that add up although no label calls them totals. */
#ifndef SHEET_DOUBT_H
#define SHEET_DOUBT_H

#include "read/model/rows.h"

/* Whether it would be too much of a coincidence for an item to add up so many others. */
bool is_beyond_chance(const sheet_row *row, size_t added);

/* Asks the planner to settle it, unless the row is ruled out and so does no harm. */
void complain_of_doubt(complaint *faults, const sheet_row *row, size_t added);

#endif

/* Limits as a table of labels and numbers. */
#ifndef SHEET_LIMIT_TABLE_H
#define SHEET_LIMIT_TABLE_H

#include "read/model/items.h"

void read_limit_table(complaint *faults, const item_list *items, division_list *divisions);

#endif

/* Reading a Where column. */
#ifndef TABLE_GROUPS_H
#define TABLE_GROUPS_H

#include "table/read/state.h"

/* The column's values for any rows, as they stand. An error is no value. */
void read_values(grouping *groups, complaint *faults, const item_rows *rows, uint32_t column);

/* The items' groups in each of the group columns, with complaints and notes. */
void read_groups(table_reader *reader);

#endif

/* The one reader of a table under rules. A front fills in the question and the header, and calls
 * these two in turn. On bad input, `faults.line` says what is wrong. */
#ifndef TABLE_READER_H
#define TABLE_READER_H

#include "table/read/choice.h"

/* Finds the columns that the lines name. Of the table, it reads only the header and the next rows.
 */
void find_columns(choice *read);

/* Does nothing but conclude the complaint, if there is one already. */
outcome read_items(choice *read);

void choice_release(choice *read);

#endif

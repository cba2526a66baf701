/* The one reader of a list and a question. A front fills in the question and the header, and calls
 * these in turn. On bad input, `faults.line` says what is wrong. */
#ifndef TABLE_READER_H
#define TABLE_READER_H

#include "table/read/state.h"

/* Finds the columns that the lines name. Of the list, it reads only the header and the next rows.
 */
void find_columns(table_reader *reader);

/* Completes the problem. It only concludes the complaint, if there is one already. */
outcome read_items(table_reader *reader);

/* The problem stays, for problem_release. */
void reader_release(table_reader *reader);

#endif

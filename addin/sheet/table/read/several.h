/* Several columns in one cell: "2027; 2028", "2027 to 2029" or "2027-2029". */
#ifndef READ_SEVERAL_H
#define READ_SEVERAL_H

#include "table/read/state.h"

/* Whether the text is no heading, but starts with one and goes on. */
bool names_several(table_reader *reader, cell text);

/* Adds the columns that the line names to the figures, or complains. */
combination take_several(table_reader *reader, const question_line *line);

/* The same, and returns a number for their sum. It becomes a slot by number_combinations, once all
 * columns are known; until then combination_taken gives its columns, or NULL for a single one. */
uint32_t take_combination(table_reader *reader, const question_line *line);
const combination *combination_taken(const table_problem *problem, const question_line *line);
void number_combinations(table_problem *problem);

/* Adds the parts of the text, as far as they can be told before the header is known. */
void want_several(complaint *faults, label_set *wanted, cell text, bool takes_spans);

#endif

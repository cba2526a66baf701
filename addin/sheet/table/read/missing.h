/* What is said of a value under Is that no item has. */
#ifndef TABLE_MISSING_H
#define TABLE_MISSING_H

#include "table/read/condition.h"

/* `text` is the line's Is, or a part of it. `values` are those that the items have. */
void review_missing(const picker *state, const label_set *values, const question_line *line,
                    cell text);

#endif

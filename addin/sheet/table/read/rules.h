/* Adding goals and rules to the problem. */
#ifndef READ_RULES_H
#define READ_RULES_H

#include "table/read/state.h"

/* Of the line's figures, over the items that it picks. */
void add_goal(table_reader *reader, const question_line *line, bool maximise);

/* Adds a rule on the sum over the items that its line picks, or one for each value. */
void add_rules(table_reader *reader, item_sum sum);

#endif

/* What the kinds of line share in saying what a line means. */
#ifndef READ_SENTENCES_H
#define READ_SENTENCES_H

#include "table/read/state.h"

/* The column that the line names, as the list spells it if that is known. */
cell line_title(const stated_line *stated);

/* "the 3 projects whose Status is Approved" */
message picked_phrase(const stated_line *stated);

/* Appends a wording whose blanks are the line's projects, and then its column. */
void say_of_picked(message *text, const stated_line *stated, wording words);

/* Appends how to narrow down a line that picks all projects, or none by a blank Is. */
void say_how_to_pick(message *text, const stated_line *stated);

/* Appends a rule. The wording's blanks are who, and then the limits with their column. */
void say_rule(message *text, const stated_line *stated, wording words);

/* Whether an earlier line is a goal too. */
bool follows_goal(const stated_line *stated);

/* Another rule on the same sum that makes one side of this one idle, or NULL. */
const table_rule *tighter_rule(const table_problem *problem, const table_rule *own,
                               limit_side *side);

#endif

/* The question on a plan's sheet, with its drop-downs and its help. */
#ifndef COMMANDS_QUESTION_H
#define COMMANDS_QUESTION_H

#include "commands/page.h"

#define HEADINGS_NAME "List_Headings"

/* `place` has a header, the lines, and a last row for a hint. That row is part of the question, so
 * that a line inserted above it is too. Returns the cell with the budget or the target. */
any put_question(const page *on, rectangle place, const subject *chosen,
                 const question_draft *draft);

/* What each kind of line does, in two columns. */
void put_glossary(const page *on, size_t top, size_t left);
size_t glossary_rows(void);

#endif

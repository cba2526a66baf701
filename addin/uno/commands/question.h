/* The question on a plan's sheet, with its drop-downs and its sentences. */
#ifndef COMMANDS_QUESTION_H
#define COMMANDS_QUESTION_H

#include "commands/page.h"

#define HEADINGS_NAME "List_Headings"

/* Defines the name from which the drop-downs take the list's headings, and returns it. */
any define_headings(const page *on);

/* `choices` is a formula. It only offers: a cell may also hold several columns or a comparison. */
void add_drop_down(const page *on, rectangle part, any choices, bool is_sorted);

/* Blank lines to fill in, and their header in HEADER_ROW. */
void put_form(const page *on, rectangle lines);

/* The form, filled in. `place` has the header, so that a line inserted below it is part of the
 * question. Returns the cell with the budget or the target. */
any put_question(const page *on, rectangle place, const subject *chosen,
                 const question_draft *draft);

/* What each line says, to the right of the form. */
void put_notes(const page *on, size_t rows);

#endif

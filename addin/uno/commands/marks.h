/* Showing in the list itself which projects are funded. */
#ifndef COMMANDS_MARKS_H
#define COMMANDS_MARKS_H

#include "commands/command.h"
#include "commands/subject.h"

/* Each Plan sheet has this name for a cell with a digit per row of the list's sheet: 2 if funded,
 * 1 if not, 0 if no project. The cell below it has the number of that sheet, and the next
 * those of the skipped rows, between spaces. The list gives these rows the digit 3. */
#define DIGITS_NAME "Digits_For_List"

enum {
    ROW_MARKS = 3
};

/* In the order of a highlight's conditions. Release 1.2.0 made only the first two. */
typedef struct row_mark {
    const char *digit;
    const char *style;
} row_mark;
extern const row_mark row_marks[ROW_MARKS];

/* The list follows this plan, and an earlier one again once this is deleted. What cannot be marked
 * becomes a saying, and no failure. */
void mark_list(command *run, const subject *chosen, any plan_sheet);

/* Whether it starts with the name by which a list reads its row's digit. */
bool is_mark(cell text);

/* That name, where a formula compares it with something; else void. */
any mark_in(errand *job, any formula);

#endif

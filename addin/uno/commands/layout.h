/* Where everything stands on the sheets of a plan. */
#ifndef COMMANDS_LAYOUT_H
#define COMMANDS_LAYOUT_H

#include "commands/command.h"
#include "commands/subject.h"

/* Adds the sheets, after the workbook's own. Returns the cell with the budget or the target. */
any lay_out_plan(const command *run, const subject *chosen);

/* Freezes the top rows of the sheets just added. It can be an undo_step, but must not run inside
 * an undo context: turning to another sheet cuts that to the number of steps in the options. */
void keep_headings_in_view(errand *job, any document, any unused);

/* The last step. Conditional formats that a command makes notice no change, and so are not painted
 * anew, until some cell has moved. This inserts a row at the sheet's end, and so does Redo. */
void wake_conditions(errand *job, any plan_sheet);

#endif

/* Where everything stands on the sheets of a plan. */
#ifndef COMMANDS_LAYOUT_H
#define COMMANDS_LAYOUT_H

#include "commands/command.h"
#include "commands/names.h"
#include "commands/subject.h"

typedef struct plan_cells {
    any limit; /* the budget or the target */
    any marks; /* a digit per row of the list's sheet: 2 if funded, 1 if not, 0 if no project */
} plan_cells;

/* Adds the sheets, after the workbook's own. */
plan_cells lay_out_plan(const command *run, const subject *chosen, const plan_names *names);

/* The last step. Conditional formats that a command makes notice no change, and so are not painted
 * anew, until a sheet has moved. Redo repeats the move. */
void put_in_order(const command *run, const plan_names *names);

#endif

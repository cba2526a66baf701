/* The check of a copy. */
#ifndef COMMANDS_COMPARE_H
#define COMMANDS_COMPARE_H

#include "commands/command.h"

/* The address of a cell that has another value in the copy than in the workbook, or void. */
any first_difference(const command *run, any copy);

#endif

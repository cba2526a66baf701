/* The check of a copy. */
#ifndef COMMANDS_COMPARE_H
#define COMMANDS_COMPARE_H

#include "commands/command.h"

/* A cell of the workbook that has another value in the copy, or void. */
any first_difference(const command *run, any copy);

#endif

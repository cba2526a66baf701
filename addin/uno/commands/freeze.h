/* Making a workbook independent of the extension. */
#ifndef COMMANDS_FREEZE_H
#define COMMANDS_FREEZE_H

#include "commands/command.h"

/* `twin` is a copy of the command's document, and gets that one's values in place of each formula
 * that needs the extension. Names and conditions that need it lose their formulas. */
bool freeze(command *run, any twin);

#endif

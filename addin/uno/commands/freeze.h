/* Making a workbook independent of the extension. */
#ifndef COMMANDS_FREEZE_H
#define COMMANDS_FREEZE_H

#include "commands/command.h"

/* `twin` is a copy of the command's document, and gets that one's values in place of each formula
 * that must_be_frozen. Names and conditions that need the extension lose their formulas.
 * `has_password` tells whether one protects any part of it. */
bool freeze(command *run, any twin, bool *has_password);

#endif

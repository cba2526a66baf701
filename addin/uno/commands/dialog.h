/* The dialog of Plan This List. */
#ifndef COMMANDS_DIALOG_H
#define COMMANDS_DIALOG_H

#include "commands/command.h"
#include "commands/subject.h"

/* Opens with the guesses in `chosen`, and leaves the planner's choices there. False on Cancel. */
bool ask_planner(command *run, subject *chosen, any address);

#endif

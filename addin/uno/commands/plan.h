/* Tools > MDLK > Plan This List. */
#ifndef COMMANDS_PLAN_H
#define COMMANDS_PLAN_H

#include "commands/command.h"

bool plan_this_list(command *run);

#endif

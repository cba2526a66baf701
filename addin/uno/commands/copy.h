/* Tools > MDLK > Copy for Colleagues. */
#ifndef COMMANDS_COPY_H
#define COMMANDS_COPY_H

#include "commands/command.h"

bool copy_for_colleagues(command *run);

#endif

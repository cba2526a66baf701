/* A question that has no cells yet. */
#ifndef COMMANDS_DRAFT_H
#define COMMANDS_DRAFT_H

#include "commands.h"

/* The draft as the second argument of MDLK.PLAN. */
reference draft_as_range(question_draft *draft);

#endif

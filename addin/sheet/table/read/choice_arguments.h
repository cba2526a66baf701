/* The arguments of MDLK.SELECT. For MDLK.PLAN the list is the table, and the question the rules. */
#ifndef TABLE_CHOICE_ARGUMENTS_H
#define TABLE_CHOICE_ARGUMENTS_H

#include "cells/complaint.h"
#include "cells/range.h"
#include "text/characters.h"
#include "text/words.h"

typedef enum choice_argument {
    CHOICE_TABLE,
    CHOICE_GOAL,
    CHOICE_RULES,
    CHOICE_LOWER,
    CHOICE_UPPER,
    CHOICE_NEEDS,
    CHOICE_EXCLUDES,
    CHOICE_GAP,
    CHOICE_EFFORT,
    CHOICE_ARGUMENTS
} choice_argument;

/* In place of a column, an item or a group. */
#define NONE UINT32_MAX

typedef struct choice choice;

#endif

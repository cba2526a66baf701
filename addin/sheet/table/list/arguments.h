/* The arguments of MDLK.SELECT. MDLK.PLAN has only a list, and its question in place of the rules.
 */
#ifndef LIST_ARGUMENTS_H
#define LIST_ARGUMENTS_H

#include "cells/complaint.h"
#include "cells/range.h"
#include "text/characters.h"
#include "text/words.h"

typedef enum table_argument {
    TABLE_LIST,
    TABLE_GOAL,
    TABLE_RULES,
    TABLE_LOWER,
    TABLE_UPPER,
    TABLE_NEEDS,
    TABLE_EXCLUDES,
    TABLE_GAP,
    TABLE_EFFORT,
    TABLE_ARGUMENTS,
    TABLE_INSTEAD = TABLE_RULES + 1 /* of MDLK.WHATIF, which has no lower */
} table_argument;

/* In place of a column, an item or a group. */
#define NONE UINT32_MAX

#endif

/* A clash in the planner's words. */
#ifndef TABLE_CLASH_WORDS_H
#define TABLE_CLASH_WORDS_H

#include "table/answer/clash.h"

/* For a problem without a plan: finds its clash, as find_clash does, and appends it. */
mdlk_status explain_clash(message *line, memo *recent, const table_problem *problem, clash *found);

#endif

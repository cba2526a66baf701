/* A clash in the planner's words. */
#ifndef TABLE_CLASH_WORDS_H
#define TABLE_CLASH_WORDS_H

#include "table/answer/clash.h"

/* For a choice without a plan: finds its clash, as find_clash does, and appends it. */
mdlk_status explain_clash(message *line, memo *recent, const choice *read, clash *found);

/* Appends one rule, as in `"Cost" at most 5 where "Area" is "N" (row 2 of the rules)`. */
void say_rule(message *line, const choice *read, const scope *over);

/* Appends one link, as in `"Depot" needs "Road"`. */
void say_link(message *line, const choice *read, size_t link);

#endif

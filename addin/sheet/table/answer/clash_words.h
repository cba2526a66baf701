/* A clash in the planner's words. */
#ifndef TABLE_CLASH_WORDS_H
#define TABLE_CLASH_WORDS_H

#include "table/read/choice.h"

/* `clashes` is as find_clash leaves it. */
void say_clash(message *line, const choice *read, const unsigned char *clashes);

#endif

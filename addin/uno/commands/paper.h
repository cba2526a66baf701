/* What the Plan sheet prints: a paper for a committee, which has no cell to type in. */
#ifndef COMMANDS_PAPER_H
#define COMMANDS_PAPER_H

#include "commands/page.h"

/* `place` has the paper's columns, and as many rows as its table of projects needs. The chart's
 * figures go into three columns from `workings` on. */
void put_paper(const page *on, rectangle place, size_t workings);

#endif

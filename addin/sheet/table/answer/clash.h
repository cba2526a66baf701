/* A few rules, links, commitments and exclusions that cannot hold together. */
#ifndef TABLE_CLASH_H
#define TABLE_CLASH_H

#include "table/read/choice.h"

/* For a choice without a plan. `clashes` starts zeroed, with a flag per rule and behind them one
 * per item, for its commitment or its exclusion. */
mdlk_status find_clash(const choice *read, unsigned char *clashes);

#endif

/* Which limits are amounts, and which are shares of something. */
#ifndef READ_SHARES_H
#define READ_SHARES_H

#include "table/read/state.h"

/* Settles each line's basis, and each rule's limits. */
void settle_limits(table_reader *reader);

#endif

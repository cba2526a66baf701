/* The AutoFilter of a list. */
#ifndef COMMANDS_FILTER_H
#define COMMANDS_FILTER_H

#include "errand.h"

/* An AutoFilter with buttons in the first row of the cells comes to reach their last column. */
void widen_filter(errand *job, any document, any cells);

#endif

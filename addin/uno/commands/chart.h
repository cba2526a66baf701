/* The curve as a chart, with plans marked on it. */
#ifndef COMMANDS_CHART_H
#define COMMANDS_CHART_H

#include "commands/page.h"

/* The first row of `place` is the caption. `curve` is where that part stands. The two plans'
 * names, limits and values are written into the two rows of `points`. */
void put_chart(const page *on, rectangle place, rectangle curve, rectangle points);

#endif

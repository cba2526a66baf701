/* The curve as a chart, with plans marked on it. */
#ifndef COMMANDS_CHART_H
#define COMMANDS_CHART_H

#include "commands/page.h"

/* `curve` has a header, and limits and values in its first two columns. `points` has two rows,
 * each with a name, a limit and a value. */
void add_chart(const page *on, rectangle place, rectangle curve, rectangle points);

#endif

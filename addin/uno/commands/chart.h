/* The curve as a chart, with plans marked on it. */
#ifndef COMMANDS_CHART_H
#define COMMANDS_CHART_H

#include "commands/page.h"

/* `curve` has two columns and a header. `points` has two rows, each with a name, a limit and a
 * value. Both are on the sheet `source`. */
void add_chart(const page *on, rectangle place, any source, rectangle curve, rectangle points);

#endif

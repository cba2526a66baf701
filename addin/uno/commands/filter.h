#ifndef COMMANDS_FILTER_H
#define COMMANDS_FILTER_H

#include "errand.h"

typedef enum range_choice {
    ONLY_FILTERS,
    ALL_RANGES /* Calc sorts a database range by itself, which would part plain marks from their
                  rows */
} range_choice;

/* Widens the database ranges that start in the first row of the cells and end among their columns,
 * up to the last of those. */
void widen_ranges(errand *job, any document, any cells, range_choice which);

#endif

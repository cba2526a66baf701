/* The items' amounts in the columns that the goals and the rules add up. */
#ifndef TABLE_FIGURES_H
#define TABLE_FIGURES_H

#include "table/read/state.h"

void read_figures(table_reader *reader);

#endif

/* A sheet that prints as many pages as it has lines. */
#ifndef COMMANDS_PRINTING_H
#define COMMANDS_PRINTING_H

#include "commands/tables.h"

/* The last table's header is repeated on each later page, unless another table starts below it. */
void set_up_printing(const page *on, const result_table *tables, size_t count);

/* For a sheet whose results have become values: if it was set up as above, which only Calc can
 * print, it gets an ordinary print range. */
void print_plainly(errand *job, any sheet);

#endif

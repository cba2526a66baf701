/* A sheet that prints as many pages as it has lines. */
#ifndef COMMANDS_PRINTING_H
#define COMMANDS_PRINTING_H

#include "commands/tables.h"

/* Prints so many columns, and takes the next two for itself. The tables start in one row, which is
 * repeated on each later page. The first is the longest. */
void set_up_printing(const page *on, size_t left, size_t columns, const result_table *tables,
                     size_t count);

/* For a sheet whose results have become values: if it was set up as above, which only Calc can
 * print, it gets an ordinary print range. */
void print_plainly(errand *job, any sheet);

#endif

/* The check of a copy. */
#ifndef COMMANDS_COMPARE_H
#define COMMANDS_COMPARE_H

#include "errand.h"

/* Recalculates the copy. Returns the address of a cell that then has another value than in the
 * workbook, or void. */
any first_difference(errand *job, any workbook, any copy);

#endif

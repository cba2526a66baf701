/* The check of a copy. */
#ifndef COMMANDS_COMPARE_H
#define COMMANDS_COMPARE_H

#include "errand.h"

/* The address of a cell that has another value in the copy than in the workbook, or void. */
any first_difference(errand *job, any workbook, any copy);

#endif

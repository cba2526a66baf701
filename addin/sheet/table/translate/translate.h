/* From a problem to its program. */
#ifndef TABLE_TRANSLATE_H
#define TABLE_TRANSLATE_H

#include "table/translate/program.h"

/* MDLK_BAD_ARGUMENT if it would pass the core's limits. Release the program whatever the status. */
mdlk_status translate(program *stated, const table_problem *problem, statement how);
void program_release(program *stated);

#endif

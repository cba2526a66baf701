/* The scopes, the links and the pieces' own ties, as inequalities. */
#ifndef TABLE_INEQUALITIES_H
#define TABLE_INEQUALITIES_H

#include "table/translate/program.h"

mdlk_status state_inequalities(program *stated, const choice *read, const trial *what_if);

/* What one unit of a piece adds to a slot, or for NONE to the count. */
double piece_amount(const choice *read, size_t item, piece part, uint32_t slot);

/* What it adds to the number of changes from the current plan. */
double piece_changes(const choice *read, size_t item, piece part);

/* The limits of the scope's first inequality, if it has a limit that is not a share of the plan. */
mdlk_limits plain_limits(const choice *read, const scope *over, const trial *what_if);

#endif

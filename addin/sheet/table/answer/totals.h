/* What a plan comes to, added up from the table's own figures. */
#ifndef TABLE_TOTALS_H
#define TABLE_TOTALS_H

#include "table/read/limits.h"
#include "table/translate/pieces.h"

/* The item's part in a slot's total, or for NONE in the count. */
double planned_figure(const choice *read, size_t item, uint32_t slot, decision decided);

double total_of(const choice *read, const decision *plan, pick picked, uint32_t slot);
double overall_total(const choice *read, const decision *plan, uint32_t slot);

/* What the scope's limits are on: a total, an average (NaN of no items), or the changes. */
double measure_scope(const choice *read, const decision *plan, const scope *over);

/* The amount that a limit comes to under the plan, and under a trial or NULL. */
double limit_amount(const choice *read, const decision *plan, const scope *over, limit_side side,
                    const trial *what_if);

/* The first scope with a limit that the plan breaks, or NULL. */
const scope *first_broken(const choice *read, const decision *plan, const trial *what_if);

size_t count_funded(const choice *read, const decision *plan);

#endif

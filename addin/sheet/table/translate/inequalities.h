/* The rules, the links and the pieces' own ties, as inequalities. */
#ifndef TABLE_INEQUALITIES_H
#define TABLE_INEQUALITIES_H

#include "table/translate/writer.h"

void state_inequalities(rule_writer *writer);

/* The limits of the rule's first inequality, if it has a limit that is not a share of the plan. */
mdlk_limits plain_limits(const table_problem *problem, const table_rule *rule,
                         const trial *what_if);

#endif

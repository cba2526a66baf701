/* For MDLK.WHATIF: the plan against that of the question as it stands. */
#ifndef PARTS_ORIGINAL_H
#define PARTS_ORIGINAL_H

#include "table/plan/parts/inquiry.h"

/* Appends that plan's totals, and if there is a plan here, what changes. False if out of memory. */
bool say_original(message *line, const plan_inquiry *asked);

outcome show_changes_to_original(const plan_inquiry *asked, answer *result);

#endif

/* The sheets What-if and Decisions. Both answer the question on the sheet `plan`. */
#ifndef COMMANDS_DETAILS_H
#define COMMANDS_DETAILS_H

#include "commands/page.h"

/* `question` and `report` are their places on `plan`. */
void lay_out_what_if(const page *on, const page *plan, rectangle question, rectangle report);

void lay_out_decisions(const page *on, const page *plan, size_t rows);

#endif

/* A list's highlight as plain formats, which move with their rows. */
#ifndef COMMANDS_FIXED_MARKS_H
#define COMMANDS_FIXED_MARKS_H

#include "errand.h"

bool is_highlight(errand *job, any entry); /* of a conditional format */
bool has_highlight(errand *job, any sheet);

/* The conditions go, unless their format has others too. */
void fix_highlight(errand *job, any document, any sheet);

#endif

/* Formulas and sentences with values in them. */
#ifndef COMMANDS_FILL_H
#define COMMANDS_FILL_H

#include "errand.h"

/* FILL(job, "=SUM(A{0}:A{1})", first, last). The values are strings or whole numbers. {"0} is the
 * value as a text in a formula, in quotes and with its own quotes doubled: the only way in which
 * a planner's text enters one. */
any fill_in(errand *job, any pattern, size_t count, const any *values);
#define FILL(job, pattern, ...) fill_in(job, a_string(job, pattern), ANYS(__VA_ARGS__))

/* A heading or a word as a string, even if it is a number. */
any spelled(errand *job, cell value);

#endif

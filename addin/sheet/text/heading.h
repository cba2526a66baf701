/* Telling a heading from a number that went wrong, which must not be skipped as one. */
#ifndef SHEET_HEADING_H
#define SHEET_HEADING_H

#include "sheet.h"

bool has_digit(cell value);

/* Whether it identifies rather than names: a number, or a text such as "P-17" or "HQ". */
bool is_code(cell name);

/* Text such as "tbd", which holds a place for what is not known yet. */
bool is_stand_in(cell value);

/* Text such as "12k" or "30-40", or a stand-in. */
bool is_failed_number(cell value);

/* Calls `visit` with the heading less its unit: "Cost" for "Cost (EUR)" or "Cost, in 1000s". */
void visit_stems(cell heading, void (*visit)(void *context, cell stem), void *context);

/* From 2010 to 2060: over a column of figures, such a number is likely its header. */
static inline bool is_year(double number) {
    return number >= 2010 && number <= 2060 && number == (int)number;
}

#endif

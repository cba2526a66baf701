/* Telling a heading from a number that went wrong, which must not be skipped as one. */
#ifndef SHEET_HEADING_H
#define SHEET_HEADING_H

#include "sheet.h"

bool has_digit(cell value);

/* Text such as "12k" or "30-40", or a stand-in such as "tbd". */
bool is_failed_number(cell value);

#endif

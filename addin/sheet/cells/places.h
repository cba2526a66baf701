/* What is known of a cell beyond its value, if its argument is a reference. */
#ifndef SHEET_PLACES_H
#define SHEET_PLACES_H

#include "cells/complaint.h"

/* The cell's value; but for a date or a logical value, the text that the sheet shows, and for an
 * error a word. */
cell as_displayed(const complaint *faults, size_t which, size_t row, size_t column);

/* Whether the sheet shows a percentage. False if that is not known. */
bool is_percentage(complaint *faults, size_t which, size_t row, size_t column);

#endif
